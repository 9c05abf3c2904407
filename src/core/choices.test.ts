import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyMatrix, bruteMoves, moved } from '../testing/oracles';
import { choicesFrom, choicesInSlices } from './choices';
import { descend } from './descent';
import { buildMatrix } from './matrix';
import { startOf } from './order';
import { descentMethods } from './scan';

test('the choices hold every gain, count distinct improving moves, and mark what each descent does', () => {
  fc.assert(
    fc.property(anyMatrix(7), fc.integer(), (matrix, seed) => {
      const order = startOf(matrix.n, seed, 1);
      const choices = choicesFrom(matrix, order);
      const moves = bruteMoves(matrix, order);
      for (const { from, to, gain } of moves) expect(choices.gains[from * matrix.n + to]).toBe(gain);
      const better = moves
        .filter(({ gain }) => gain > 0)
        .map(({ from, to }) => moved(order, from, to).join());
      expect(choices.improving).toBe(new Set(better).size);
      for (const method of descentMethods)
        expect(choices[method]).toEqual(descend(matrix, order, method).next().value);
    }),
  );
});

test('a large matrix is gone through in slices, and a small one at once', () => {
  const pauses = (n) =>
    [
      ...choicesInSlices(
        buildMatrix(n, (a, b) => (a * b + a) % 7),
        startOf(n, 0, 1),
      ),
    ].length;
  expect([79, 300, 1000].map(pauses)).toEqual([0, 0, 100]);
});
