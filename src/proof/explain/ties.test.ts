import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startOf } from '../../core/order';
import { anyMatrix, bruteScore, moved } from '../../testing/oracles';
import { tiedNeighbours } from './ties';

test('lists exactly the swaps of neighbours that keep the score', () => {
  fc.assert(
    fc.property(anyMatrix(), (matrix) => {
      const order = startOf(matrix.n, 1, 1);
      const keepsScore = (p) => bruteScore(matrix, moved(order, p, p + 1)) === bruteScore(matrix, order);
      expect(tiedNeighbours(matrix, order)).toEqual([...Array(matrix.n - 1).keys()].filter(keepsScore));
    }),
  );
});
