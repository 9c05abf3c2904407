import type { Table } from '../core/table';
import type { Ending, ProofProgress } from '../proof/progress';
import { prove, type ProofOptions } from '../proof/prove';
import { verdictOf, type Bounds, type Digits, type Verdict } from './verdict';

/** A record with the verdict on the table that its numbers stand for. */
type Judged<Found> = Omit<Found, 'ending'> & Verdict & { readonly ending?: Ending };
export type ProofRound = Judged<ProofProgress>;

/** Wherever the bound has met the score, that is the ending. */
export function judged<Found extends Bounds & { readonly ending?: Ending | 'closed' }>(
  table: Digits,
  found: Found,
): Judged<Found> {
  const { ending: given, ...rest } = found;
  const verdict = verdictOf(table, found);
  const closed = given === 'closed' || found.score === found.lowerBound;
  const ending = closed ? (verdict.optimal ? 'optimal' : 'rounding') : given;
  return { ...rest, ...verdict, ...(ending && { ending }) };
}

/** The rounds of a proof. With a budget in mems alone they are the same on any machine, and in every release. */
export async function* proofRounds(
  table: Digits & Pick<Table, 'matrix'>,
  options: ProofOptions,
): AsyncGenerator<ProofRound, void> {
  for await (const progress of prove(table.matrix, options)) yield judged(table, progress);
}
