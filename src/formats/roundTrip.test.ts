import fc from 'fast-check';
import { zlibSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../core/inputError';
import { matrixOfRows, submatrix } from '../core/matrix';
import { startOf } from '../core/order';
import { decimalText, subjects } from '../core/table';
import { anyMatrix } from '../testing/oracles';
import { read } from '../testing/readText';
import { csvText, exact, matrixCsv, orderCsv } from './writers/csvExport';
import { fromFragment, toFragment } from './stored/fragment';
import { MAX_BYTES } from './limits';
import { fromSavedTable, savedTableText, toSavedTable } from './stored/savedTable';

const awkward = [
  '',
  ' ',
  '1',
  '-1',
  'Total',
  'NA',
  '=1+1',
  "'=x",
  "'",
  '@a',
  '\tb',
  'a\nb',
  'a\rb',
  'a\r\nb',
  '"',
  'a,b',
  'a;b;c;d',
  '#',
  'a>b',
  '<b>',
  '1,5',
];
const anyLabel = fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: 'grapheme', maxLength: 6 }));
const anyTable = anyMatrix(6).chain((matrix) =>
  fc.record(
    {
      title: anyLabel,
      subject: fc.constantFrom(...subjects),
      labels: fc.array(anyLabel, { minLength: matrix.n, maxLength: matrix.n }),
      matrix: fc.constant(matrix),
      decimals: fc.integer({ min: 0, max: 9 }),
    },
    { noNullPrototype: true },
  ),
);
const small = {
  title: 'Two',
  subject: 'plain',
  labels: ['a', '=b'],
  matrix: matrixOfRows([
    [0, 2 ** 53 - 4],
    [-3, 0],
  ]),
  decimals: 3,
};
const entriesOf = (matrix, decimals) => Array.from(matrix.flows, (flow) => decimalText(flow, decimals));

test('an exported matrix reads back the same, in its new order', async () => {
  const property = fc.asyncProperty(anyTable, fc.nat(), async (table, seed) => {
    const order = startOf(table.matrix.n, seed, 1);
    const { table: back } = await read(matrixCsv(table, order));
    expect(back.labels).toEqual(Array.from(order, (item) => table.labels[item].replace(/\r\n?/g, '\n')));
    expect(entriesOf(back.matrix, back.decimals)).toEqual(
      entriesOf(submatrix(table.matrix, order), table.decimals),
    );
  });
  await fc.assert(property, { numRuns: 500, examples: [[small, 0]] });
});

test('text that looks like a formula stays text, and numbers stay numbers', () => {
  expect(csvText([['=1', '-2', -2, exact(-1250, 3), 'a "b"']])).toBe(`'=1,'-2,-2,-1.25,"a ""b"""\n`);
  expect(orderCsv(small, Int32Array.of(1, 0))).toBe("position,label,input row\n1,'=b,2\n2,a,1\n");
});

test('a saved file and a fragment give the table back', async () => {
  const property = fc.asyncProperty(anyTable, async (table) => {
    const reading = await read(savedTableText(table, 'view=solve&t=3'));
    expect([reading.table, reading.link]).toEqual([table, 'view=solve&t=3']);
    expect(toFragment(table)).toMatch(/^[\w.-]+$/);
    expect(fromFragment(`#${toFragment(table)}`)).toEqual(table);
  });
  await fc.assert(property, {
    examples: [[{ ...small, sectors: [0.5, -1].map((endUse) => ({ branch: ['Goods'], endUse })) }]],
  });
});

test.each([
  { title: 1 },
  { subject: 'cats' },
  { labels: ['a', 2] },
  { labels: [] },
  { decimals: -400 },
  { rounding: { error: -1, zeroIsExact: true } },
  { rounding: { error: 1 } },
  { rounding: null },
  { decimals: 400 },
  { flows: [0, 1, 2] },
  { flows: [0, 0.5, 0, 0] },
  { flows: [0, 2 ** 52, -(2 ** 52), 0] },
  { sectors: [{}, {}] },
])('a saved table with %j is refused', (change) => {
  const saved = toSavedTable(small);
  expect(() => fromSavedTable({ ...saved, table: { ...saved.table, ...change } })).toThrow(InputError);
});

test('later versions are named as such', () => {
  expect(() => fromSavedTable({ ...toSavedTable(small), version: 3 })).toThrow(/newer/);
  expect(() => fromFragment('table3.abcdefgh')).toThrow(/another version/);
});

test('a fragment that is cut, changed or too large is refused', () => {
  const fragment = toFragment(small);
  for (let at = 0; at < fragment.length - 1; at++) {
    expect(() => fromFragment(fragment.slice(0, at))).toThrow(InputError);
    if (at > 10)
      expect(() =>
        fromFragment(fragment.slice(0, at) + (fragment[at] === 'A' ? '_' : 'A') + fragment.slice(at + 1)),
      ).toThrow(InputError);
  }
  const bomb = Buffer.from(zlibSync(new Uint8Array(MAX_BYTES + 1), { level: 1 })).toString('base64url');
  expect(() => fromFragment(`table1.${bomb}`)).toThrow(/50 MB/);
});
