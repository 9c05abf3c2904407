import type { Matrix } from '../core/matrix';
import { builtIns, type BuiltInId } from '../core/methods';
import { endOf, movesAfter, movesOf, originsOf, type Checkpoint } from '../core/methods/running';
import type { Order } from '../core/order';
import { batches, type MoveBatch } from '../core/trace';
import { every, serve } from './serve';

interface TraceInput {
  readonly matrix: Matrix;
  readonly method: BuiltInId;
  /** The order at step 0, also when a run is resumed. */
  readonly start: Order;
  readonly seed?: number;
  readonly repetition?: number;
  /** How far a stopped run had come. Only the moves after that are sent. */
  readonly resume?: Checkpoint;
}

interface Share {
  readonly matrix: Matrix;
  readonly methods: readonly BuiltInId[];
  readonly seed: number;
  /** The repetitions that fall to this worker, from 0, ascending. */
  readonly indices: readonly number[];
}

export interface Repetition<Id = 'cautious' | 'greedy'> {
  readonly index: number;
  readonly method: Id;
  readonly score: number;
  readonly steps: number;
  /** Only with the best score that this worker has met. */
  readonly order?: Order;
}

const jobs = {
  trace({ matrix, method, start, seed = 0, repetition = 1, resume }: TraceInput): Iterable<MoveBatch> {
    const origin = { matrix, start, seed, repetition };
    const moves = resume
      ? movesAfter(builtIns[method], origin, resume)
      : movesOf(builtIns[method].moves, origin);
    // Reading the clock costs as much as a step on a small matrix, so there it is read less often.
    const stride = matrix.n > 150 ? 1 : 256;
    const due = every(40);
    let steps = 0;
    return batches(moves, () => ++steps % stride === 0 && due());
  },

  /** Every worker draws every start and uses its own, so results do not depend on how many workers there are. */
  *repetitions({ matrix, methods, seed, indices }: Share): Iterable<Repetition<never>[]> {
    const due = every(150);
    const found: Repetition<never>[] = [];
    let [next, best] = [0, Infinity];
    for (const origin of originsOf(matrix, seed, (indices.at(-1) ?? -1) + 1)) {
      const index = origin.repetition - 1;
      if (index !== indices[next]) continue;
      next++;
      for (const method of methods) {
        const { score, steps, order } = endOf(builtIns[method].moves, origin);
        found.push({ index, method: method as never, score, steps, order: score < best ? order : undefined });
        best = Math.min(best, score);
        if (due()) yield found.splice(0);
      }
    }
    yield found;
  },
};

export type DescentJobs = typeof jobs;
serve(jobs);
