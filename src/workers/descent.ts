import { builtIns, type BuiltInId } from '../core/methods';
import { endOf, movesAfter, type Checkpoint, type Origin } from '../core/methods/running';
import type { Order } from '../core/order';
import { meanPositions } from '../core/paths';
import { batches, type MoveBatch } from '../core/trace';
import { originsIn, reporter, type Repetition, type Share } from './repetitions';
import { every } from './serve';

export const descentCalls = {
  /** Sends the moves that follow `resume`, which for a new run is its start. */
  trace({
    method,
    resume,
    ...origin
  }: Origin & { method: BuiltInId; resume: Checkpoint }): Iterable<MoveBatch> {
    // Reading the clock costs as much as a step on a small matrix, so there it is read less often.
    const stride = origin.matrix.n > 150 ? 1 : 256;
    const due = every(40);
    let steps = 0;
    return batches(movesAfter(builtIns[method], origin, resume), () => ++steps % stride === 0 && due());
  },

  *meanPositions(run: {
    start: Order;
    moves: Pick<MoveBatch, 'from' | 'to'>;
    ends: readonly number[];
  }): Iterable<Float32Array[]> {
    yield meanPositions(run.start, run.moves, run.ends);
  },

  *repetitions({ methods, ...share }: Share & { methods: readonly BuiltInId[] }): Iterable<Repetition[]> {
    const [due, report] = [every(150), reporter()];
    const found: Repetition[] = [];
    for (const origin of originsIn(share))
      for (const method of methods) {
        found.push(report(method, origin, endOf(builtIns[method].moves, origin)));
        if (due()) yield found.splice(0);
      }
    yield found;
  },
};

export type DescentCalls = typeof descentCalls;
