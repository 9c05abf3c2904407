import fc from 'fast-check';
import { expect, test } from 'vitest';
import { offDiagonalTotal } from '../../core/matrix';
import { Random } from '../../core/random';
import { doubtText, roundingDoubt } from '../../core/rounding';
import { decimalText } from '../../core/table';
import { bruteOptimum } from '../../testing/oracles';
import { read } from '../../testing/readText';
import { matrixCsv } from '../writers/csvExport';
import { exactMatrix } from './exactMatrix';
import { fromFragment, toFragment } from '../stored/fragment';
import { readSavedTable, savedTableText, toSavedTable } from '../stored/savedTable';

const SWAMPED = 'from,to,weight\np,q,3\nq,r,4\nr,p,9\np,s,2e21\n';
const tableOf = async (text, options?) => (await read(text, options)).table;
const doubtAtBest = (table) => roundingDoubt(table, bruteOptimum(table.matrix));

function floats(n, acyclic = false) {
  const random = new Random(n);
  const lines = ['from,to,weight'];
  for (let a = 0; a < n; a++)
    for (let b = 0; b < n; b++) if (!acyclic || a < b) lines.push(`n${a},n${b},${random.next() / 7e6}`);
  return lines.join('\n');
}

test('the error covers all that was dropped, by exact arithmetic', () => {
  const term = fc.tuple(fc.bigInt(-(10n ** 19n), 10n ** 19n), fc.integer({ min: -40, max: 12 }));
  fc.assert(
    fc.property(fc.array(term, { minLength: 9, maxLength: 9 }), (terms) => {
      const { matrix, decimals, rounding } = exactMatrix(3, (add) =>
        terms.forEach(([digits, power], cell) => add(Math.floor(cell / 3), cell % 3, `${digits}e${power}`)),
      );
      const dropped = terms.reduce((sum, [digits, power], cell) => {
        const kept = BigInt(matrix.flows[cell]) * 10n ** BigInt(40 - decimals);
        const error = cell % 4 === 0 ? 0n : digits * 10n ** BigInt(40 + power) - kept;
        return sum + (error < 0n ? -error : error);
      }, 0n);
      expect(rounding !== undefined).toBe(dropped > 0n);
      expect(rounding?.error ?? 0).toBeGreaterThanOrEqual((Number(dropped) / 1e40) * (1 - 1e-11));
      expect(rounding?.error ?? 0).toBeLessThanOrEqual(6.001 * 10 ** -decimals);
    }),
    { numRuns: 500 },
  );
});

test('one huge entry leaves all the others in doubt, and keeps its real size', async () => {
  const { table, rows, notice } = await read(SWAMPED);
  expect([doubtAtBest(table), rows[0][3]]).toEqual([16, 2e21]);
  expect(notice).toMatch(/units of 1e6.*more than 16\./);
});

test.each(['1e-30', '1e-400'])('entries of %s leave a doubt', async (tiny) => {
  expect(doubtAtBest(await tableOf(`from,to,weight\np,q,${tiny}\nq,p,0\n`))).toBeGreaterThan(0);
});

test('17-digit floats leave no doubt, even where nothing runs backward', async () => {
  for (const text of [floats(8), floats(8, true)]) {
    const table = await tableOf(text);
    expect([table.rounding.error > 0, doubtAtBest(table)]).toEqual([true, 0]);
  }
});

test('the doubt ends at a billionth of the score', () => {
  const table = { decimals: 2, rounding: { error: 0.5, zeroIsExact: true } };
  expect([4.9e10, 5.1e10, -5.1e10].map((score) => roundingDoubt(table, score))).toEqual([0.5, 0, 0]);
});

test('a doubt is never written smaller than it is', () => {
  expect([22, 22.01, 0.9991, 1.234e-13].map(doubtText)).toEqual(['22', '22.1', '1', '1.24e-13']);
});

test('the diagonal costs no precision, and survives every export', async () => {
  const { table, rows, notices } = await read(',x,y\nx,7e40,0.25\ny,1.5,3\n');
  expect([rows.flat(), notices, table.rounding]).toEqual([[7e40, 0.25, 1.5, 3], [], undefined]);
  expect(decimalText(offDiagonalTotal(table.matrix), table.decimals)).toBe('1.75');
  expect(fromFragment(toFragment(table))).toEqual(table);
  expect((await read(matrixCsv(table, Int32Array.of(0, 1)))).rows).toEqual(rows);
});

test('a diagonal that no float can hold is left out, and that is said', async () => {
  const { rows, leftOut } = await read(',x,y\nx,1e308,0.25\ny,1.5,3\n');
  expect([rows.flat(), leftOut.join()]).toEqual([[0, 0.25, 1.5, 3], expect.stringMatching(/diagonal.*x/)]);
});

test('the rounding travels with a file and a link, and outlasts a change of the table', async () => {
  const table = await tableOf(SWAMPED);
  expect(toFragment(table)).toMatch(/^table2\./);
  expect(fromFragment(toFragment(table))).toEqual(table);
  for (const options of [{}, { transpose: true }, { drop: ['s'] }])
    expect(doubtAtBest(await tableOf(savedTableText(table), options))).toBe(16);
});

test('an exact table is still written as version 1', async () => {
  const table = await tableOf('from,to,weight\np,q,0.5\nq,p,4\n');
  expect([toSavedTable(table).version, toFragment(table).slice(0, 7)]).toEqual([1, 'table1.']);
});

test('a record and a link of version 2 open', () => {
  const { table } = readSavedTable(
    '{"format":"econ-order","version":2,"table":{"title":"Wall","subject":"plain","labels":["p","q"],"decimals":-6,"rounding":{"error":3,"zeroIsExact":false},"flows":[1e+30,2000000000000000,0,0]}}',
  );
  expect([table.decimals, doubtAtBest(table), ...table.matrix.flows]).toEqual([-6, 3, 1e30, 2e15, 0, 0]);
  const link =
    'table2.eJxVzLEOgkAQBNB_mdYlQUgsrrfwCywMxQKLObPc4d6hRsK_myudajLJvA1TtJkzHGSIoYo2ioHwEks-BriGkLlXgduQfS4FV1YFIa39Q4ZyXZR9AEG5F01wNywgPNERRhn8zGWsTgSLaxh9uBdNzKLBtYSvWLyk84cLNrEm2QmTxnehjnJoa2rq_1BNdbfvPzt0O30';
  expect(fromFragment(link)).toEqual(table);
});
