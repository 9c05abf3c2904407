import { precedenceOf, type Conditions } from '../../core/conditions';
import { submatrix, type Matrix, type Position } from '../../core/matrix';
import { positionsOf, type Order } from '../../core/order';
import type { Sliced } from '../../core/slices';
import { bestBeginnings, bestLast, firstOf, Leads, SETS_A_SLICE, type ItemSet } from '../subsets';

/** All the best orders of a small matrix. */
export interface Optima {
  readonly count: bigint;
  /** For each item, its earliest and its latest position in any of them. */
  readonly positions: readonly (readonly [earliest: Position, latest: Position])[];
  /** The first of them, one after another, n items each. Two in a row agree from the front as far as they can. */
  readonly listed: Uint8Array;
}

/** So many items have fewer than 2⁵³ orders, so a float counts them exactly. */
const MOST_IN_A_FLOAT = 18;

function sizeOf(set: ItemSet): number {
  let size = 0;
  for (; set !== 0; set &= set - 1) size++;
  return size;
}

/** For each set, the items that follow it in some best order. The best orders are the paths of such steps. */
function* bestSteps(leads: Leads, sums: Float64Array): Sliced<Int32Array> {
  const next = new Int32Array(leads.all + 1);
  function walkBack(from: ItemSet, to: ItemSet): void {
    for (let placed = from; placed > to; placed--)
      if (next[placed] !== 0 || placed === leads.all)
        for (let last = bestLast(leads, sums, placed); last !== 0; last &= last - 1)
          next[placed ^ (last & -last)] |= last & -last;
  }
  for (let from = leads.all; from > 0; from -= SETS_A_SLICE) {
    walkBack(from, Math.max(0, from - SETS_A_SLICE));
    yield;
  }
  return next;
}

/** `ways` is room for the number of ways to finish from each set. */
function* countPaths(n: number, next: Int32Array, ways: Float64Array): Sliced<bigint> {
  const all = next.length - 1;
  function addUp(from: ItemSet, to: ItemSet): void {
    for (let placed = from; placed > to; placed--) {
      if (next[placed] === 0) continue;
      let sum = 0;
      for (let left = next[placed]; left !== 0; left &= left - 1) sum += ways[placed | (left & -left)];
      ways[placed] = sum;
    }
  }
  ways[all] = 1;
  for (let from = all - 1; from >= 0; from -= SETS_A_SLICE) {
    addUp(from, Math.max(-1, from - SETS_A_SLICE));
    yield;
  }

  // The few sets that leave more items than a float can count for are added up again, exactly.
  const known = new Map<ItemSet, bigint>();
  function exactWays(placed: ItemSet, toCome: number): bigint {
    if (toCome <= MOST_IN_A_FLOAT) return BigInt(ways[placed]);
    let sum = known.get(placed);
    if (sum !== undefined) return sum;
    sum = 0n;
    for (let left = next[placed]; left !== 0; left &= left - 1)
      sum += exactWays(placed | (left & -left), toCome - 1);
    known.set(placed, sum);
    return sum;
  }
  return exactWays(0, n);
}

function rangesOf(n: number, next: Int32Array): [Position, Position][] {
  const itemsAt = new Int32Array(n);
  for (let placed = 0; placed < next.length; placed++)
    if (next[placed] !== 0) itemsAt[sizeOf(placed)] |= next[placed];
  return Array.from({ length: n }, (_, item) => {
    const holdsIt = (items: ItemSet): boolean => (items & (1 << item)) !== 0;
    return [itemsAt.findIndex(holdsIt), itemsAt.findLastIndex(holdsIt)];
  });
}

function listPaths(n: number, next: Int32Array, count: number): Uint8Array {
  const listed = new Uint8Array(n * count);
  const path = new Uint8Array(n);
  let found = 0;
  function extend(placed: ItemSet, position: Position): void {
    if (position === n) return listed.set(path, n * found++);
    for (let left = next[placed]; left !== 0 && found < count; left &= left - 1) {
      path[position] = firstOf(left);
      extend(placed | (left & -left), position + 1);
    }
  }
  if (count > 0) extend(0, 0);
  return listed;
}

/** Counts the best orders, and lists up to `mostListed` of them. If `first` is one, the list begins with it. */
export function* optimaOf(
  matrix: Matrix,
  first: Order,
  mostListed = 0,
  conditions?: Conditions,
): Sliced<Optima> {
  const { n } = matrix;
  // Items are numbered by their place in `first`, which makes that order the first path.
  const leads = new Leads(submatrix(matrix, first), precedenceOf(n, conditions)?.among(first));
  const sums = yield* bestBeginnings(leads);
  const next = yield* bestSteps(leads, sums);
  // The sums have served, and their 64 MB take the counts.
  const count = yield* countPaths(n, next, sums);
  const ranges = rangesOf(n, next);
  return {
    count,
    positions: Array.from(positionsOf(first), (place) => ranges[place]),
    listed: listPaths(n, next, Math.min(Number(count), mostListed)).map((place) => first[place]),
  };
}
