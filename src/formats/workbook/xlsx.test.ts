import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { read } from '../../testing/readText';
import { rowXml, workbook, workbookParts } from '../../testing/workbook';
import { MAX_BYTES } from '../limits';

const matrix = (there, back) => [
  ['', 'a', 'b'],
  ['a', 0, there],
  ['b', back, 0],
];

test('flows are preferred to notes and coefficients, and any sheet can be chosen', async () => {
  const bytes = workbook({ Notes: [['Read me']], Shares: matrix(0.1, 0.1 + 0.2), 'R&D': matrix(10, 30) });
  const reading = await read(bytes);
  expect([reading.options.sheet, reading.rows[1][0], reading.view.sheets]).toEqual([
    'R&D',
    30,
    ['Notes', 'Shares', 'R&D'],
  ]);
  expect(reading.notice).toMatch(/B2:C3 on sheet "Shares"/);
  for (const sheet of ['shares', '2']) expect((await read(bytes, { sheet })).table.matrix.flows[2]).toBe(3);
  await expect(read(bytes, { sheet: 'Notes' })).rejects.toMatchObject({
    advice: { view: { sheet: 'Notes' }, helps: ['sheet'] },
  });
  await expect(read(bytes, { sheet: 'Other' })).rejects.toThrow(/Choose one of "Notes"/);
});

test('flows are preferred to a supply table', async () => {
  const supply = [
    ['', 'a', 'b'],
    ['a', 900, 4],
    ['b', 7, 800],
  ];
  expect((await read(workbook({ First: supply, Second: matrix(10, 30) }))).options.sheet).toBe('Second');
});

test('shared strings, rich text, prefixes and formulas', async () => {
  const strings =
    '<si><r><t>Co</t></r><r><t>al &#x1F525;</t></r></si><si><t>農業</t><rPh><t>ノウギョウ</t></rPh></si>';
  const ends = '<c t="s"><v>0</v></c><x:c t="s"><x:v>1</x:v></x:c>';
  const rows = `<row>${ends}<c><f>1+1</f><v>2</v></c></row><row>${ends}<c><v>0</v></c></row>`;
  const reading = await read(zipSync(workbookParts({ Edges: rows }, strings)));
  expect([reading.labels, reading.rows[0]]).toEqual([
    ['Coal 🔥', '農業'],
    [0, 2],
  ]);
});

test('a label that is merged over several rows stands in each', async () => {
  const rows = [
    ['from', 'to', 'value'],
    ['a', 'b', 1],
    ['', 'c', 2],
    ['b', 'a', 3],
  ]
    .map(rowXml)
    .join('');
  const parts = workbookParts({ Trade: rows }, '', '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>');
  expect((await read(zipSync(parts))).rows.join(' ')).toBe('0,1,2 3,0,0 0,0,0');
});

test('totals that were stored as zeros, for want of computing, are left out', async () => {
  const rows = [
    ['', 'a', 'b', 'Total'],
    ['a', 1, 2, 0],
    ['b', 3, 4, 0],
    ['Total', 0, 0, 0],
  ];
  expect((await read(workbook({ Flows: rows }))).labels).toEqual(['a', 'b']);
});

test('a zip bomb is refused, whatever size it declares', async () => {
  const parts = { ...workbookParts({ Large: '' }), 'xl/worksheets/0.xml': new Uint8Array(MAX_BYTES + 1) };
  const bytes = Buffer.from(zipSync(parts, { level: 1 }));
  await expect(read(bytes)).rejects.toThrow(/once unpacked.*50 MB/);
  bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x01\x02') + 24);
  await expect(read(bytes)).rejects.toThrow(/once unpacked.*50 MB/);
});

test('other archives and cut files are refused', async () => {
  await expect(read(zipSync({ 'table.csv': strToU8('a,b') }))).rejects.toThrow(/a zip archive/);
  await expect(read(workbook({ Flows: matrix(1, 2) }).slice(0, -30))).rejects.toThrow(/damaged/);
});
