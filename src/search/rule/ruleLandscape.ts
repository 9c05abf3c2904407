import { factorial, landscapeFrom, orderOfRank, rankOf, type Landscape } from '../../core/landscape';
import type { Matrix } from '../../core/matrix';
import { applyMove } from '../../core/move';
import type { Referee } from './referee';

const UNKNOWN = -1;

/**
 * A rule's landscape, or a sentence on why it has none. Nothing says whether a rule draws random numbers or
 * remembers, so it is run from every start, each time with another seed, and must always leave an order the same way.
 */
export async function ruleLandscape(referee: Referee, matrix: Matrix): Promise<Landscape | string> {
  const next = new Int32Array(factorial(matrix.n)).fill(UNKNOWN);
  for (const start of next.keys()) {
    const order = orderOfRank(matrix.n, start);
    let from = start;
    for await (const { move } of referee.answers({
      matrix,
      start: order.slice(),
      seed: start,
      repetition: 1,
    })) {
      if (move && move.gain <= 0)
        return 'Your rule makes moves that do not gain, and a landscape shows only ways down.';
      if (move) applyMove(order, move.from, move.to);
      const to = rankOf(order);
      if (next[from] !== UNKNOWN && next[from] !== to)
        return 'Your rule draws random numbers or remembers its steps, so an order has no one move to show.';
      next[from] = to;
      from = to;
    }
  }
  return landscapeFrom(matrix, 'own', next);
}
