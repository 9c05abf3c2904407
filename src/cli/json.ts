import { offDiagonalTotal, pairwiseBound } from '../core/matrix';
import type { Order } from '../core/order';
import { roundingDoubt } from '../core/rounding';
import { decimalText, type Table } from '../core/table';
import type { Optima } from '../proof/explain/optima';
import type { ProofProgress } from '../proof/progress';

/** What any way of solving gives. With no repetition there is no best. */
export interface Outcome {
  readonly best?: { readonly score: number; readonly order: Order };
  readonly runs: readonly { readonly score: number; readonly steps: number }[];
  readonly solveMs: number;
  readonly mems?: number;
  /** The last record of a proof. */
  readonly last?: ProofProgress;
  readonly optima?: Optima;
}

/** A scaled integer in the table's real units. */
export const realOf = ({ decimals }: Table, value: number): number => Number(decimalText(value, decimals));

function verdictFields(table: Table, last: ProofProgress): object {
  const doubt = roundingDoubt(table, last.score);
  const optimal = last.optimal && doubt === 0;
  return {
    lowerBound: realOf(table, last.lowerBound) - doubt,
    optimal,
    provedBy: optimal ? last.arguments : undefined,
  };
}

export function jsonReport(
  table: Table,
  { best, runs, solveMs, mems, last }: Outcome,
  more?: object,
): string {
  const real = (value: number): number => realOf(table, value);
  const report = {
    n: table.matrix.n,
    labels: table.labels,
    offDiagonal: real(offDiagonalTotal(table.matrix)),
    pairwiseBound: real(pairwiseBound(table.matrix)),
    score: best ? real(best.score) : null,
    order: best ? Array.from(best.order) : null,
    runs: runs.map(({ score, steps }) => ({ score: real(score), steps })),
    solveMs: Math.round(solveMs * 1000) / 1000,
    mems,
    rounding: table.rounding?.error,
    ...(last && verdictFields(table, last)),
    ...more,
  };
  // JSON escapes only some of the characters that a terminal obeys.
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(report).replace(/[\p{Cc}\p{Bidi_Control}]/gu, escape)}\n`;
}
