import { BadgeCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Table } from '../../../core/table';
import { verdictOf } from '../../../library/verdict';
import { backwardWordsOf } from '../../../proof/wording';
import { isLabBusy, labCommands } from '../../../state/features/lab/commands';
import { bracketOf, bracketsOf, shownProofOf } from '../../../state/features/lab/bracket';
import { proofOf } from '../../../state/features/lab/proof';
import { tiedOrdersJob } from '../../../state/features/lab/tiedOrders';
import { proofVerdictOf } from '../../../state/features/lab/verdict';
import { isEnabled } from '../../../state/store/feature';
import { CommandButton } from '../../controls/CommandButton';
import { useAppState } from '../../hooks';
import { Figure } from '../../run/Gauge';
import { StopButton } from '../StopButton';
import { GivenScore } from './GivenOrder';

const proveOn = { ...labCommands.prove, label: 'Prove without a limit' };
const countOn = { ...labCommands.findBest, label: 'Count the best orders' };

/** The one thing that can be done next, if any. */
function NextStep({ table }: { table: Table }): ReactNode {
  const { busy, proved, finished, uncounted, canProve } = useAppState((state) => ({
    busy: isLabBusy(state),
    // A price needs the free order proved too.
    proved: Object.values(bracketsOf(table, state)).every((bracket) => verdictOf(table, bracket).optimal),
    finished: proofOf(state)?.status === 'done' && shownProofOf(state)?.last?.ending !== undefined,
    uncounted: tiedOrdersJob.of(state)?.status === 'stopped',
    canProve: isEnabled(proveOn, state),
  }));
  if (busy)
    return (
      <span className="when-slow">
        <StopButton />
      </span>
    );
  if (uncounted) return <CommandButton command={countOn} />;
  if (finished) return canProve && !proved && <CommandButton command={proveOn} />;
  return !proved && <CommandButton command={labCommands.findBest} className="primary" />;
}

export function ResultVerdict({ table }: { table: Table }): ReactNode {
  const { score, optimal, proving, headline, detail, how, doubt } = useAppState((state) => ({
    score: bracketOf(table, state).score,
    ...proofVerdictOf(table, state),
  }));
  return (
    <>
      <div className="result-score">
        <h2>
          <Figure id="score" className="score" table={table} value={score} />{' '}
          <span className="muted">
            {backwardWordsOf(table).runs}
            {doubt > 0 && ', as rounded'}
          </span>
        </h2>
        <NextStep table={table} />
        <GivenScore table={table} />
      </div>
      <p className="verdict" role="status" aria-busy={proving} data-testid="verdict">
        {optimal && <BadgeCheck />}
        <strong>{headline}</strong> <span className="muted">{how || detail}</span>
      </p>
    </>
  );
}
