import { useCallback, useMemo, type ReactNode } from 'react';
import { drawGainChart } from '../../charts/gainChart';
import { drawScoreChart } from '../../charts/scoreChart';
import { drawSlopeChart, type Ranking } from '../../charts/slopeChart';
import { kendallDistance } from '../../core/order';
import type { Table } from '../../core/table';
import { grouped } from '../../core/words';
import { seekChartStep } from '../../state/features/compare/comparison';
import { shownRuns, type Run } from '../../state/playback/runs';
import { playheadOf } from '../../state/playback/timeline';
import { optimumOf } from '../../state/store/known';
import type { State } from '../../state/store/store';
import { boundOf } from '../../state/store/tables';
import { CurveChart } from '../chart/CurveChart';
import { seriesOf } from '../chart/series';
import { useAppState, useCalmState } from '../hooks';
import { Chart, type Draw } from '../picture/Chart';
import { ChartCard } from './ChartCard';

const curveCharts = {
  score: { chart: drawScoreChart, label: 'Score by step, with the pairwise bound' },
  gain: { chart: drawGainChart, label: 'The gain of each step' },
};

function Curves({ table, of }: { table: Table; of: keyof typeof curveCharts }): ReactNode {
  const runs = useCalmState(shownRuns);
  const settings = useAppState((state) => ({ axis: state.params.axis, optimum: optimumOf(state) }));
  return (
    <CurveChart
      {...curveCharts[of]}
      {...settings}
      runs={runs}
      bound={boundOf(table)}
      onSeek={seekChartStep}
    />
  );
}

function placesOf(state: State): [Run, number, Run, number] | undefined {
  const [first, second] = state.params.pair.map((method) => playheadOf(state, method));
  return first && second && [first.run, first.step, second.run, second.step];
}

function Orders(): ReactNode {
  const places = useCalmState(placesOf);
  const found = useMemo(() => {
    if (!places) return undefined;
    const rankingOf = ({ method, trace }: Run, step: number): Ranking => ({
      ...seriesOf(method),
      order: trace.orderAt(step),
    });
    const sides = [rankingOf(places[0], places[1]), rankingOf(places[2], places[3])] as const;
    return { table: places[0].table, sides, distance: kendallDistance(sides[0].order, sides[1].order) };
  }, [places]);
  const draw = useCallback<Draw>(
    (svg, size) => found && drawSlopeChart(svg, size, found.table, found.sides),
    [found],
  );
  if (!found) return null;
  const { n } = found.table.matrix;
  return (
    <>
      <Chart label="Lines that join each item’s positions in the two orders" draw={draw} />
      <p className="muted chart-foot" title="The Kendall distance">
        <span data-testid="kendall" data-value={found.distance}>
          {grouped(found.distance)}
        </span>{' '}
        of {grouped((n * (n - 1)) / 2)} pairs differ
      </p>
    </>
  );
}

export function RunCharts({ table }: { table: Table }): ReactNode {
  return (
    <ChartCard
      charts={[
        ['score', 'Score'],
        ['gain', 'Gain'],
        ['orders', 'Orders', 'Where the two orders differ'],
      ]}
    >
      {(chart) => (chart === 'orders' ? <Orders /> : <Curves table={table} of={chart} />)}
    </ChartCard>
  );
}
