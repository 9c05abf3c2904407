import { useCallback, type ReactNode } from 'react';
import { drawChain } from '../../charts/lab/chainChart';
import type { Table } from '../../core/table';
import { amount, count } from '../../core/words';
import { optimumOf } from '../../state/store/known';
import { mergingOf, type Merge } from '../../state/features/lab/merging';
import { mergingJob } from '../../state/features/lab/merging';
import { labCommands } from '../../state/features/lab/commands';
import { CommandButton } from '../controls/CommandButton';
import { useAppState } from '../hooks';
import { Chart, type Draw } from '../picture/Chart';
import { OpenOrder } from './OpenOrder';
import { StopButton } from './StopButton';

function outcomeOf(table: Table, { grid: { before, best }, atMinimum, skipped }: Merge): string {
  const gain = before.score - best.score;
  const order = `${atMinimum ? 'This local minimum' : 'This order'}, at ${amount(table, before.score)},`;
  if (gain === 0)
    return skipped > 0
      ? `${order} was not improved by any of ${count(skipped + 1, 'random split')}.`
      : `${order} is already a best merge of these two lists. Another split may gain.`;
  const tries = skipped > 0 ? ` It took ${count(skipped + 1, 'random split')} to find.` : '';
  return `${order} falls by ${amount(table, gain)} in the best merge${atMinimum ? ', though no single move gains' : ''}.${tries}`;
}

export function ChainChart({ table, merge }: { table: Table; merge: Merge }): ReactNode {
  const optimum = useAppState(optimumOf);
  const draw = useCallback<Draw>(
    (svg, size) =>
      drawChain(svg, size, { table, scores: [...merge.chain.scores, merge.grid.best.score], optimum }),
    [table, merge, optimum],
  );
  return (
    <div className="stack chain">
      <h2 className="small">Score by merge</h2>
      <Chart label="Score by merge" draw={draw} />
    </div>
  );
}

export function MergeOutcome({ table }: { table: Table }): ReactNode {
  const { merge, status } = useAppState((state) => ({ ...mergingOf(state) }));
  return (
    <section className="card merge-outcome" aria-label="The outcome">
      <div className="stack">
        <p role="status" data-testid="outcome">
          {status === 'stopped'
            ? 'Stopped before the merge was found.'
            : merge
              ? outcomeOf(table, merge)
              : 'Merging…'}
        </p>
        <div className="row lab-actions">
          {status === 'stopped' && (
            <button type="button" className="button" onClick={mergingJob.resume}>
              Go on
            </button>
          )}
          <CommandButton command={labCommands.mergeAgain} className="primary" />
          <CommandButton command={labCommands.skipToGain} />
          <CommandButton command={labCommands.descendFirst} />
          {merge && (
            <OpenOrder order={merge.grid.best.order} className="button quiet">
              Open in Watch
            </OpenOrder>
          )}
          <span className="when-slow">
            <StopButton />
          </span>
        </div>
      </div>
      {merge && <ChainChart table={table} merge={merge} />}
    </section>
  );
}
