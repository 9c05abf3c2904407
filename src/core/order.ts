import type { Item, Matrix } from './matrix';
import { Random } from './random';

/** `order[position]` is the item at that position. */
export type Order = Int32Array;

export function identityOrder(n: number): Order {
  return Int32Array.from({ length: n }, (_, item) => item);
}

/** The inverse of an order: `positions[item]` is where the item stands. */
export function positionsOf(order: Order): Int32Array {
  const positions = new Int32Array(order.length);
  order.forEach((item, position) => (positions[item] = position));
  return positions;
}

/**
 * The flow that runs backward: the sum below the diagonal when rows and columns are put in this order. For an
 * order of only some items, it is the flow among those.
 */
export function scoreOf({ n, flows }: Matrix, order: Order): number {
  let score = 0;
  for (let later = 1; later < order.length; later++) {
    const row = order[later] * n;
    for (let earlier = 0; earlier < later; earlier++) score += flows[row + order[earlier]];
  }
  return score;
}

/** The items by falling merit, with ties as given. */
export function orderBy(n: number, merit: (item: Item) => number): Order {
  const merits = Float64Array.from(identityOrder(n), merit);
  return identityOrder(n).sort((a, b) => merits[b] - merits[a] || a - b);
}

/** What each item sends to the others, less what it gets from them. */
export function netOutflows({ n, flows }: Matrix): Float64Array {
  const outflows = new Float64Array(n);
  for (let a = 0; a < n; a++)
    for (let b = 0; b < n; b++) {
      const flow = flows[a * n + b];
      if (flow === 0 || a === b) continue;
      outflows[a] += flow;
      outflows[b] -= flow;
    }
  return outflows;
}

/** The items by falling net outflow, with ties as given. For complete ballots that is Borda's count. */
export function byNetOutflow(matrix: Matrix): Order {
  const outflows = netOutflows(matrix);
  return orderBy(matrix.n, (item) => outflows[item]);
}

export function randomOrder(n: number, random: Random): Order {
  const order = new Int32Array(n);
  for (let k = 0; k < n; k++) {
    const j = random.uniform(k + 1);
    order[k] = order[j];
    order[j] = k;
  }
  return order;
}

/** The starts of repetitions 1, 2, … for a seed, all drawn from one stream. */
export function* randomStarts(n: number, seed: number): Generator<Order, never> {
  const random = new Random(seed);
  for (;;) yield randomOrder(n, random);
}

/** The start of one repetition, counted from 1. */
export function startOf(n: number, seed: number, repetition: number): Order {
  const starts = randomStarts(n, seed);
  for (let skipped = 1; skipped < repetition; skipped++) starts.next();
  return starts.next().value;
}

export function isPermutation(order: ArrayLike<number>, n: number): boolean {
  const items = Array.from(order);
  const inRange = items.every((item) => Number.isInteger(item) && item >= 0 && item < n);
  return inRange && items.length === n && new Set(items).size === n;
}

/** The Kendall distance: how many pairs the two orders rank differently. */
export function kendallDistance(first: Order, second: Order): number {
  const positions = positionsOf(second);
  const ranks = first.map((item) => positions[item]);
  let distance = 0;
  for (let q = 1; q < ranks.length; q++) for (let p = 0; p < q; p++) if (ranks[p] > ranks[q]) distance++;
  return distance;
}
