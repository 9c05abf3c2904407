import { BadgeCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { amount, excess, wordsOf } from '../../core/words';
import { bracketOf, type Bracket } from '../../state/features/lab/bracket';
import { linkedConditionsOf } from '../../state/features/lab/conditions';
import { baseOf } from '../../state/features/lab/place';
import { tiesTextOf } from '../../state/features/lab/tiedOrders';
import { proofVerdictOf, type WordedVerdict } from '../../state/features/lab/verdict';
import type { State } from '../../state/store/store';
import { useAppState } from '../hooks';
import { AboveOptimal, Figure } from '../run/Gauge';

interface Reading extends Bracket, WordedVerdict {
  readonly table: Table;
  readonly conditional: boolean;
  readonly ties?: string;
  /** The score of the order that the user came with. */
  readonly brought?: number;
}

function readingOf(state: State): Reading | undefined {
  const { table, params } = state;
  return (
    table && {
      table,
      ...bracketOf(table, state),
      ...proofVerdictOf(table, state),
      ties: tiesTextOf(table, state),
      conditional: linkedConditionsOf(state).whatIf !== undefined,
      brought: params.base.length > 0 ? baseOf(table, params).score : undefined,
    }
  );
}

export function ProofVerdict(): ReactNode {
  const reading = useAppState(readingOf);
  if (!reading) return null;
  const { table, score, lowerBound, headline, detail, proving, brought = score } = reading;
  return (
    <>
      <div className="gauge">
        <div className="gauge-title">
          <h2>{wordsOf(table).score}</h2>
          <AboveOptimal table={table} score={score} />
        </div>
        <p className="gauge-figures">
          <Figure id="score" className="score" table={table} value={score} />
          <span className="muted small">
            lower bound{reading.doubt > 0 && ' as rounded'}{' '}
            <Figure id="lower-bound" table={table} value={lowerBound} />
          </span>
        </p>
      </div>
      <p className="verdict" role="status" aria-busy={proving} data-testid="verdict">
        {reading.optimal && <BadgeCheck />}
        <strong>{headline}</strong> {detail} {reading.ties}{' '}
        {brought > score &&
          `The order you came with, at ${amount(table, brought)}, is ${excess(table, brought, score)} higher. `}
        {reading.conditional && <span className="muted">The result’s conditions are left out here.</span>}
      </p>
    </>
  );
}
