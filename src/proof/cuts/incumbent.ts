import { differences, type Matrix } from '../../core/matrix';
import { applyMove } from '../../core/move';
import { identityOrder, scoreOf, type Order } from '../../core/order';
import type { Precedence } from '../../core/precedence';
import { Random } from '../../core/random';
import { bestMove, type Ties } from '../../search/bestMove';
import type { Meter } from '../meter';

const MOVES_PER_KICK = 8;
/** Sparse tables have wide plateaus. Drifting across them, left or right, opens new moves. */
const DRIFTS: readonly Ties[] = ['leftmost', 'rightmost', 'first'];

/**
 * The best order known, and the descents that try to beat it. It starts from the matrix as it is, which the
 * precedence must allow. Links name the rounds of a proof, so not a move or a mem of this may change.
 */
export class Incumbent {
  order: Order;
  score: number;
  private readonly matrix: Matrix;
  private delta?: Float64Array;
  private readonly meter: Meter;
  private readonly precedence?: Precedence;
  private readonly random = new Random(0);

  constructor(matrix: Matrix, meter: Meter, precedence?: Precedence) {
    this.precedence = precedence;
    this.matrix = matrix;
    this.meter = meter;
    this.order = identityOrder(matrix.n);
    this.score = scoreOf(matrix, this.order);
  }

  /** Descends from an order, which it takes over, and keeps the result unless that is worse. */
  offer(offered: Order, until = Infinity): void {
    const { meter, matrix, precedence } = this;
    const order = precedence?.nearest(offered) ?? offered;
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
    const { matrix, precedence } = this;
    const { n } = matrix;
    // No move passes an endless flow.
    this.delta ??= differences(precedence?.imposedOn(matrix, Infinity) ?? matrix);
    const scan = { n, delta: this.delta, mems: 0 };
    let gained = false;
    for (let from = 0; from < n; from++) {
      const { to, gain } = bestMove(scan, order, order[from], from, DRIFTS[this.random.next() % 3]);
      applyMove(order, from, to);
      gained ||= gain > 0;
    }
    this.meter.mems += 2 * n * n;
    return gained;
  }
}
