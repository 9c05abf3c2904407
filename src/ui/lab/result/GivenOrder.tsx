import { useCallback, useMemo, type ReactNode } from 'react';
import { drawSlopeChart } from '../../../charts/slopeChart';
import type { Table } from '../../../core/table';
import { countItems, grouped } from '../../../core/words';
import { givenOf } from '../../../state/features/lab/differences';
import { resultOrderOf } from '../../../state/features/lab/tiedOrders';
import { setParams } from '../../../state/store/navigation';
import { useAppState } from '../../hooks';
import { Chart, type Draw } from '../../picture/Chart';
import { Figure } from '../../run/Gauge';

/** What the table's own order scores. Pressing it shows who moves. */
export function GivenScore({ table }: { table: Table }): ReactNode {
  const open = useAppState(({ params }) => params.list === 'given');
  return (
    <button
      type="button"
      className="link given-score"
      title="The table’s own order. See who moves."
      aria-pressed={open}
      onClick={() => setParams({ list: open ? 'order' : 'given' })}
    >
      <Figure id="given-score" table={table} value={givenOf(table).score} /> as given
    </button>
  );
}

export function WhoMoves({ table }: { table: Table }): ReactNode {
  const order = useAppState((state) => resultOrderOf(table, state));
  const moved = useMemo(() => order.filter((item, position) => item !== position).length, [order]);
  const draw = useCallback<Draw>(
    (svg, size) =>
      drawSlopeChart(
        svg,
        size,
        table,
        [
          { id: 'given', name: 'Given order', colour: 'var(--muted)', order: givenOf(table).order },
          { id: 'result', name: 'This order', colour: 'var(--ink)', order },
        ],
        { namesMovers: true },
      ),
    [table, order],
  );
  return (
    <div className="stack result-list">
      <div className="list-head">
        <p data-testid="moved" data-value={moved}>
          <strong>
            {grouped(moved)} of {countItems(table, order.length)}
          </strong>{' '}
          change place.
        </p>
        <button type="button" className="button quiet" onClick={() => setParams({ list: 'order' })}>
          Back to the list
        </button>
      </div>
      <Chart label="Lines that join each item’s positions in the given order and in this one" draw={draw} />
    </div>
  );
}
