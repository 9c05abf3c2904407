import { CFB } from '@e965/xlsx';
import { strFromU8, strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { ods, odsNumber, odsRow, odsText, xls } from '../../testing/otherWorkbooks';
import { read } from '../../testing/readText';
import { rowXml, workbookParts } from '../../testing/workbook';
import { MAX_BYTES } from '../limits';
import { span } from '../text/sampling';
import { meaningOfCode } from './numberFormat';
import { openWorkbook } from './openWorkbook';

async function opened(bytes) {
  const [{ grid, notices }] = (await openWorkbook(bytes, () => {})).sheets;
  const cells = span(0, grid.height).map((row) =>
    span(0, grid.widthOf(row)).map((column) => grid.cell(row, column)),
  );
  return { cells, notice: notices.join('\n') };
}

const MATRIX = [
  ['', 'Kiln', 'Forêt'],
  ['Kiln', 0, 1.5],
  ['Forêt', 4, 0],
];

test.each([
  [
    'amount',
    ['General', '0.00', '#,##0 "days"', '0.0\\ \\h', '[Red]0;[Blue]-0', '0.00E+00', '@', '_-* #,##0 DM', ''],
  ],
  [
    'date',
    ['d-mmm', 'yyyy', 'mmm-yy', '[$-F800]dddd\\,\\ mmmm', 'dd/mm/yyyy hh:mm', 'yyyy"年"m"月"', 'm/d;@'],
  ],
  ['time', ['h:mm', '[h]:mm:ss', 'mm:ss.0', 'hh:mm:ss\\ AM/PM', '[mm]', '[$-409]h:mm;@']],
])('number formats that mean %s', (meaning, codes) => {
  expect(codes.filter((code) => meaningOfCode(code) !== meaning)).toEqual([]);
});

describe('xlsx', () => {
  const STYLES =
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm:ss"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>' +
    '<cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/><xf numFmtId="4"/></cellXfs>' +
    '<dxfs><dxf><numFmt numFmtId="4" formatCode="d/m"/></dxf></dxfs></styleSheet>';
  function book(rows, settings = '') {
    const parts = workbookParts({ Flows: rows });
    const main = strFromU8(parts['xl/workbook.xml']).replace('<sheets>', `${settings}<sheets>`);
    return zipSync({ ...parts, 'xl/workbook.xml': strToU8(main), 'xl/styles.xml': strToU8(STYLES) });
  }
  const styled = (style, value) => `<c s="${style}"><v>${value}</v></c>`;
  const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;

  test('dates and times are text, and amounts are numbers', async () => {
    const row = [
      styled(1, 36526),
      styled(1, 36526.75),
      styled(2, 25 / 24 + 20 / 1440),
      styled(2, 61 / 86400),
      styled(3, 7),
      styled(0, 8),
    ];
    const iso = '<c t="d"><v>2001-02-03T00:00:00Z</v></c>';
    expect((await opened(book(`<row>${row.join('')}${iso}</row>`))).cells).toEqual([
      ['2000-01-01', '2000-01-01 18:00', '25:20', '0:01:01', 7, 8, '2001-02-03'],
    ]);
    const mac = book(`<row>${styled(1, 366)}</row>`, '<workbookPr date1904="1"/>');
    expect((await opened(mac)).cells).toEqual([['1905-01-01']]);
  });

  test('a date is no weight', async () => {
    const games = ['ab', 'bc', 'ab', 'ca'].map(
      ([won, lost], k) => `<row>${text(won)}${text(lost)}${styled(1, 45000 + 9 * k)}</row>`,
    );
    expect((await read(book(games.join('')))).rows.join(' ')).toBe('0,2,0 0,0,1 1,0,0');
  });

  test('scores that became times are scores again', async () => {
    const score = (scored, conceded) => styled(2, scored / 24 + conceded / 1440);
    const rows = [
      ['<c/>', text('Elm'), text('Oak'), text('Yew')],
      [text('Elm'), '<c/>', score(4, 2), score(0, 0)],
      [text('Oak'), score(1, 1), '<c/>', score(0, 5)],
      [text('Yew'), score(3, 0), score(2, 6), '<c/>'],
    ];
    const bytes = book(rows.map((cells) => `<row>${cells.join('')}</row>`).join(''));
    expect((await read(bytes)).rows.join(' ')).toBe('0,5,0 3,0,6 3,7,0');
  });

  test('a cell with a value and an inline string keeps to itself', async () => {
    const both = '<c t="inlineStr"><v>9</v><is><t>9</t></is></c>';
    expect((await opened(book(`<row>${both}<c/>${text('next')}</row>`))).cells).toEqual([['9', '', 'next']]);
  });

  test('formulas that were never computed are not zeros', async () => {
    const STALE = '<calcPr fullCalcOnLoad="1"/>';
    const matrix = (there, back) =>
      `${rowXml(['', 'a', 'b'], 0)}<row>${text('a')}${styled(0, 0)}<c>${there}</c></row><row>${text('b')}<c>${back}</c>${styled(0, 0)}</row>`;
    const zero = '<f>6*7</f><v>0</v>';
    for (const bytes of [book(matrix(zero, '<v>1</v>'), STALE), book(matrix('<f>6*7</f><v/>', '<v>1</v>'))]) {
      expect((await opened(bytes)).notice).toMatch(/1 formula with no stored result \(C2\)/);
      await expect(read(bytes)).rejects.toThrow(/"=6\*7"/);
    }
    // These zeros were computed.
    for (const bytes of [book(matrix(zero, '<v>1</v>')), book(matrix(zero, '<f>3-2</f><v>1</v>'), STALE)])
      expect(await opened(bytes)).toEqual({
        cells: [
          ['', 'a', 'b'],
          ['a', 0, 0],
          ['b', 1, 0],
        ],
        notice: '',
      });
  });

  test('a sheet of nothing but such formulas is refused for that cause', async () => {
    const formulas = '<c><f>Raw!A1</f></c>'.repeat(5);
    const rows = [...'abcde'].map((name) => `<row>${text(name)}${formulas}</row>`);
    await expect(read(book(rows.join('')))).rejects.toThrow(
      /25 formulas with no stored result|never computed/,
    );
  });

  test('no other column stands in for weights that were never computed', async () => {
    const edges = ['ab', 'bc', 'ca'].map(
      ([from, to], k) => `<row>${text(from)}${text(to)}${styled(0, 3 + k)}<c><f>2*C${k + 2}</f></c></row>`,
    );
    await expect(read(book(rowXml(['from', 'to', 'crates', 'weight'], 0) + edges.join('')))).rejects.toThrow(
      /column D.*never computed/,
    );
  });

  test('totals that were never computed do no harm', async () => {
    const sum = (range) => `<c><f>SUM(${range})</f><v>0</v></c>`;
    const rows = [
      ['<c/>', text('a'), text('b'), text('Total')],
      [text('a'), styled(0, 1), styled(0, 2), sum('B2:C2')],
      [text('b'), styled(0, 3), styled(0, 4), sum('B3:C3')],
      [text('Total'), sum('B2:B3'), sum('C$2:C$3'), sum('D2:D3')],
    ];
    const bytes = book(
      rows.map((cells) => `<row>${cells.join('')}</row>`).join(''),
      '<calcPr fullCalcOnLoad="1"/>',
    );
    expect((await read(bytes)).rows.join(' ')).toBe('1,2 3,4');
  });

  test.each(['./worksheets/0.xml', '../xl/worksheets/0.xml', '/xl/worksheets/0.xml', 'work%73heets\\0.xml'])(
    'a sheet is found at %s',
    async (target) => {
      const parts = workbookParts({ Flows: MATRIX.map(rowXml).join('') });
      const path = 'xl/_rels/workbook.xml.rels';
      parts[path] = strToU8(strFromU8(parts[path]).replace('worksheets/0.xml', target));
      expect((await opened(zipSync(parts))).cells).toEqual(MATRIX);
    },
  );

  test('hidden rows are read, and stray cells are not, with a notice of each', async () => {
    const rows = MATRIX.map(rowXml)
      .join('')
      .replace('<row r="2"', '$& hidden="1"')
      .replace('</row>', '<c r="XFD1"><v>1</v></c>$&');
    const { cells, notice } = await opened(book(rows));
    expect(cells).toEqual(MATRIX);
    expect(notice).toMatch(/1 row hidden by a filter or by hand \(row 2\)[^]*1 stray cell .*\(XFD1\)/);
  });
});

describe('xls', () => {
  test('a matrix', async () => {
    expect(await read(xls(MATRIX))).toMatchObject({
      format: 'xls',
      labels: ['Kiln', 'Forêt'],
      rows: [
        [0, 1.5],
        [4, 0],
      ],
    });
  });

  test.each(['biff5', 'biff2'])('the older %s', async (version) => {
    expect((await opened(xls([['Kiln', 1.5]], version))).cells).toEqual([['Kiln', 1.5]]);
  });

  test('dates, times, errors and merged labels', async () => {
    const rows = [
      ['a', { t: 'n', v: 36526, z: 'd-mmm' }, { t: 'n', v: 0.125, z: 'h:mm' }],
      [null, { t: 'e', v: 7 }, true],
    ];
    const merges = [{ s: { r: 0, c: 0 }, e: { r: 1, c: 0 } }];
    expect((await opened(xls(rows, 'biff8', { '!merges': merges }))).cells).toEqual([
      ['a', '2000-01-01', '3:00'],
      ['a', '#DIV/0!', 1],
    ]);
  });

  const record = (type, ...words) => new Uint8Array(Uint16Array.of(type, 2 * words.length, ...words).buffer);
  const [BEGIN, END] = [record(0x409, 0, 0x10, 0), record(0x0a)];
  const one = (row, column) => record(0x203, row, column, 0, 0, 0, 0, 0x3ff0);

  test('text from before Excel 97 is in the code page that the file names', async () => {
    const bytes = Buffer.concat([BEGIN, record(0x42, 1251), record(0x204, 0, 0, 0, 2, 0xe0c4), END]);
    expect((await opened(bytes)).cells).toEqual([['Да']]);
  });

  test('hidden rows are noticed', async () => {
    const bytes = Buffer.concat([
      BEGIN,
      record(0x208, 1, 0, 1, 255, 0, 0, 0x120, 0),
      one(0, 0),
      one(1, 0),
      END,
    ]);
    expect(await opened(bytes)).toEqual({
      cells: [[1], [1]],
      notice: expect.stringMatching(/hidden.*\(row 2\)/),
    });
  });

  test('a sheet that is read in several batches comes out whole', async () => {
    const records = span(0, 1500).flatMap((row) => [one(row, 0), one(row, 254)]);
    const { cells } = await opened(Buffer.concat([BEGIN, ...records, END]));
    expect(cells.map((row) => row[0] + row[254])).toEqual(Array(1500).fill(2));
  });

  test('a chain of sectors that forms a loop is refused', async () => {
    const bytes = Buffer.from(xls(span(0, 400).map((row) => [row, row])));
    const table = 512 * (1 + bytes.readUInt32LE(76));
    for (let sector = 0; sector < 128; sector++) bytes.writeUInt32LE(sector, table + 4 * sector);
    await expect(read(bytes)).rejects.toThrow(/damaged/);
  });

  test('too many cells, a cut, a password and other documents are refused', async () => {
    const wide = span(0, 2000).map((row) => one(row, 16000));
    await expect(read(Buffer.concat([BEGIN, ...wide, END]))).rejects.toThrow(/too many sheets or cells/);
    await expect(read(Buffer.concat([BEGIN, one(0, 0)]))).rejects.toThrow(/cut short/);
    await expect(read(xls(MATRIX).slice(0, 1500))).rejects.toThrow(/cut short/);
    await expect(read(Buffer.concat([BEGIN, record(0x2f, 0, 0), END]))).rejects.toThrow(/password/);
    for (const [stream, message] of [
      ['EncryptedPackage', /password/],
      ['WordDocument', /no workbook/],
    ]) {
      const file = CFB.utils.cfb_new();
      CFB.utils.cfb_add(file, stream, [1, 2, 3]);
      await expect(read(Uint8Array.from(CFB.write(file)))).rejects.toThrow(message);
    }
  });
});

describe('ods', () => {
  const typed = (attributes, shown = 'shown') =>
    `<table:table-cell ${attributes}><text:p>${shown}</text:p></table:table-cell>`;
  const blanks = (count) => `<table:table-cell table:number-columns-repeated="${count}"/>`;

  test('a matrix among the blanks that fill its sheet', async () => {
    const rows = MATRIX.map((row) =>
      odsRow([
        ...row.map((cell) => (typeof cell === 'number' ? odsNumber(cell) : odsText(cell))),
        blanks(16381),
      ]),
    );
    const rest = odsRow([blanks(16384)], 'table:number-rows-repeated="1048573"');
    expect(await read(ods([...rows, rest]))).toMatchObject({
      format: 'ods',
      labels: ['Kiln', 'Forêt'],
      rows: [
        [0, 1.5],
        [4, 0],
      ],
    });
  });

  test('kinds of cell', async () => {
    const cells = [
      odsText('Salt<text:s/><text:span>&amp; pans</text:span>').replace(
        '<text:p>',
        '<office:annotation><text:p>Check</text:p></office:annotation>$&',
      ),
      odsNumber(2, 'table:number-columns-repeated="2"'),
      typed('office:value-type="percentage" office:value="0.25"'),
      typed('office:value-type="date" office:date-value="2001-02-03"'),
      typed('office:value-type="time" office:time-value="PT25H20M00S"'),
      typed('office:value-type="float" office:value="0" calcext:value-type="error"', '#REF!'),
      '<table:table-cell table:formula="of:=[.B1]*2"/>',
    ];
    expect((await opened(ods([odsRow(cells)]))).cells).toEqual([
      ['Salt & pans', 2, 2, 0.25, '2001-02-03', '25:20', '#REF!', '=[.B1]*2'],
    ]);
  });

  test('merged labels, and repeated rows that a filter hides', async () => {
    const rows = [
      odsRow([odsText('a', 'table:number-rows-spanned="3"'), odsNumber(1)]),
      odsRow(
        ['<table:covered-table-cell/>', odsNumber(2)],
        'table:number-rows-repeated="2" table:visibility="filter"',
      ),
    ];
    expect(await opened(ods(rows))).toEqual({
      cells: [
        ['a', 1],
        ['a', 2],
        ['a', 2],
      ],
      notice: expect.stringMatching(/2 rows hidden by a filter or by hand \(the first is row 2\)/),
    });
  });

  test('repeats and packing cannot get round the limits', async () => {
    const row = odsRow(
      [odsNumber(1, 'table:number-columns-repeated="1000"')],
      'table:number-rows-repeated="1000000"',
    );
    await expect(read(ods([row]))).rejects.toThrow(/too many sheets or cells/);
    const claimed = Buffer.from(ods([]));
    claimed.writeUInt32LE(MAX_BYTES + 1, claimed.lastIndexOf('PK\x01\x02') + 24);
    await expect(read(claimed)).rejects.toThrow(/once unpacked.*50 MB/);
  });
});

describe('a formula in xls', () => {
  /** The matrix as bare records, with a formula that has this result and these flags in place of its 1.5. */
  function withFormula(result, flags, terms = '1e0100') {
    const records = Buffer.from(CFB.find(CFB.read(xls(MATRIX), { type: 'array' }), 'Workbook').content);
    const value = records.indexOf(Buffer.from(Float64Array.of(1.5).buffer));
    const formula = Buffer.from(`${result}${flags}00000000000300${terms}`, 'hex');
    const head = Buffer.from([6, 0, 6 + formula.length, 0]);
    return Buffer.concat([
      records.subarray(0, value - 10),
      head,
      records.subarray(value - 6, value),
      formula,
      records.subarray(value + 8),
    ]);
  }

  test.each([
    ['an empty text', '030000000000ffff', '00'],
    ['a 0 that is to be computed', '0000000000000000', '03'],
  ])('that stores %s was never computed', async (_, result, flags) => {
    await expect(read(withFormula(result, flags))).rejects.toThrow('a formula that was never computed');
  });

  test('whose terms can give an empty text has given it', async () => {
    expect((await read(withFormula('030000000000ffff', '00', '170000'))).rows[0]).toEqual([0, 0]);
  });

  test.each([
    [0, '0000000000000000', '00'],
    [2, '0000000000000040', '03'],
  ])('that has given %i is that number', async (value, result, flags) => {
    expect((await read(withFormula(result, flags))).rows[0]).toEqual([0, value]);
  });
});

describe('an ods cell', () => {
  const edge = (from, weight) =>
    ods([odsRow([from, odsText('b'), weight]), odsRow([odsText('b'), odsText('a'), odsNumber(2)])]);

  test.each(['#DIV/0!', '#¡NUM!', 'Err:502'])('that shows %s is not the 0 that it stores', async (error) => {
    const cell = `<table:table-cell office:value-type="float" office:value="0"><text:p>${error}</text:p></table:table-cell>`;
    await expect(read(edge(odsText('a'), cell))).rejects.toThrow(`"${error}" is not a number`);
  });

  test.each(['line', 'rect', 'g'])('does not take the caption of a draw:%s', async (shape) => {
    const cell = odsText('a').replace(
      '<text:p',
      `<draw:${shape}><text:p>see</text:p></draw:${shape}><text:p`,
    );
    expect((await read(edge(cell, odsNumber(1)))).labels).toEqual(['a', 'b']);
  });
});
