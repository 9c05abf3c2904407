import type { Matrix } from '../../core/matrix';

/** What the flows alone say about the share that runs forward. */
export interface Chance {
  /** The sum of the entries off the diagonal. */
  readonly total: number;
  /** The standard deviation of the share over all orders. Its mean is a half, as every order has a reverse. */
  readonly deviation: number;
}

/**
 * Nothing where a share means nothing: with no flow, or a negative one.
 *
 * The deviation is exact. A pair adds ±Δ/2 to the score. Two pairs are independent unless they share an item, and
 * then their signs correlate by ⅓. So 12 times the variance is the sum of Δ² over pairs, plus that of each
 * item's net outflow squared.
 */
export function chanceOf({ n, flows }: Matrix): Chance | undefined {
  const outflow = new Float64Array(n);
  let total = 0;
  let squares = 0;
  for (let a = 1; a < n; a++)
    for (let b = 0; b < a; b++) {
      const there = flows[a * n + b];
      const back = flows[b * n + a];
      if (there < 0 || back < 0) return undefined;
      total += there + back;
      squares += (there - back) ** 2;
      outflow[a] += there - back;
      outflow[b] -= there - back;
    }
  for (const net of outflow) squares += net ** 2;
  return total > 0 ? { total, deviation: Math.sqrt(squares / 12) / total } : undefined;
}

/** The share of the flow that runs forward at a score, which economists call the degree of linearity. */
export const linearityOf = ({ total }: Chance, score: number): number => (total - score) / total;
