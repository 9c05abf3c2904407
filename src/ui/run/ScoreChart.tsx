import { useCallback, useDeferredValue, type ReactNode } from 'react';
import { drawScoreChart } from '../../charts/scoreChart';
import { runOf } from '../../state/playback/runs';
import { scrubTo } from '../../state/playback/scrubbing';
import { shownStep } from '../../state/playback/timeline';
import { optimumOf } from '../../state/store/known';
import { react } from '../../state/store/store';
import { boundOf } from '../../state/store/tables';
import { useAppState, useCalmState } from '../hooks';
import { Chart, type Draw } from '../picture/Chart';

/** Score by step for the run in Watch. Pressing it seeks. */
export function ScoreChart(): ReactNode {
  // The chart appears with the first step, which has enough to draw.
  const run = useDeferredValue(useCalmState(runOf) ?? null, null);
  const optimum = useAppState(optimumOf);
  const draw = useCallback<Draw>(
    (svg, size) => {
      if (!run) return undefined;
      const { table, trace } = run;
      const curves = [{ id: 'score', colour: 'var(--backward-text)', trace }];
      const mark = drawScoreChart(svg, size, {
        table,
        curves,
        bound: boundOf(table),
        optimum,
        axis: 'linear',
        onSeek: scrubTo,
      });
      return react(shownStep, (state) => mark([shownStep(state)]));
    },
    [run, optimum],
  );
  return <Chart label="Score by step, with the pairwise bound" draw={draw} />;
}
