import type { Table } from '../core/table';
import type { Ending, ProofProgress } from '../proof/progress';
import { prove, type ProofOptions } from '../proof/prove';
import { verdictOf, type Digits, type Verdict } from './verdict';

/** A record of a proof, with the verdict on the table that the numbers stand for. */
export interface ProofRound extends Omit<ProofProgress, 'ending'>, Verdict {
  /** Why the proof ended. Only the last record has it. */
  readonly ending?: Ending;
}

/** The rounds of a proof. With a budget in mems alone they are the same on any machine, and in every release. */
export async function* proofRounds(
  table: Digits & Pick<Table, 'matrix'>,
  options: ProofOptions,
): AsyncGenerator<ProofRound, void> {
  for await (const progress of prove(table.matrix, options)) {
    const verdict = verdictOf(table, progress);
    const ending = progress.ending === 'optimal' && !verdict.optimal ? 'rounding' : progress.ending;
    yield { ...progress, ...verdict, ...(ending && { ending }) };
  }
}
