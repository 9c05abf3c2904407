import { describe, expect, test } from 'vitest';
import { read } from '../../testing/readText';
import { workbook } from '../../testing/workbook';

const lines = (...rows) => rows.join('\n');
const total = ({ rows }) => rows.flat().reduce((sum, flow) => sum + flow, 0);
const flowOf = ({ labels, rows }, from, to) => rows[labels.indexOf(from)][labels.indexOf(to)];
const NAMES = ['Ore', 'Tin', 'Pans', 'Pots', 'Lids', 'Wire'];
const flows = (a, seed = 0) =>
  NAMES.map((_, b) => 1 + ((17 * a * a + 29 * b + 7 * a * b * b + 13 * seed) % 83));
const TABLE = NAMES.map((_, a) => flows(a));

describe('items with only a row or only a column', () => {
  const COLUMNS = ['Snail', 'Perch', 'Pike', 'Otter'];
  const PREY = { Moss: '8,1,0,0', Snail: '0,5,2,0', Silt: '3,0,0,0', Perch: '0,1,7,4', Pike: '0,0,0,6' };
  const web = (order) => lines(`,${COLUMNS}`, ...order.map((name) => `${name},${PREY[name]}`));
  const orders = (names) =>
    names.length < 2
      ? [names]
      : names.flatMap((name, k) => orders(names.toSpliced(k, 1)).map((rest) => [name, ...rest]));

  test('are kept or offered, wherever they stand', async () => {
    for (const order of orders(Object.keys(PREY))) {
      const first = await read(web(order));
      const whole = first.choices.find(({ options }) => options.keepAll);
      if (whole) expect(first.notice).toMatch(/Ambiguous/);
      const reading = whole ? await read(web(order), whole.options) : first;
      expect([total(reading), flowOf(reading, 'Pike', 'Otter')], order.join()).toEqual([37, 6]);
    }
  });

  test('are kept in a rectangle that the user chose, but a total is not', async () => {
    const text = lines(',b,a,d,Total', 'a,9,4,2,15', 'c,3,8,1,12', 'b,5,6,7,18', 'e,1,0,2,3', 'f,2,2,0,4');
    const { labels, rows, notice } = await read(text, { block: 'B2:E6' });
    expect([labels.join(''), rows[0], notice]).toEqual([
      'acbefd',
      [4, 0, 9, 0, 0, 2],
      expect.stringContaining('"c", "e", "f", "d"'),
    ]);
  });
});

test('a block that is a small share of a large sheet is read, and other years are offered', async () => {
  const year = (y) =>
    ['Home', 'Abroad'].flatMap((origin, k) =>
      NAMES.map((name, a) => [y, `C${a}`, name, origin, ...flows(a, 2 * (y - 2000) + k), 99]),
    );
  const years = Array.from({ length: 20 }, (_, y) => year(2000 + y)).flat();
  const { rows, choices } = await read(
    lines(`Year,Code,Name,Origin,${NAMES.map((_, b) => `C${b}`)},Homes`, ...years),
  );
  expect([rows, choices[0].name, choices.at(-1).options.block]).toEqual([
    TABLE,
    'the table of Year "2001"',
    'E8:J13',
  ]);
});

test('codes mark a block above many other rows', async () => {
  const others = Array.from({ length: 150 }, (_, k) => [`gas ${'x'.repeat(k)}`, ...flows(k, 3), 7, k % 5]);
  const sectors = TABLE.map((row, a) => [`r${a + 1}`, ...row, 50, 60 + a]);
  expect(
    (await read(lines(`Code,${NAMES.map((_, b) => `c${b + 1}`)},Homes,Away`, ...sectors, ...others))).rows,
  ).toEqual(TABLE);
});

describe("one region's rows are paired with its own columns", () => {
  const REGIONS = ['North', 'East', 'South'];
  const body = NAMES.map((name, a) => [
    'East',
    `s${a + 1}`,
    name,
    ...flows(a, 1),
    ...flows(a),
    ...flows(a, 2),
  ]);

  test.each([
    [
      'in codes',
      [['Region', 'No', 'Name', ...REGIONS.flatMap((region) => NAMES.map((_, b) => `${region}_s${b + 1}`))]],
    ],
    [
      'above names',
      [
        ['', '', '', ...REGIONS.flatMap((region) => NAMES.map((_, b) => (b ? '' : region)))],
        ['Region', 'No', 'Name', ...REGIONS.flatMap(() => NAMES)],
      ],
    ],
  ])('%s', async (_, headers) => {
    const { rows, labels, choices } = await read(lines(...headers, ...body));
    expect([rows, labels, choices.length]).toEqual([TABLE, NAMES, 2]);
  });
});

test('captions that fill two rows stay above the rows that are asked for', async () => {
  const year = (y, seed) => NAMES.map((name, a) => [y, name, ...flows(a, seed)]);
  const text = lines(
    `Year,Name,${NAMES.map((_, b) => `C${b}`)}`,
    `Year,Name,${NAMES}`,
    ...year(2030, 1),
    ...year(2031, 0),
  );
  expect((await read(text, { where: [{ column: 'Year', value: '2031' }] })).rows).toEqual(TABLE);
});

test.each(['columns', 'rows'])('a table whose %s run over several sheets is read as one', async (axis) => {
  const whole = [['', ...NAMES], ...NAMES.map((name, a) => [name, ...TABLE[a]])];
  const part = (cells, start) => [cells[0], ...cells.slice(start + 1, start + 4)];
  const page = (start) => (axis === 'rows' ? part(whole, start) : whole.map((row) => part(row, start)));
  const bytes = workbook({ One: page(0), Two: [['Continued'], ...page(3)] });
  const reading = await read(bytes);
  expect([reading.rows, reading.labels, reading.notice]).toEqual([TABLE, NAMES, '']);
  expect((await read(bytes, reading.options)).rows).toEqual(TABLE);
  expect((await read(bytes, { sheet: 'Two' })).labels).toEqual(NAMES.slice(3));
});
