import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildMatrix } from '../../../core/matrix';
import { pasted } from './pastedCells';
import { blankMatrix, checked, grown, plainNumber, typedOf, withCell, withoutItem } from './typedMatrix';

const first = { row: 0, column: 0 };
const firstLabel = { row: 0, column: -1 };

test('a table comes back from the editor with the same numbers', () => {
  const entries = fc.array(fc.integer({ min: -1e9, max: 1e9 }), { minLength: 25, maxLength: 25 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 5 }), fc.nat(6), entries, (n, decimals, flows) => {
      const matrix = buildMatrix(n, (a, b) => flows[a * 5 + b]);
      const labels = Array.from({ length: n }, (_, item) => `Item ${item}`);
      const { table } = checked(typedOf({ title: 'T', subject: 'wins', labels, decimals, matrix }));
      expect([table.title, table.subject, table.labels]).toEqual(['T', 'wins', labels]);
      expect(table.matrix.flows.map((flow) => flow * 10 ** (decimals - table.decimals))).toEqual(
        matrix.flows,
      );
    }),
    { seed: 4 },
  );
});

test.each([
  ['0,5', '0.5'],
  [',5', '0.5'],
  ['1,500', '1500'],
  ['1.234,5', '1234.5'],
  [' (3) ', '-3'],
  ['-', ''],
  ['3 apples', undefined],
])('%s is understood as %s', (text, plain) => expect(plainNumber(text)).toBe(plain));

test('a bad cell is named by its row and column', () => {
  const at = { row: 1, column: 2 };
  expect(checked(withCell(blankMatrix, at, 'many'))).toEqual({
    at,
    problem: expect.stringMatching(/^Row "B", column "C": "many" is not a number\. Write/),
  });
});

test('an item leaves with its row and column, and its name is free again', () => {
  const typed = withoutItem(pasted(blankMatrix, first, '1\t2\t3\n4\t5\t6\n7\t8\t9'), 1);
  expect(typed.cells.map(String)).toEqual(['1,3,', '7,9,', ',,']);
  expect(grown(typed, 4).labels).toEqual(['A', 'C', 'D', 'B']);
});

test('pasted numbers land at the cursor and add the items that they need', () => {
  const { cells } = pasted(blankMatrix, { row: 3, column: 2 }, '1,500\t0,25\r\n3\t4\r\n');
  expect(cells.slice(3).map((row) => row.join('|'))).toEqual(['||1.500|0.25|', '||3|4|']);
  expect(pasted(blankMatrix, firstLabel, '0\t1\n2\t0')).toEqual(pasted(blankMatrix, first, '0 1\n2 0'));
});

test('a pasted column names the items, and a whole table replaces them', () => {
  expect(pasted(blankMatrix, firstLabel, 'Ann Lee\nBob').labels).toEqual(['Ann Lee', 'Bob', 'C', 'D']);
  const { labels, cells } = pasted(blankMatrix, { row: 2, column: 2 }, '\tx\ty\nx\t\t1\ny\t2\t');
  expect([labels, cells.map(String)]).toEqual([
    ['x', 'y'],
    [',1', '2,'],
  ]);
});

test('cells that do not fit the grid are left to the readers', () => {
  expect(pasted(blankMatrix, first, 'a\tb\t1\nb\tc\t2')).toBeUndefined();
  expect(pasted(blankMatrix, first, '1\n'.repeat(31))).toBeUndefined();
});
