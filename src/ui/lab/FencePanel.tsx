import { useCallback, type ReactNode } from 'react';
import { drawFence } from '../../charts/lab/fenceGraph';
import type { Table } from '../../core/table';
import { fenceBoundOf } from '../../state/features/lab/fence';
import type { FenceBounds } from '../../workers/lab/proof';
import { useAppState } from '../hooks';
import { Chart, type Draw } from '../picture/Chart';

const rules: Record<keyof FenceBounds, string> = {
  triangles: 'For any three nodes, at most two of “a before b”, “b before c” and “c before a” hold.',
  fence: 'As well as the triangles: of the fence’s nine arcs, at most seven run forward.',
};

export function FencePanel({ table, cuts }: { table: Table; cuts: keyof FenceBounds }): ReactNode {
  const bound = useAppState(fenceBoundOf);
  const draw = useCallback<Draw>(
    (svg, size) => bound && drawFence(svg, size, table, bound.percents),
    [table, bound],
  );
  return (
    <>
      <div className="gauge">
        <div className="gauge-title">
          <h2>Least score of a fractional order</h2>
        </div>
        <p className="score" data-testid="relaxation" data-value={bound?.value}>
          {bound?.value ?? '…'}
        </p>
      </div>
      <p>{rules[cuts]}</p>
      <Chart label="The 3-fence, with the share of each arc that runs backward" draw={draw} />
      <p className="muted small">
        <span className="backward">Orange</span> arcs run backward by the share beside them. The shares add up
        to the bound.
      </p>
    </>
  );
}
