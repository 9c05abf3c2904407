import { useCallback, useMemo, type ReactNode } from 'react';
import { drawGainChart } from '../../charts/gainChart';
import { drawSlopeChart } from '../../charts/slopeChart';
import type { Table } from '../../core/table';
import type { Trace } from '../../core/trace';
import { setParams } from '../../state/store/navigation';
import type { State } from '../../state/store/store';
import { disagreementOf } from '../../state/features/compare/comparison';
import { shownRuns } from '../../state/playback/runs';
import { playheadOf } from '../../state/playback/timeline';
import { grouped } from '../../state/wording';
import { Segmented } from '../controls/Segmented';
import { useAppState, useCalmState } from '../hooks';
import { Chart, type Draw } from '../picture/Chart';
import { ScoreChart } from '../run/ScoreChart';
import { ChartCard } from './ChartCard';

/** Unlike pauses keep the charts from being redrawn in one frame. */
const CALM_MS = { gains: 470, slopes: 210 };

function GainChart(): ReactNode {
  const runs = useCalmState(shownRuns, CALM_MS.gains);
  const axis = useAppState(({ params }) => params.axis);
  const draw = useCallback<Draw>(
    (svg, size) => {
      if (runs.length > 0)
        drawGainChart(
          svg,
          size,
          runs[0].table,
          runs.map(({ trace, method }) => ({ trace, kind: method })),
          axis,
        );
    },
    [runs, axis],
  );
  return <Chart label="The gain of each step, for both methods" draw={draw} />;
}

function placesOf(state: State): [Table, Trace, number, Trace, number] | undefined {
  const [cautious, greedy] = [playheadOf(state, 'cautious'), playheadOf(state, 'greedy')];
  return (
    cautious &&
    greedy && [cautious.run.table, cautious.run.trace, cautious.step, greedy.run.trace, greedy.step]
  );
}

function Disagreement(): ReactNode {
  const places = useCalmState(placesOf, CALM_MS.slopes);
  const found = useMemo(() => {
    if (!places) return undefined;
    const [table, ...steps] = places;
    return { table, ...disagreementOf(...steps) };
  }, [places]);
  const draw = useCallback<Draw>(
    (svg, size) => {
      if (found) drawSlopeChart(svg, size, found.table, ...found.orders);
    },
    [found],
  );
  const note = found && (
    <>
      <span data-testid="kendall" data-value={found.distance}>
        {grouped(found.distance)}
      </span>{' '}
      of {grouped(found.pairs)} pairs differ
    </>
  );
  return (
    <ChartCard title="Kendall distance" note={note}>
      <Chart label="Lines that join each item’s position in the two orders" draw={draw} />
    </ChartCard>
  );
}

export function RunCharts(): ReactNode {
  const axis = useAppState(({ params }) => params.axis);
  return (
    <div className="compare-charts">
      <ChartCard title="Score by step">
        <div className="axis-switch">
          <Segmented
            label="Scale of steps"
            value={axis}
            options={[
              ['log', 'Log'],
              ['linear', 'Linear'],
            ]}
            onChange={(value) => setParams({ axis: value })}
          />
        </div>
        <ScoreChart />
      </ChartCard>
      <ChartCard title="Gain by step">
        <GainChart />
      </ChartCard>
      <Disagreement />
    </div>
  );
}
