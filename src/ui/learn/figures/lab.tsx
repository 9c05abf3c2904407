import '../../lab/lab.css';
import { useCallback, type ReactNode } from 'react';
import { drawFence } from '../../../charts/lab/fenceGraph';
import { drawMergeGrid } from '../../../charts/lab/mergeChart';
import { drawBounds } from '../../../charts/lab/proofCharts';
import type { Table } from '../../../core/table';
import type { FigureOf } from '../../../state/app/lessons/lesson';
import { lightOf } from '../../../state/app/lessons/slide';
import { fenceBoundOf } from '../../../state/features/lab/fence';
import { mergingOf, shownPath } from '../../../state/features/lab/merging';
import { proofOf, shownRound } from '../../../state/features/lab/proof';
import { resultsOf } from '../../../state/features/lab/results';
import { useAppState } from '../../hooks';
import { ChainChart } from '../../lab/MergeOutcome';
import { RoundChart } from '../../lab/ProofRounds';
import { RaceCurves } from '../../lab/RacePart';
import { Chart, type Draw } from '../../picture/Chart';

/** Gives a chart the Lab's styles, and figures.css the name of the line that is lit. */
function LabChart({ kind = '', children }: { kind?: string; children: ReactNode }): ReactNode {
  const line = useAppState((state) => lightOf(state)?.line);
  return (
    <div className={`lab slide-chart ${kind}`} data-line={line}>
      {children}
    </div>
  );
}

/** The rounds after the one on show are left out. */
export function Bounds(): ReactNode {
  const { proof, shown } = useAppState((state) => ({ proof: proofOf(state), shown: shownRound(state) }));
  if (!proof || !shown) return null;
  const rounds = proof.rounds.slice(0, proof.rounds.indexOf(shown) + 1);
  return (
    <LabChart>
      <RoundChart
        proof={{ ...proof, rounds }}
        shown={shown}
        chart={drawBounds}
        label="The lower bound and the best order’s score, by round"
      />
    </LabChart>
  );
}

export function Fence({ table }: { table: Table }): ReactNode {
  const { bound, light } = useAppState((state) => ({ bound: fenceBoundOf(state), light: lightOf(state) }));
  const draw = useCallback<Draw>(
    (svg, size) => bound && drawFence(svg, size, table, bound.percents, light),
    [table, bound, light],
  );
  return (
    <LabChart>
      <Chart label="The 3-fence, with the share of each arc that runs backward" draw={draw} />
    </LabChart>
  );
}

export function Race(): ReactNode {
  const { results, pointed } = useAppState((state) => ({
    results: resultsOf(state),
    pointed: lightOf(state)?.method,
  }));
  return (
    <LabChart kind="race">{results && <RaceCurves results={results} pointed={pointed} terse />}</LabChart>
  );
}

export function Merge({ writes, table }: FigureOf<'merge'> & { table: Table }): ReactNode {
  const { grid, shown } = useAppState((state) => ({
    grid: mergingOf(state)?.merge?.grid,
    shown: shownPath(state),
  }));
  const draw = useCallback<Draw>(
    (svg, size) =>
      grid && shown ? drawMergeGrid(svg, size, { table, grid, shown, writes }) : svg.replaceChildren(),
    [table, grid, shown, writes],
  );
  return (
    <LabChart kind={writes === 'nothing' ? 'merge-grid' : 'merge-grid paths-only'}>
      <Chart
        label="One list down and the other across. Each path from corner to corner is a merge."
        draw={draw}
      />
    </LabChart>
  );
}

export function Merges({ table }: { table: Table }): ReactNode {
  const merge = useAppState((state) => mergingOf(state)?.merge);
  return <LabChart>{merge && <ChainChart table={table} merge={merge} />}</LabChart>;
}
