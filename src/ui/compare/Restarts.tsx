import { useCallback, type ReactNode } from 'react';
import { drawBestSoFar, drawDistributions, drawWinners } from '../../charts/restartCharts';
import { optimumOf } from '../../state/store/known';
import type { Repetitions } from '../../state/playback/repetitions';
import { repetitionsOf } from '../../state/playback/repetitions';
import { useAppState } from '../hooks';
import { Chart, type Draw } from '../picture/Chart';
import { ChartCard } from './ChartCard';
import { replay, RestartSummary } from './RestartSummary';

function RestartChart({
  repetitions,
  chart,
  label,
}: {
  repetitions: Repetitions;
  chart: typeof drawWinners;
  label: string;
}): ReactNode {
  const optimum = useAppState(optimumOf);
  const draw = useCallback<Draw>(
    (svg, size) => {
      if (repetitions.finished > 0) chart(svg, size, { ...repetitions, optimum, onPick: replay });
      else svg.replaceChildren();
    },
    [repetitions, optimum, chart],
  );
  return <Chart label={label} draw={draw} />;
}

const cautious = <span className="cautious">cautious</span>;
const greedy = <span className="greedy">greedy</span>;

export function Restarts(): ReactNode {
  const repetitions = useAppState(repetitionsOf);
  if (!repetitions) return null;
  return (
    <div className="restarts">
      <ChartCard
        title="Local minimum by repetition"
        note="and the best so far. Click a dot to replay its run."
      >
        <RestartChart
          repetitions={repetitions}
          chart={drawBestSoFar}
          label="Each repetition’s local minimum, and the best so far"
        />
      </ChartCard>
      <ChartCard
        title="Where they end"
        note={
          <>
            {cautious} above the axis, {greedy} below
          </>
        }
      >
        <RestartChart
          repetitions={repetitions}
          chart={drawDistributions}
          label="The distribution of each method’s local minima"
        />
      </ChartCard>
      <ChartCard
        title="Who won each start"
        note={
          <>
            {cautious} across, {greedy} up
          </>
        }
      >
        <RestartChart
          repetitions={repetitions}
          chart={drawWinners}
          label="Cautious against greedy, one dot for each start"
        />
      </ChartCard>
      <RestartSummary repetitions={repetitions} />
    </div>
  );
}
