import type { Matrix } from '../core/matrix';
import type { StepMethodId } from '../core/methods';
import { originsOf, type Origin, type RunEnd } from '../core/methods/running';
import type { Order } from '../core/order';

/** The repetitions that fall to one worker. */
export interface Share {
  readonly matrix: Matrix;
  readonly seed: number;
  /** From 0, ascending. */
  readonly indices: readonly number[];
}

export interface Repetition {
  readonly index: number;
  readonly method: StepMethodId;
  readonly score: number;
  readonly steps: number;
  /** Only with the best score that this worker has met. */
  readonly order?: Order;
}

/** Every worker draws every start and uses its own, so results do not depend on how many workers there are. */
export function* originsIn({ matrix, seed, indices }: Share): Generator<Origin, void> {
  const own = new Set(indices);
  for (const origin of originsOf(matrix, seed, (indices.at(-1) ?? -1) + 1))
    if (own.has(origin.repetition - 1)) yield origin;
}

/** Returns a function that makes the report of each run that a worker has ended. */
export function reporter(): (method: StepMethodId, origin: Origin, end: RunEnd) => Repetition {
  let best = Infinity;
  return (method, { repetition }, { score, steps, order }) => {
    const isBest = score < best;
    if (isBest) best = score;
    return { index: repetition - 1, method, score, steps, order: isBest ? order : undefined };
  };
}
