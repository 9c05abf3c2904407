import { useCallback, useDeferredValue, type ReactNode } from 'react';
import { drawMergeGrid } from '../../charts/lab/mergeChart';
import type { Order } from '../../core/order';
import type { Table } from '../../core/table';
import { amount, grouped, wordsOf } from '../../core/words';
import {
  chooseSplit,
  goodsOf,
  mergingOf,
  shownPath,
  splitOf,
  switchList,
} from '../../state/features/lab/merging';
import { ItemName } from '../controls/ItemName';
import { LongList } from '../controls/LongList';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { Chart, type Draw } from '../picture/Chart';

function HandSplit({ table, order }: { table: Table; order: Order }): ReactNode {
  const first = new Set(useAppState(({ params }) => params.first));
  return (
    <LongList
      label="The first list"
      className="hand-split"
      length={order.length}
      row={(position) => (
        <label>
          <input
            type="checkbox"
            checked={first.has(order[position])}
            onChange={() => switchList(order[position])}
          />
          <ItemName labels={table.labels} item={order[position]} />
        </label>
      )}
    />
  );
}

export function MergeGrid({ table }: { table: Table }): ReactNode {
  const { grid, shown, split } = useAppState((state) => ({
    grid: mergingOf(state)?.merge?.grid,
    shown: shownPath(state),
    split: splitOf(table, state.params),
  }));
  const hasGrid = grid && grid.first.length > 0 && grid.second.length > 0;
  const draw = useCallback<Draw>(
    (svg, size) => (hasGrid && shown ? drawMergeGrid(svg, size, { table, grid, shown }) : undefined),
    [table, grid, shown, hasGrid],
  );
  // The heatmap is painted at once. On a large table, the two together would make one long task.
  const drawLater = useDeferredValue(draw);
  const splits = [
    ['sectors', 'Goods, services'],
    ['random', 'At random'],
    ['hand', 'By hand'],
  ] as const;
  return (
    <section className="card stack picture merge-grid" aria-label="The grid of merges">
      <div className="row lab-head">
        <h2>
          Split in two{' '}
          <span className="muted" data-testid="lists">
            {grid && `${grouped(grid.first.length)} down, ${grouped(grid.second.length)} across`}
          </span>
        </h2>
        <Segmented
          label="Split"
          value={split}
          options={splits.slice(goodsOf(table) ? 0 : 1)}
          onChange={chooseSplit}
        />
      </div>
      <div className="grid-body">
        {split === 'hand' && grid && <HandSplit table={table} order={grid.before.order} />}
        {hasGrid ? (
          <Chart
            label="The first list down and the second across. Each path from corner to corner is a merge."
            draw={drawLater}
          />
        ) : (
          <p className="placeholder">
            {grid && `All ${wordsOf(table).items} are in one list, so there is nothing to merge.`}
          </p>
        )}
      </div>
      {hasGrid && (
        <p className="row route-key muted small">
          {(shown === grid.best ? (['before', 'best'] as const) : (['before'] as const)).map((name) => (
            <span key={name}>
              <span className={`route-sample ${name}`} />
              {name === 'best' ? 'shortest path' : 'path before'},{' '}
              {amount(table, grid[name].score - grid.within)}
            </span>
          ))}
          <span>
            net {wordsOf(table).flows} <span className="forward">forward</span>,{' '}
            <span className="backward">backward</span>
          </span>
        </p>
      )}
    </section>
  );
}
