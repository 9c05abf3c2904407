import fc from 'fast-check';
import { expect, test } from 'vitest';
import '../../testing/oracles';
import { heaviestPassings } from './heaviestPassings';

const sum = (parts) => parts.reduce((total, { gain }) => total + gain, 0);

test('the rows of a move fit, add up to its gain, and hide no passing that weighs more than one on show', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -9, max: 9 })), fc.integer({ min: 2, max: 8 }), (gains, rows) => {
      const passed = gains.map((gain, item) => ({ item, gain }));
      const { shown, rest } = heaviestPassings(passed, rows);
      const all = rest ? [...shown, rest] : shown;
      expect([all.length, sum(all)]).toEqual([Math.min(rows, passed.length), sum(passed)]);
      const hidden = passed.filter((passing) => !shown.includes(passing));
      expect(hidden).toHaveLength(rest?.count ?? 0);
      for (const { gain } of shown)
        expect(hidden.filter((other) => Math.abs(other.gain) > Math.abs(gain))).toEqual([]);
    }),
  );
});
