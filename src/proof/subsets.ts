// A dynamic program over the subsets of the items.
//
// Build an order from the front. An item's *lead* is its net flow to all the items still to come, and the
// higher the leads add up, the lower the score. A lead depends on which items are placed, but not on their
// order. So of all the ways to begin with one set of items only the best matters: 2ⁿ sets stand for n! orders.
// Under conditions, an item is placed only once all that must precede it are.

import { differences, type Item, type Matrix } from '../core/matrix';
import type { Order } from '../core/order';
import type { Precedence } from '../core/precedence';
import type { Sliced } from '../core/slices';

/** The table has 8 bytes a set, so 64 MB at this size. Each further item doubles the memory and the time. */
export const MOST_ITEMS = 23;
export const SETS_A_SLICE = 2 ** 15;

/** A set of items, with bit i for item i. */
export type ItemSet = number;

export const firstOf = (set: ItemSet): Item => 31 - Math.clz32(set & -set);

/** Every item's net flow to every set of items, as two look-ups: one for each half of the set's bits. */
export class Leads {
  readonly n: number;
  readonly all: ItemSet;
  private readonly lowBits: number;
  private readonly low: Float64Array;
  private readonly high: Float64Array;
  /** The items that must follow one of a set, by halves too. */
  private readonly lowLater: Int32Array;
  private readonly highLater: Int32Array;

  constructor(matrix: Matrix, precedence?: Precedence) {
    const { n } = matrix;
    if (n > MOST_ITEMS) throw new RangeError(`There are too many subsets of ${n} items.`);
    // A decided pair adds the same to every order that is allowed.
    const delta = differences(precedence?.imposedOn(matrix, 0) ?? matrix);
    function sumsOver(first: Item, bits: number): Float64Array {
      const sums = new Float64Array(n << bits);
      for (let set = 1; set < 1 << bits; set++)
        for (let item = 0; item < n; item++)
          sums[set * n + item] = sums[(set & (set - 1)) * n + item] + delta[item * n + first + firstOf(set)];
      return sums;
    }
    const later = new Int32Array(n);
    for (const [a, b] of precedence?.pairs() ?? []) later[a] |= 1 << b;
    function laterThan(first: Item, bits: number): Int32Array {
      const sets = new Int32Array(1 << bits);
      for (let set = 1; set < 1 << bits; set++)
        sets[set] = sets[set & (set - 1)] | later[first + firstOf(set)];
      return sets;
    }
    this.n = n;
    this.all = 2 ** n - 1;
    this.lowBits = n >> 1;
    this.low = sumsOver(0, this.lowBits);
    this.high = sumsOver(this.lowBits, n - this.lowBits);
    this.lowLater = laterThan(0, this.lowBits);
    this.highLater = laterThan(this.lowBits, n - this.lowBits);
  }

  /** The items that must follow some item of a set. */
  following(set: ItemSet): ItemSet {
    return this.lowLater[set & ((1 << this.lowBits) - 1)] | this.highLater[set >> this.lowBits];
  }

  over(rest: ItemSet, item: Item): number {
    const { n, lowBits } = this;
    return this.low[(rest & ((1 << lowBits) - 1)) * n + item] + this.high[(rest >> lowBits) * n + item];
  }

  /** The items that may come first of a set, and whose lead over it is at least theirs in `least`. */
  reaching(least: Float64Array, rest: ItemSet): ItemSet {
    const { n, lowBits, low, high } = this;
    const lowRow = (rest & ((1 << lowBits) - 1)) * n;
    const highRow = (rest >> lowBits) * n;
    let items = 0;
    for (let left = rest & ~this.following(rest); left !== 0; left &= left - 1) {
      const item = firstOf(left);
      // The comparison is a coin toss, so it is faster as a number than as a branch.
      items |= Number(low[lowRow + item] + high[highRow + item] >= least[item]) << item;
    }
    return items;
  }
}

/** Marks a set with which no best order begins. It is below any real sum, and finite so that 0 times it is 0. */
const HOPELESS = -(2 ** 60);

/**
 * For each set with which a best order may begin, the greatest sum of its items' leads.
 * It pauses after every `SETS_A_SLICE` sets.
 */
export function* bestBeginnings(leads: Leads): Sliced<Float64Array> {
  const { n, all } = leads;
  const sums = new Float64Array(all + 1).fill(HOPELESS);
  sums[0] = 0;
  // With a lead below 0 an item would gain by moving to the end, and below its lead over all, to the front.
  // Each holds only where the conditions leave it free to go there.
  const least = Float64Array.from({ length: n }, (_, item) =>
    Math.max(
      leads.following(1 << item) === 0 ? 0 : -Infinity,
      (leads.following(all) & (1 << item)) === 0 ? leads.over(all, item) : -Infinity,
    ),
  );

  function extend(from: ItemSet, to: ItemSet): void {
    for (let placed = from; placed < to; placed++) {
      const sum = sums[placed];
      if (sum === HOPELESS) continue;
      const rest = all ^ placed;
      for (let items = leads.reaching(least, rest); items !== 0; items &= items - 1) {
        const extended = placed | (items & -items);
        const found = sum + leads.over(rest, firstOf(items));
        // Math.max would take half as long again.
        const better = Number(found > sums[extended]);
        sums[extended] = better * found + (1 - better) * sums[extended];
      }
    }
  }

  for (let from = 0; from < all; from += SETS_A_SLICE) {
    extend(from, Math.min(all, from + SETS_A_SLICE));
    yield;
  }
  return sums;
}

/** The items of a set that come last in one of the best ways to begin with it. */
export function bestLast(leads: Leads, sums: Float64Array, placed: ItemSet): ItemSet {
  let last = 0;
  for (let left = placed; left !== 0; left &= left - 1) {
    const item = firstOf(left);
    const before = sums[placed ^ (1 << item)];
    if (before !== HOPELESS && before + leads.over(leads.all ^ placed, item) === sums[placed])
      last |= 1 << item;
  }
  return last;
}

export function* bestOrder(matrix: Matrix, precedence?: Precedence): Sliced<Order> {
  const leads = new Leads(matrix, precedence);
  const sums = yield* bestBeginnings(leads);
  const order = new Int32Array(matrix.n);
  for (let placed = leads.all, position = matrix.n - 1; position >= 0; position--) {
    order[position] = firstOf(bestLast(leads, sums, placed));
    placed ^= 1 << order[position];
  }
  return order;
}
