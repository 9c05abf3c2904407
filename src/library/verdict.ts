import { roundingDoubt } from '../core/rounding';
import type { Table } from '../core/table';

/** What a verdict needs to know of a table. */
export type Digits = Pick<Table, 'rounding' | 'decimals'>;

/** The score of an order, and a score that no order can beat, in the numbers as the table holds them. */
export interface Bounds {
  readonly score: number;
  readonly lowerBound: number;
}

export interface Verdict {
  readonly optimal: boolean;
  /** How much better an order might be only because digits were dropped, in real units. Mostly 0. */
  readonly doubt: number;
}

/** The one place that decides whether an order is optimal. */
export function verdictOf(table: Digits, { score, lowerBound }: Bounds): Verdict {
  const doubt = roundingDoubt(table, score);
  return { optimal: score === lowerBound && doubt === 0, doubt };
}

/** What conditions cost: the optimum under them less the free one, where both are proved. */
export function priceOf(table: Digits, under: Bounds, free: Bounds): number | undefined {
  return [under, free].every((bounds) => verdictOf(table, bounds).optimal)
    ? under.score - free.score
    : undefined;
}
