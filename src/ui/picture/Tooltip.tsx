import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Pointed } from '../../charts/picture/projector';
import type { Scene } from '../../charts/picture/scene';
import type { Item } from '../../core/matrix';
import { amount, grouped, percent, wordsOf } from '../../core/words';

function AboutItem({ scene: { table, order }, item }: { scene: Scene; item: Item }): ReactNode {
  const sector = table.sectors?.[item];
  const { n, flows } = table.matrix;
  return (
    <>
      <p>
        <strong>{table.labels[item]}</strong>{' '}
        <span className="muted">position {grouped(order.indexOf(item) + 1)}</span>
      </p>
      {sector && sector.branch.length > 0 && <p className="muted small">{sector.branch.join(' › ')}</p>}
      {sector && (
        <p>
          End users take {percent(sector.endUse)} of its output
          {sector.endUse < 0 && ': imports exceed what they buy'}.
        </p>
      )}
      {flows[item * n + item] !== 0 && (
        <p className="muted small">
          Its {amount(table, flows[item * n + item])} on the diagonal never counts.
        </p>
      )}
    </>
  );
}

function AboutPair({ scene: { table, order }, a, b }: { scene: Scene; a: Item; b: Item }): ReactNode {
  const { n, flows } = table.matrix;
  const side = (from: Item, to: Item): string =>
    order.indexOf(from) < order.indexOf(to) ? 'forward' : 'backward';
  const net = flows[a * n + b] - flows[b * n + a];
  return (
    <>
      {[
        [a, b],
        [b, a],
      ].map(([from, to]) => (
        <p key={from}>
          <strong className={side(from, to)}>
            {amount(table, flows[from * n + to])} {side(from, to)}
          </strong>
          <br />
          {table.labels[from]} <span className="muted">{wordsOf(table).to}</span> {table.labels[to]}
        </p>
      ))}
      <p className="muted small">
        {net === 0
          ? 'Even: their order does not matter.'
          : `Net: ${amount(table, Math.abs(net))} ${net > 0 ? side(a, b) : side(b, a)}`}
      </p>
    </>
  );
}

const OFFSET = 14;

export function Tooltip({ scene, hover: { row, column = row }, x, y }: Pointed): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!ref.current) return;
    const { offsetWidth: width, offsetHeight: height, style } = ref.current;
    style.left = `${Math.max(4, x + OFFSET + width < innerWidth ? x + OFFSET : x - OFFSET - width)}px`;
    style.top = `${Math.max(4, y + OFFSET + height < innerHeight ? y + OFFSET : y - OFFSET - height)}px`;
  });
  return (
    <div className="tooltip" role="tooltip" ref={ref}>
      {row === column ? (
        <AboutItem scene={scene} item={row} />
      ) : (
        <AboutPair scene={scene} a={row} b={column} />
      )}
      {row !== column && scene.fractional && (
        <p>The row comes before the column by {scene.fractional.valueAt(row, column)}.</p>
      )}
    </div>
  );
}
