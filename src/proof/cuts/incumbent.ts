import { differences, type Matrix } from '../../core/matrix';
import { applyMove } from '../../core/move';
import { identityOrder, scoreOf, type Order } from '../../core/order';
import { Random } from '../../core/random';
import type { Meter } from '../meter';

const MOVES_PER_KICK = 8;

export { byNetOutflow } from '../../core/order';

/** The best order known, and a small local search that tries to beat it. It starts from the matrix as it is. */
export class Incumbent {
  order: Order;
  score: number;
  private readonly matrix: Matrix;
  private delta?: Float64Array;
  private readonly meter: Meter;
  private readonly random = new Random(0);

  constructor(matrix: Matrix, meter: Meter) {
    this.matrix = matrix;
    this.meter = meter;
    this.order = identityOrder(matrix.n);
    this.score = scoreOf(matrix, this.order);
  }

  /** Descends from an order, which it takes over, and keeps the result unless that is worse. */
  offer(order: Order, until = Infinity): void {
    const { meter, matrix } = this;
    while (!meter.spent && meter.mems < until && this.sweep(order));
    const score = scoreOf(matrix, order);
    meter.mems += matrix.n ** 2;
    if (score > this.score) return;
    this.order = order;
    this.score = score;
  }

  /** Iterated local search, for about this many mems: kick the best order with random moves, and descend. */
  search(mems: number): void {
    const { meter, random } = this;
    const { n } = this.matrix;
    const until = meter.mems + mems;
    this.offer(this.order.slice(), until);
    while (meter.mems < until && !meter.spent) {
      const kicked = this.order.slice();
      for (let k = 0; k < MOVES_PER_KICK; k++) applyMove(kicked, random.uniform(n), random.uniform(n));
      this.offer(kicked, until);
    }
  }

  /** Moves each item in turn to its best place. One scan makes many moves, where Knuth's descents make one. */
  private sweep(order: Order): boolean {
    const delta = (this.delta ??= differences(this.matrix));
    const n = order.length;
    let gained = false;
    for (let from = 0; from < n; from++) {
      const row = order[from] * n;
      // Sparse tables have wide plateaus. Drifting across them, left or right, opens new moves.
      const drift = this.random.next() % 3;
      let best = 0;
      let place = from;
      for (let to = from - 1, gain = 0; to >= 0; to--) {
        gain += delta[row + order[to]];
        if (gain > best || (gain === best && drift === 0)) [best, place] = [gain, to];
      }
      for (let to = from + 1, gain = 0; to < n; to++) {
        gain -= delta[row + order[to]];
        if (gain > best || (gain === best && drift === 1)) [best, place] = [gain, to];
      }
      applyMove(order, from, place);
      gained ||= best > 0;
    }
    this.meter.mems += 2 * n * n;
    return gained;
  }
}
