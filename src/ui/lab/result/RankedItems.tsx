import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import type { Table } from '../../../core/table';
import { countItems, grouped } from '../../../core/words';
import type { Optima } from '../../../proof/explain/optima';
import { knotsOf, type Knots } from '../../../state/features/lab/blocks';
import { hasSought } from '../../../state/features/lab/bracket';
import { labCommands } from '../../../state/features/lab/commands';
import {
  listedCountOf,
  optimaOf,
  resultOrderOf,
  tieOf,
  tiesTextOf,
} from '../../../state/features/lab/tiedOrders';
import { setParams } from '../../../state/store/navigation';
import { CommandButton } from '../../controls/CommandButton';
import { LongList } from '../../controls/LongList';
import { useAppState } from '../../hooks';
import { useConditionPicker } from './useConditionPicker';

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

/** Offered where some items lie on a cycle, and some do not. */
function CyclesOnly({ table, knots, on }: { table: Table; knots: Knots; on: boolean }): ReactNode {
  return (
    <label className="net-only cycles-only">
      <input type="checkbox" checked={on} onChange={() => setParams({ list: on ? 'order' : 'cycles' })} />
      Only the {countItems(table, knots.onCycles)} on a cycle
    </label>
  );
}

export function RankedItems({ table }: { table: Table }): ReactNode {
  const { order, optima, list, sought } = useAppState((state) => ({
    order: resultOrderOf(table, state),
    optima: optimaOf(state),
    list: state.params.list,
    sought: hasSought(state),
  }));
  const ranges = optima && optima.count > 1n ? optima.positions : undefined;
  const knots = knotsOf(table)?.nearlyOne && list !== 'cycles' ? undefined : knotsOf(table);
  const filters = knots !== undefined && knots.onCycles > 0 && knots.onCycles < order.length;
  const filtered = filters && list === 'cycles';
  const blockAt = (position: number): number => knots?.blockOf[order[position]] ?? -1;
  const positions = [...order.keys()].filter((position) => !filtered || blockAt(position) >= 0);
  const { box, prompt, nameOf, choicesOf } = useConditionPicker(
    table,
    positions.map((position) => order[position]),
  );

  function row(index: number): ReactNode {
    const position = positions[index];
    const item = order[position];
    const block = blockAt(position);
    const ends = `${blockAt(position - 1) === block ? '' : 'opens'} ${blockAt(position + 1) === block ? '' : 'closes'}`;
    return (
      <>
        <span className={`place muted ${block < 0 || !sought ? '' : `in-block ${ends}`}`}>
          {position + 1}
        </span>
        {nameOf(item)}
        {ranges && <Range range={ranges[item]} position={position} />}
        {choicesOf(item)}
      </>
    );
  }
  return (
    <div
      className="stack result-list"
      style={{ '--n': order.length, '--rows': positions.length } as CSSProperties}
      {...box}
    >
      {prompt ?? <Ties table={table} />}
      {filters && <CyclesOnly {...{ table, knots }} on={filtered} />}
      <LongList
        label="The order, first to last"
        className={`ranked ${ranges ? 'with-ranges' : ''} ${order.length <= FEW ? 'few' : ''}`}
        length={positions.length}
        portion={100}
        row={row}
      />
    </div>
  );
}
