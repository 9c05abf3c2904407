import { differences, type Matrix, type Position } from '../core/matrix';
import { applyMove, moveMems } from '../core/move';
import { randomOrder, scoreOf, startOf, type Order } from '../core/order';
import { ChargedRandom, type Random } from '../core/random';

export interface Tuning {
  /** For stratified greed: how many orders of each length it keeps. By default it widens from pass to pass. */
  readonly width?: number;
  /** False keeps to plain JavaScript. Results and mems are the same either way. */
  readonly simd?: boolean;
}

/**
 * A heuristic. It offers its orders to the run, charges its work there, and yields after every few
 * milliseconds of work at most. It need never end: the driver drops it once the budget is spent.
 */
export type Method = (run: SearchState, tuning: Tuning) => Generator<void, void>;

/**
 * What a method works with, and the account of its work.
 *
 * A mem is one read or write of a number in an array, by the plain JavaScript form of the method. Local
 * variables, allocation, making Δ and reporting an order are free. Loops add their mems in bulk.
 */
export class SearchState {
  readonly n: number;
  readonly delta: Float64Array;
  readonly random: Random;
  mems = 0;
  steps = 0;
  /** The share of the budget that is spent, from 0 to 1. The driver updates it at each yield. */
  spent = 0;
  /** The best so far. Until a method beats it, this is the seed's first random start. */
  best: { readonly order: Order; readonly score: number; readonly foundAt: number };

  constructor(
    readonly matrix: Matrix,
    seed: number,
    private readonly memLimit: number,
  ) {
    this.n = matrix.n;
    this.delta = differences(matrix);
    this.random = new ChargedRandom(seed, this);
    const order = startOf(this.n, seed, 1);
    this.best = { order, score: scoreOf(matrix, order), foundAt: 0 };
  }

  /** Keeps a copy of the order if it is the best so far and was found within the budget. */
  offer(order: Order, score: number): void {
    if (score < this.best.score && this.mems <= this.memLimit)
      this.best = { order: order.slice(), score, foundAt: this.mems };
  }

  randomOrder(): Order {
    this.mems += 3 * this.n;
    return randomOrder(this.n, this.random);
  }

  scoreOf(order: Order): number {
    this.mems += this.n * this.n - 1;
    return scoreOf(this.matrix, order);
  }

  move(order: Order, from: Position, to: Position): void {
    this.mems += moveMems({ from, to });
    applyMove(order, from, to);
  }
}
