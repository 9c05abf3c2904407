// The results of a race. Nothing here loads the methods' code, so a page can summarise what its workers send.
import type { Order } from '../core/order';
import type { MethodId } from './methods';

export interface Trial {
  readonly method: MethodId | 'own';
  readonly seed: number;
  /** How much of the budget is behind it. */
  readonly mems: number;
  readonly done: boolean;
  /** The best score within each number of mems of the race's grid, as far as the trial has come. */
  readonly curve: readonly number[];
  readonly order: Order;
  readonly score: number;
  readonly foundAt: number;
}

/** The median of several trials' scores at one number of mems, within a band from quartile to quartile. */
export interface CurvePoint {
  readonly mems: number;
  readonly low: number;
  readonly median: number;
  readonly high: number;
}

export interface Standing {
  readonly trials: number;
  readonly curve: readonly CurvePoint[];
  /** The median of the trials' last scores. */
  readonly median: number;
  /** The trial with the least score; of equals, the one that found it soonest. */
  readonly best: Trial;
  /** How many trials reached the optimum, where that is known. */
  readonly hits?: number;
}

const POINTS_PER_DECADE = 12;

/** Evenly spaced on a log scale, from about one reading of the matrix up to the budget. */
export function memGrid(n: number, budget: number): number[] {
  const decades = Math.max(1, Math.log10(budget / (n * n)));
  const last = Math.ceil(decades * POINTS_PER_DECADE);
  const points = Array.from({ length: last + 1 }, (_, i) => budget / 10 ** ((last - i) / POINTS_PER_DECADE));
  return [...new Set(points.map(Math.ceil))];
}

function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const rank = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
  return below + (above - below) * (rank % 1);
}

/**
 * Sums up the trials of one method, if there are any. Once some are done, those still running count only
 * for the best order: their unfinished scores would pull the median up.
 */
export function standing(
  trials: readonly Trial[],
  grid: readonly number[],
  optimum?: number,
): Standing | undefined {
  if (trials.length === 0) return undefined;
  const finished = trials.filter(({ done }) => done);
  const counted = finished.length > 0 ? finished : trials;
  const reach = Math.min(...counted.map(({ curve }) => curve.length));
  return {
    trials: counted.length,
    curve: grid.slice(0, reach).map((mems, point) => {
      const scores = counted.map(({ curve }) => curve[point]);
      return {
        mems,
        low: quantile(scores, 0.25),
        median: quantile(scores, 0.5),
        high: quantile(scores, 0.75),
      };
    }),
    median: quantile(
      counted.map(({ score }) => score),
      0.5,
    ),
    best: trials.toSorted((a, b) => a.score - b.score || a.foundAt - b.foundAt || a.seed - b.seed)[0],
    hits: optimum === undefined ? undefined : counted.filter(({ score }) => score <= optimum).length,
  };
}
