// The frame for any method that looks at the moves and picks one. It keeps the order and counts the mems.
import type { Matrix, Position } from './matrix';
import { applyMove, moveMems, type Account, type Move } from './move';
import type { Order } from './order';
import { deltaOf } from './scan';

/** The moves from the order that a walk has reached. A gain is computed, and charged, only when it is asked for. */
export interface Neighbourhood {
  readonly n: number;
  readonly order: Order;
  /** Every move in Knuth's sequence, gaining or not: each item in turn goes leftward, and then rightward. */
  readonly moves: Iterable<Move>;
  readonly moveOf: (from: Position, to: Position) => Move;
}

/** Not a generator: engines inline `next` into the loop that calls it, which is several times as fast. */
class MoveIterator implements Iterator<Move> {
  // Truly private, since a user's rule gets this object, and must not read Δ without being charged.
  readonly #n: number;
  readonly #delta: Float64Array;
  readonly #order: Order;
  readonly #account: Account;
  readonly #unit: number;
  #from = -1;
  #to: number;
  #direction = 1;
  #row = 0;
  #gain = 0;

  constructor(n: number, delta: Float64Array, order: Order, account: Account, unit: number) {
    this.#n = this.#to = n;
    this.#delta = delta;
    this.#order = order;
    this.#account = account;
    this.#unit = unit;
  }

  next(): IteratorResult<Move> {
    let to = this.#to + this.#direction;
    if (to < 0 || to >= this.#n) to = this.#turn();
    const done = to < 0;
    if (!done) {
      this.#to = to;
      this.#gain -= this.#direction * this.#delta[this.#row + this.#order[to]];
      this.#account.mems += 2;
    }
    // One place makes the result, so that the engine can do without making it at all.
    return { done, value: { from: this.#from, to, gain: this.#gain / this.#unit } } as IteratorResult<Move>;
  }

  /** Sets out rightward, or takes up the next item. Gives its first place, or −1 after the last move. */
  #turn(): number {
    const n = this.#n;
    this.#gain = 0;
    if (this.#from === n - 1 || n < 2) return -1;
    if (this.#direction > 0) {
      this.#row = this.#order[++this.#from] * n;
      this.#account.mems++;
    }
    this.#direction = this.#direction > 0 && this.#from > 0 ? -1 : 1;
    return this.#from + this.#direction;
  }
}

interface WalkOptions {
  readonly matrix: Matrix;
  readonly start: Order;
  readonly account: Account;
  /** The gains in `moves` are divided by this. */
  readonly unit?: number;
}

/** Makes the moves that `pick` returns, from a copy of `start`, until it returns none. */
export function* walk(
  { matrix, start, account, unit = 1 }: WalkOptions,
  pick: (here: Neighbourhood) => Move | undefined,
): Generator<Move, void> {
  const { n } = matrix;
  const delta = deltaOf(matrix);
  const order = start.slice();
  account.mems += 2 * n;
  const here: Neighbourhood = {
    n,
    order,
    moves: { [Symbol.iterator]: () => new MoveIterator(n, delta, order, account, unit) },
    moveOf(from, to) {
      const row = order[from] * n;
      const direction = Math.sign(to - from);
      let gain = 0;
      for (let p: number = from; p !== to;) gain -= direction * delta[row + order[(p += direction)]];
      account.mems += 2 * Math.abs(to - from) + 1;
      return { from, to, gain };
    },
  };
  for (let move = pick(here); move; move = pick(here)) {
    yield move;
    applyMove(order, move.from, move.to);
    account.mems += moveMems(move);
  }
}
