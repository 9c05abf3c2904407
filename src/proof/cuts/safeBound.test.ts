import fc from 'fast-check';
import { expect, test } from 'vitest';
import '../../testing/oracles';
import { safeBound } from './safeBound';

const free = (cost) => ({ cost, lower: 0, upper: 1 });

test('rounds a fractional bound up, and noise in the multipliers never past it', () => {
  const rows = [
    [0, 1],
    [1, 2],
    [2, 0],
  ].map((columns) => ({ columns, signs: [1, 1], least: 1 }));
  expect(safeBound([1, 1, 1].map(free), rows, [0.5, 0.5, 0.5]).bound).toBe(2);
  expect(safeBound([2, 2, 2].map(free), rows, [1 + 1e-7, 1 + 1e-7, 1 + 1e-7]).bound).toBe(3);
});

test('the bound and the forced values hold for any multipliers at all', () => {
  const column = fc
    .tuple(fc.nat(9), fc.constantFrom([0, 1], [0, 1], [0, 0], [1, 1]))
    .map(([cost, [lower, upper]]) => ({ cost, lower, upper }));
  const row = fc.record({
    columns: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 3, maxLength: 3 }),
    signs: fc.array(fc.constantFrom(1, -1), { minLength: 3, maxLength: 3 }),
    least: fc.integer({ min: -1, max: 1 }),
    multiplier: fc.oneof(
      fc.double(),
      fc.nat(90).map((tenths) => tenths / 10),
    ),
  });
  const columns = fc.array(column, { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(columns, fc.array(row, { maxLength: 4 }), (columns, rows) => {
      const { bound, forcedBelow } = safeBound(
        columns,
        rows,
        rows.map(({ multiplier }) => multiplier),
      );
      for (let bits = 0; bits < 16; bits++) {
        const z = columns.map((_, j) => (bits >> j) & 1);
        const activity = (row) => row.columns.reduce((sum, j, k) => sum + row.signs[k] * z[j], 0);
        if (columns.some(({ lower, upper }, j) => z[j] < lower || z[j] > upper)) continue;
        if (rows.some((row) => activity(row) < row.least)) continue;
        const cost = columns.reduce((sum, column, j) => sum + column.cost * z[j], 0);
        expect(bound).toBeLessThanOrEqual(cost);
        for (const { column, value } of forcedBelow(cost + 1)) expect(z[column]).toBe(value);
      }
    }),
    { numRuns: 1000 },
  );
});
