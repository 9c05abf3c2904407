import { useCallback, type ReactNode } from 'react';
import { drawScoreChart } from '../../charts/scoreChart';
import { optimumOf } from '../../state/store/known';
import { stageOf } from '../../state/store/navigation';
import { seekRunStep } from '../../state/playback/clock';
import { react, type State } from '../../state/store/store';
import { boundOf } from '../../state/store/tables';
import { shownRuns } from '../../state/playback/runs';
import { playheadOf } from '../../state/playback/timeline';
import { useAppState, useCalmState } from '../hooks';
import { Chart, type Draw } from '../picture/Chart';

const settingsOf = (state: State): { optimum?: number; axis: 'log' | 'linear'; comparing: boolean } => {
  const comparing = stageOf(state) === 'compare';
  return { optimum: optimumOf(state), axis: comparing ? state.params.axis : 'linear', comparing };
};

/** Score by step for the runs on show. Pressing it seeks. */
export function ScoreChart(): ReactNode {
  const runs = useCalmState(shownRuns);
  const { optimum, axis, comparing } = useAppState(settingsOf);
  const draw = useCallback<Draw>(
    (svg, size) => {
      if (runs.length === 0) return undefined;
      const { table } = runs[0];
      const curves = runs.map(({ trace, method }) => ({ trace, kind: comparing ? method : 'backward' }));
      const mark = drawScoreChart(svg, size, {
        table,
        curves,
        bound: boundOf(table),
        optimum,
        axis,
        onSeek: seekRunStep,
      });
      const stepsOf = (state: State): number[] =>
        runs.map(({ method }) => playheadOf(state, method)?.step ?? 0);
      return react(stepsOf, (state) => mark(stepsOf(state)));
    },
    [runs, optimum, axis, comparing],
  );
  return <Chart label="Score by step, with the pairwise bound" draw={draw} />;
}
