import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildMatrix } from '../../core/matrix';
import { identityOrder, startOf } from '../../core/order';
import { withoutPause } from '../../core/slices';
import { paleyTournament } from '../../datasets/generatedTables';
import { anyMatrix, bruteOptimum, bruteScore, everyOrder, expectValidResult } from '../../testing/oracles';
import { optimaOf } from './optima';
import { bestOrder } from '../subsets';

const factorial = (n) => (n === 0 ? 1n : BigInt(n) * factorial(n - 1));

test('the program over subsets finds a best order', () => {
  fc.assert(
    fc.property(anyMatrix(11), (matrix) =>
      expectValidResult(matrix, { order: withoutPause(bestOrder(matrix)), score: bruteOptimum(matrix) }),
    ),
    { numRuns: 200 },
  );
});

test('the count, the ranges and the list are those of trying every order', () => {
  const ordersBySize = [0, 1, 2, 3, 4, 5, 6, 7].map((n) => everyOrder(n));
  fc.assert(
    fc.property(anyMatrix(7), fc.nat(), (matrix, seed) => {
      const { n } = matrix;
      const optimum = bruteOptimum(matrix);
      const best = ordersBySize[n].filter((order) => bruteScore(matrix, order) === optimum);
      const first = seed % 2 ? Int32Array.from(best[seed % best.length]) : startOf(n, seed, 1);
      const { count, positions, listed } = withoutPause(optimaOf(matrix, first, 6000));
      expect(count).toBe(BigInt(best.length));
      positions.forEach((range, item) => {
        const places = best.map((order) => order.indexOf(item));
        expect(range).toEqual([Math.min(...places), Math.max(...places)]);
      });
      const texts = best.map((_, k) => listed.subarray(k * n, k * n + n).join());
      expect(texts.toSorted().join(' ')).toBe(best.map(String).join(' '));
      if (seed % 2) expect(texts[0]).toBe(first.join());
    }),
    { numRuns: 300 },
  );
});

test.each([
  [11, 20, 2420n],
  [19, 64, 25992n],
  [23, 92, 253n],
])('Paley %i has the optimum %i, in %s orders', (n, score, orders) => {
  const { matrix } = paleyTournament(n);
  const { count, listed } = withoutPause(optimaOf(matrix, identityOrder(n), 3));
  expect([count, listed.length]).toEqual([orders, 3 * n]);
  expectValidResult(matrix, { order: listed.subarray(2 * n), score });
});

test('a count beyond 2⁵³ is exact', () => {
  // A chain of two keeps half of all orders.
  const matrix = buildMatrix(20, (a, b) => Number(a === 7 && b === 3));
  expect(withoutPause(optimaOf(matrix, identityOrder(20))).count).toBe(factorial(20) / 2n);
});
