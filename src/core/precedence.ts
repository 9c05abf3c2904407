import type { Item, Matrix } from './matrix';
import { positionsOf, type Order } from './order';

/** Decisions of the form "a comes before b", with all that follows from them. Some order always obeys them. */
export class Precedence {
  private readonly n: number;
  private readonly words: number;
  /** For each item, the set of those that must come after it, one bit each. */
  private readonly later: Int32Array;

  constructor(n: number) {
    this.n = n;
    this.words = Math.ceil(n / 32);
    this.later = new Int32Array(n * this.words);
  }

  copy(): Precedence {
    const copy = new Precedence(this.n);
    copy.later.set(this.later);
    return copy;
  }

  requires(a: Item, b: Item): boolean {
    return (this.later[a * this.words + (b >> 5)] & (1 << (b & 31))) !== 0;
  }

  /** Puts a before b. Returns false, and changes nothing, if b already has to come before a. */
  decide(a: Item, b: Item): boolean {
    if (a === b || this.requires(b, a)) return false;
    if (this.requires(a, b)) return true;
    const { n, words, later } = this;
    for (let item = 0; item < n; item++) {
      if (item !== a && !this.requires(item, a)) continue;
      for (let w = 0; w < words; w++) later[item * words + w] |= later[b * words + w];
      later[item * words + (b >> 5)] |= 1 << (b & 31);
    }
    return true;
  }

  /** Each pair whose first item must come before its second. */
  *pairs(): Generator<[Item, Item]> {
    const { words, later } = this;
    for (let w = 0; w < later.length; w++)
      for (let bits = later[w]; bits !== 0; bits &= bits - 1)
        yield [Math.floor(w / words), 32 * (w % words) + 31 - Math.clz32(bits & -bits)];
  }

  /** What holds among some items, numbered as in `submatrix`. */
  among(items: ArrayLike<Item>): Precedence {
    const among = new Precedence(items.length);
    for (let a = 0; a < items.length; a++)
      for (let b = 0; b < items.length; b++)
        if (this.requires(items[a], items[b])) among.later[a * among.words + (b >> 5)] |= 1 << (b & 31);
    return among;
  }

  /** The matrix in which each decided pair has this flow in the direction decided, and none back. */
  imposedOn({ n, flows: given }: Matrix, flow: number): Matrix {
    const flows = given.slice();
    for (const [a, b] of this.pairs()) [flows[a * n + b], flows[b * n + a]] = [flow, 0];
    return { n, flows };
  }

  allows(order: Order): boolean {
    const positions = positionsOf(order);
    for (const [a, b] of this.pairs()) if (positions[a] > positions[b]) return false;
    return true;
  }

  /** The order itself if it is allowed. Otherwise each item waits until those that it must follow are placed. */
  nearest(order: Order): Order {
    if (this.allows(order)) return order;
    const awaited = new Int32Array(this.n);
    for (const [, b] of this.pairs()) awaited[b]++;
    const waiting = Array.from(order);
    return order.map(() => {
      const [next] = waiting.splice(
        waiting.findIndex((item) => awaited[item] === 0),
        1,
      );
      for (const item of waiting) if (this.requires(next, item)) awaited[item]--;
      return next;
    });
  }
}
