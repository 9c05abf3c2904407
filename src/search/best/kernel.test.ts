import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildMatrix } from '../../core/matrix';
import { identityOrder } from '../../core/order';
import { anyMatrix } from '../../testing/oracles';
import { SearchState } from '../searchState';
import { search } from '../search';
import { simdKernel } from './simdKernel';

const hasKernel = (matrix) =>
  simdKernel(new SearchState(matrix, 0, 0), identityOrder(matrix.n), 1) !== undefined;

function expectSameSearch(matrix, seed, mems) {
  const [vector, plain] = [true, false].map((simd) => [
    ...search(matrix, { method: 'best', seed, mems, simd }),
  ]);
  expect(vector).toEqual(plain);
}

test('vectors change neither the orders nor the mems', () => {
  fc.assert(
    fc.property(anyMatrix(50), fc.nat(), (matrix, seed) => expectSameSearch(matrix, seed, 3e6)),
    { numRuns: 50 },
  );
});

test('the vector kernel serves up to the edge of 32 bits, and no further', () => {
  // Item 0 prefers to precede all 16 others, which form cycles among themselves.
  const withRowSum = (sum) =>
    buildMatrix(17, (a, b) => (a === 0 ? (b === 1 ? sum - 15 * 2 ** 27 : 2 ** 27) : b && (a * b * b) % 7));
  expect(hasKernel(withRowSum(2 ** 31 - 1))).toBe(true);
  expect(hasKernel(withRowSum(2 ** 31))).toBe(false);
  expectSameSearch(withRowSum(2 ** 31 - 1), 0, 2e6);
});
