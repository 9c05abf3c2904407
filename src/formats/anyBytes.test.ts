import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fieldFiles } from '../testing/fieldFiles';
import { messyTable } from '../testing/messyTable';
import { odsNumber, odsParts, odsRow, odsText, xls } from '../testing/otherWorkbooks';
import { workbook } from '../testing/workbook';
import { tryReadTable } from './read';
import { layouts } from './reading';
import { fromSavedTable, toSavedTable } from './stored/savedTable';

const settings = { seed: 1985, numRuns: 1500 };
const BOOK = workbook({
  Flows: [
    ['', 'a', 'b'],
    ['a', 0, 1.5],
    ['b', 2, 0],
  ],
});
const VALID = [
  'Title\n3\n0 1 2\n3 0 4\n5 6 0\n',
  'c graph\np sp 3 2\na 1 2 5\na 2 3 1\n',
  '%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 1.5\n3 1 -2e3\n',
  '# NUMBER ALTERNATIVES: 3\n# ALTERNATIVE NAME 1: A\n2: 1,{2,3}\n1: 3,1\n',
  '2\n1,A\n2,B\n3,3,2\n2,1,2\n1,2,1\n',
  '3 3\n1 2 5\n2 3 1\n3 1 2\n',
  'a -> b: 2, b -> c\nd\n',
  'a: b c\nb: a\n',
  'a 1-0 b c\nb c - a 2:2\n',
  ',a,b,c\na,x,1-0,2-2\nb,0-3,x,\nc,1-1,4-0,x\n',
  'w,b,c,d\na,3,2,5\nb,0,4,1\nc,1,0,2\n',
  '2,a,b,c\n7,b,c,a\n',
  'a,b,c\n1,2,3\n2,1,3\n',
  '2: A>B=C\nC>A\n',
  'from,to,weight\na,b,1\nb,c,2.5\nc,a,3\n',
  'Home,FT,Away\na,1-0,b\nb,2–2,c\n',
  '{"format":"econ-order","version":1,"table":{"title":"","subject":"plain","labels":["a"],"decimals":0,"flows":[1]}}',
].map((text) => strToU8(text));

const anyColumn = fc.constantFrom('A', 'B', 'C', '2', 'ZZ', '');
const anyOptions = fc.oneof(
  fc.constant({}),
  fc.record(
    {
      layout: fc.constantFrom(...layouts),
      block: fc.constantFrom('A1:B2', 'B2:D4', 'A1:A1', 'C3:ZZZ999999', '?'),
      from: anyColumn,
      weight: anyColumn,
      labels: anyColumn,
      header: fc.boolean(),
      transpose: fc.boolean(),
      decimalMark: fc.constantFrom('.', ','),
    },
    { requiredKeys: [] },
  ),
);

function mutated(files) {
  const insert = fc.oneof(
    fc.uint8Array({ maxLength: 2 }),
    fc.constantFrom(...'0 9 , ; " - . e \n \t { 99999'.split(' '), ' ').map((text) => strToU8(text)),
  );
  const edits = fc.array(fc.tuple(fc.nat(5000), fc.nat(4), insert), { minLength: 1, maxLength: 4 });
  return fc.tuple(fc.constantFrom(...files), edits).map(([file, changes]) => {
    const bytes = [...file];
    for (const [at, count, added] of changes) bytes.splice(at % (bytes.length + 1), count, ...added);
    return Uint8Array.from(bytes);
  });
}

const anyCell = fc.constantFrom(
  '',
  '',
  '0',
  '1',
  '2',
  '3',
  '-',
  '1,5',
  '2.5',
  '1e308',
  '1e-320',
  'a',
  'b',
  'c',
  'Total',
  'to',
  'from',
  '1-0',
  'x',
  '½',
  'W',
  '#',
);
const anySheet = fc
  .tuple(fc.array(fc.array(anyCell, { maxLength: 6 }), { maxLength: 7 }), fc.constantFrom(';', '\t', ' '))
  .map(([rows, delimiter]) => strToU8(rows.map((row) => row.join(delimiter)).join('\n')));
const ODS = odsParts([odsRow([odsText('a'), odsText('b'), odsNumber(2)], 'table:number-rows-repeated="2"')]);
const anyPart = fc.oneof(
  ...[unzipSync(BOOK), ODS].flatMap((parts) =>
    Object.entries(parts).map(([name, xml]) =>
      mutated([xml]).map((bytes) => zipSync({ ...parts, [name]: bytes }, { level: 0 })),
    ),
  ),
);
// Bytes are replaced, since one more or less would shift every record.
const anyXls = fc
  .tuple(
    fc.constantFrom(
      ...['biff8', 'biff5', 'biff2'].map((version) =>
        xls(
          [
            ['a', 'b', 1],
            ['b', 'c', 2.5],
          ],
          version,
        ),
      ),
    ),
    fc.array(fc.tuple(fc.nat(5000), fc.nat(255)), { minLength: 1, maxLength: 8 }),
  )
  .map(([file, changes]) => changes.reduce((bytes, [at, byte]) => bytes.with(at % bytes.length, byte), file));
const messy = [...Array(60).keys()]
  .map((seed) => messyTable(seed).bytes)
  .filter(({ length }) => length < 2000);

test.each([
  ['any bytes', fc.uint8Array({ maxLength: 200 })],
  ['any cells', anySheet],
  ['damaged text files', mutated(VALID)],
  ['damaged tables', mutated([BOOK, ...messy])],
  ['damaged files of the field', mutated(Object.values(fieldFiles).map((text) => strToU8(text)))],
  ['damaged parts of a workbook', anyPart],
  // Fewer, since a damaged count or row number can make much work.
  ['damaged xls files', anyXls, 200],
])('%s give a valid table or a clear refusal', async (_, files, numRuns = settings.numRuns) => {
  const property = fc.asyncProperty(files, anyOptions, async (bytes, options) => {
    const result = await tryReadTable(bytes, 'file', options);
    if ('error' in result) expect(result.error).toMatch(/\. [A-Z][^]*\.$/);
    else expect(fromSavedTable(toSavedTable(result.table)).table.labels).toHaveLength(result.table.matrix.n);
  });
  await fc.assert(property, { ...settings, numRuns });
});
