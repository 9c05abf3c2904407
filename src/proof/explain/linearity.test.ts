import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyMatrix, bruteScore, everyOrder } from '../../testing/oracles';
import { chanceOf, linearityOf } from './linearity';

test('the share and its spread are those over every order', () => {
  fc.assert(
    fc.property(anyMatrix(6), (matrix) => {
      const entries = matrix.flows.filter((_, cell) => cell % (matrix.n + 1) > 0);
      const chance = chanceOf(matrix);
      expect(chance !== undefined).toBe(entries.every((flow) => flow >= 0) && entries.some(Boolean));
      if (!chance) return;
      const shares = everyOrder(matrix.n).map((order) => linearityOf(chance, bruteScore(matrix, order)));
      const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
      expect(mean(shares)).toBeCloseTo(0.5, 9);
      expect(Math.sqrt(mean(shares.map((share) => (share - 0.5) ** 2)))).toBeCloseTo(chance.deviation, 9);
    }),
  );
});
