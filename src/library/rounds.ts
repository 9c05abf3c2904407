import type { Table } from '../core/table';
import type { Ending, ProofProgress } from '../proof/progress';
import { prove, type ProofOptions } from '../proof/prove';
import { verdictOf, type Bounds, type Digits, type Verdict } from './verdict';

/** A record of a proof, with the verdict on the table that the numbers stand for. */
export interface ProofRound extends ProofProgress, Verdict {}

/** A record with its verdict. Wherever the bound has met the score, that is the ending. */
export function judged<Found extends Bounds & { readonly ending?: Ending }>(
  table: Digits,
  found: Found,
): Found & Verdict {
  const verdict = verdictOf(table, found);
  const closed = found.score === found.lowerBound;
  return { ...found, ...verdict, ...(closed && { ending: verdict.optimal ? 'optimal' : 'rounding' }) };
}

/** The rounds of a proof. With a budget in mems alone they are the same on any machine, and in every release. */
export async function* proofRounds(
  table: Digits & Pick<Table, 'matrix'>,
  options: ProofOptions,
): AsyncGenerator<ProofRound, void> {
  for await (const progress of prove(table.matrix, options)) yield judged(table, progress);
}
