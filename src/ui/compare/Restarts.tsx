import type { ReactNode } from 'react';
import { replay } from '../../state/features/compare/comparison';
import { repetitionsOf } from '../../state/playback/repetitions';
import { optimumOf } from '../../state/store/known';
import { RestartChart } from '../chart/RestartChart';
import { useAppState } from '../hooks';
import { ChartCard } from './ChartCard';
import { RestartSummary } from './RestartSummary';

export function Restarts(): ReactNode {
  const { repetitions, pair, optimum } = useAppState((state) => ({
    repetitions: repetitionsOf(state),
    pair: state.params.pair,
    optimum: optimumOf(state),
  }));
  if (!repetitions) return null;
  return (
    <div className="restarts">
      <ChartCard
        charts={[
          ['best', 'Best so far', 'A dot for each run. Click one to replay it'],
          ['spread', 'Where they end'],
          ['wins', 'Who wins', 'A dot for each start. Click one to replay it'],
        ]}
      >
        {(chart) => (
          <RestartChart
            chart={chart}
            repetitions={repetitions}
            methods={pair}
            optimum={optimum}
            onPick={replay}
          />
        )}
      </ChartCard>
      <RestartSummary repetitions={repetitions} pair={pair} />
    </div>
  );
}
