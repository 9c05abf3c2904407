import { TriangleAlert } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { readPalette } from '../../../charts/palette';
import { sketchOf } from '../../../charts/pixelImage';
import type { Matrix } from '../../../core/matrix';
import { amount, countItems } from '../../../core/words';
import { formatNames } from '../../../formats/formatNames';
import type { Previewed } from '../../../workers/table.worker';
import { useLook } from '../../hooks';
import { ItemName } from '../../controls/ItemName';

function Sketch({ matrix }: { matrix: Matrix }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const look = useLook();
  useLayoutEffect(() => {
    if (!box.current) return;
    box.current.replaceChildren(sketchOf(matrix, readPalette(box.current)));
  }, [matrix, look]);
  return <div ref={box} className="sketch" role="img" aria-label="The matrix, in the file’s order" />;
}

function Sentences({ title, list, warn }: { title: string; list: string[]; warn?: boolean }): ReactNode {
  if (list.length === 0) return null;
  return (
    <section className={warn ? 'sentences warning' : 'sentences'} aria-label={title}>
      <h3>
        {warn && <TriangleAlert />}
        {title}
      </h3>
      <ul>
        {list.map((sentence, index) => (
          <li key={index}>{sentence}</li>
        ))}
      </ul>
    </section>
  );
}

/** What a reading comes to, and all that the reader has to say about it. */
export function Findings({ reading }: { reading: Previewed }): ReactNode {
  const { table, sketch, offDiagonal, format, link, econDat, notices, guesses, leftOut } = reading;
  const { n } = table.matrix;
  const about = [
    `The file is ${formatNames[format]}.`,
    ...(link === undefined ? [] : ['It also restores the view and the step at which it was saved.']),
    ...(econDat
      ? ['It becomes the page’s 1985 economy, so that sectors can be merged (n) and drawn (s).']
      : []),
  ];
  return (
    <div className="stack findings" role="group" aria-label="What was found" tabIndex={0}>
      <div className="findings-head">
        <Sketch matrix={sketch} />
        <div className="stack" role="status">
          <strong data-testid="preview-items" data-value={n}>
            {countItems(table, n)}
          </strong>
          <p className="muted small">
            <span className="end-item">
              from <ItemName labels={table.labels} item={0} />
            </span>
            <span className="end-item">
              to <ItemName labels={table.labels} item={n - 1} />
            </span>
          </p>
          <p
            className="muted small"
            data-testid="preview-total"
            data-value={offDiagonal / 10 ** table.decimals}
          >
            {amount(table, offDiagonal)} off the diagonal
          </p>
        </div>
      </div>
      <Sentences title="Worth a second look" list={notices} warn />
      <Sentences title="How it was read" list={[...about, ...guesses]} />
      <Sentences title="Left out" list={leftOut} />
    </div>
  );
}
