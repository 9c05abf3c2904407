import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import type { Table } from '../../../core/table';
import { grouped } from '../../../core/words';
import type { Optima } from '../../../proof/explain/optima';
import { labCommands } from '../../../state/features/lab/commands';
import {
  listedCountOf,
  optimaOf,
  resultOrderOf,
  tieOf,
  tiesTextOf,
} from '../../../state/features/lab/tiedOrders';
import { CommandButton } from '../../controls/CommandButton';
import { ItemName } from '../../controls/ItemName';
import { LongList } from '../../controls/LongList';
import { useAppState } from '../../hooks';

/** So many items leave room for larger type. */
const FEW = 12;

function Ties({ table }: { table: Table }): ReactNode {
  const { text, count, tie, listed } = useAppState((state) => ({
    text: tiesTextOf(table, state),
    count: optimaOf(state)?.count,
    tie: tieOf(state),
    listed: listedCountOf(state),
  }));
  if (count === undefined) return text && <p className="list-head muted">{text}</p>;
  return (
    <div className="list-head">
      <p data-testid="optima" data-value={String(count)}>
        <strong>{text}</strong>{' '}
        {count > 1n && <span className="muted hint">Bars show how far each can move.</span>}
      </p>
      {listed > 1 && (
        <span className="tie-stepper">
          <CommandButton command={labCommands.previousTie} icon={<ChevronLeft />} className="quiet" />
          <span data-testid="tie" data-value={tie} aria-live="polite">
            {grouped(tie)} of {BigInt(listed) < count && 'the first '}
            {grouped(listed)}
          </span>
          <CommandButton command={labCommands.nextTie} icon={<ChevronRight />} className="quiet" />
        </span>
      )}
    </div>
  );
}

function Range({
  range: [earliest, latest],
  position,
}: {
  range: Optima['positions'][number];
  position: number;
}): ReactNode {
  return (
    <>
      <span
        className="range"
        style={{ '--earliest': earliest, '--latest': latest, '--at': position } as CSSProperties}
      />
      <span className="places muted">
        {earliest < latest && (
          <>
            <span className="unseen">places </span>
            {earliest + 1}–{latest + 1}
          </>
        )}
      </span>
    </>
  );
}

export function RankedItems({ table }: { table: Table }): ReactNode {
  const { order, optima } = useAppState((state) => ({
    order: resultOrderOf(table, state),
    optima: optimaOf(state),
  }));
  const ranges = optima && optima.count > 1n ? optima.positions : undefined;
  return (
    <div className="stack result-list" style={{ '--n': order.length } as CSSProperties}>
      <Ties table={table} />
      <LongList
        label="The order, first to last"
        className={`ranked ${ranges ? 'with-ranges' : ''} ${order.length <= FEW ? 'few' : ''}`}
        length={order.length}
        portion={100}
        row={(position) => (
          <>
            <span className="place muted">{position + 1}</span>
            <ItemName labels={table.labels} item={order[position]} />
            {ranges && <Range range={ranges[order[position]]} position={position} />}
          </>
        )}
      />
    </div>
  );
}
