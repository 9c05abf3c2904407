import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kendallDistance, startOf } from '../../core/order';
import { precedenceOf } from '../../core/conditions';
import { anyMatrix, bruteMoves, bruteScore, expectValidResult, moved } from '../../testing/oracles';
import { towards } from './tidied';

test('it keeps the score and a condition, and leaves no free move that comes nearer', () => {
  fc.assert(
    fc.property(anyMatrix(7), fc.nat(), (matrix, seed) => {
      const [from, goal] = [1, 2].map((run) => startOf(matrix.n, seed, run));
      const precedence = precedenceOf(
        matrix.n,
        matrix.n > 2 ? { before: [[from[0], from[2]]] } : { top: from[0] },
      );
      const order = towards(matrix, from, goal, precedence);
      expectValidResult(matrix, { order, score: bruteScore(matrix, from) });
      expect(precedence.allows(order)).toBe(true);
      for (const move of bruteMoves(matrix, order)) {
        const next = Int32Array.from(moved(order, move.from, move.to));
        if (move.gain === 0 && precedence.allows(next))
          expect(kendallDistance(next, goal)).toBeGreaterThanOrEqual(kendallDistance(order, goal));
      }
    }),
  );
});
