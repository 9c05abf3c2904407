// Brute force, written apart from the product's code so that the two can disagree.
import fc from 'fast-check';
import { expect } from 'vitest';
import type { Conditions } from '../core/conditions';
import type { Matrix } from '../core/matrix';

fc.configureGlobal({ seed: 1985 });

export function bruteScore({ n, flows }: Matrix, order: ArrayLike<number>): number {
  let score = 0;
  for (let p = 0; p < n; p++) for (let q = 0; q < p; q++) score += flows[order[p] * n + order[q]];
  return score;
}

export function moved(order: ArrayLike<number>, from: number, to: number): number[] {
  const items = Array.from(order);
  items.splice(to, 0, ...items.splice(from, 1));
  return items;
}

/** Every move in Knuth's sequence, with its gain found by scoring both orders. */
export function bruteMoves(matrix: Matrix, order: ArrayLike<number>) {
  const positions = [...Array(matrix.n).keys()];
  const score = bruteScore(matrix, order);
  return positions.flatMap((from) =>
    [...positions.slice(0, from).reverse(), ...positions.slice(from + 1)].map((to) => ({
      from,
      to,
      gain: score - bruteScore(matrix, moved(order, from, to)),
    })),
  );
}

/** All n! orders, in lexicographic order. */
export function everyOrder(n: number, items = [...Array(n).keys()]): number[][] {
  if (n === 0) return [[]];
  return items.flatMap((item, i) => everyOrder(n - 1, items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

/** The least score of any order, by trying every last item of every subset. For n up to about 16. */
export function bruteOptimum({ n, flows }: Matrix, { top, bottom, before = [] }: Conditions = {}): number {
  const best = new Float64Array(1 << n).fill(Infinity);
  best[0] = 0;
  for (let set = 1; set < 1 << n; set++)
    for (let last = 0; last < n; last++) {
      if (!(set & (1 << last))) continue;
      const rest = set ^ (1 << last);
      if ((last === top && rest !== 0) || (last === bottom && set !== (1 << n) - 1)) continue;
      if (before.some(([a, b]) => b === last && !(rest & (1 << a)))) continue;
      let score = best[rest];
      for (let other = 0; other < n; other++) if (rest & (1 << other)) score += flows[last * n + other];
      best[set] = Math.min(best[set], score);
    }
  return best[(1 << n) - 1];
}

export function meets({ top, bottom, before = [] }: Conditions, order: ArrayLike<number>): boolean {
  const items = Array.from(order);
  const ends = (top ?? items[0]) === items[0] && (bottom ?? items.at(-1)) === items.at(-1);
  return ends && before.every(([a, b]) => items.indexOf(a) < items.indexOf(b));
}

/** The one check for every method's result: a permutation, with the score that it claims. */
export function expectValidResult(matrix: Matrix, result: { order: ArrayLike<number>; score: number }) {
  expect(Array.from(result.order).sort((a, b) => a - b)).toEqual([...Array(matrix.n).keys()]);
  expect(result.score + 0).toBe(bruteScore(matrix, result.order));
}

/** Small matrices with all zeros, many ties, negative entries, or sums beyond 32 bits. */
export function anyMatrix(maxN = 9): fc.Arbitrary<Matrix> {
  const ranges = fc.constantFrom([0, 0], [0, 1], [-3, 3], [0, 1000], [-1000, 1000], [0, 2 ** 40]);
  return fc
    .tuple(fc.integer({ min: 1, max: maxN }), ranges)
    .chain(([n, [min, max]]) =>
      fc
        .array(fc.integer({ min, max }), { minLength: n * n, maxLength: n * n })
        .map((entries) => ({ n, flows: Float64Array.from(entries) })),
    );
}

/** Conditions that some order meets. */
export function anyConditions(n: number): fc.Arbitrary<Conditions> {
  const place = fc.nat(n - 1);
  const order = fc.shuffledSubarray([...Array(n).keys()], { minLength: n });
  return fc
    .tuple(order, fc.nat(2), fc.nat(2), fc.array(fc.tuple(place, place), { maxLength: n }))
    .map(([items, top, bottom, places]) => ({
      top: top === 0 ? items[0] : undefined,
      bottom: bottom === 0 ? items[n - 1] : undefined,
      before: places
        .filter(([p, q]) => p !== q)
        .map(([p, q]) => [items[Math.min(p, q)], items[Math.max(p, q)]]),
    }));
}

export const anyConditioned = (maxN: number): fc.Arbitrary<[Matrix, Conditions]> =>
  anyMatrix(maxN).chain((matrix) => fc.tuple(fc.constant(matrix), anyConditions(matrix.n)));
