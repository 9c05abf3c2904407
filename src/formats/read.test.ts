import { gzipSync, strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { bruteOptimum } from '../testing/oracles';
import { read } from '../testing/readText';
import { MAX_BYTES } from './limits';
import { readTable, tryReadTable } from './read';

describe('small cases', () => {
  test.each([
    'a,b\nb,c\nc,d\nd,b\ne,c',
    'a b\nb c\nc d\nd b\ne c\n',
    'a→b\nb→c\nc→d\nd→b\ne→c',
    'a→b, b→c, c→d, d→b, e→c',
    'a -> b\nb -> c\nc -> d\nd -> b\ne -> c',
  ])('a graph with one cycle: %j', async (text) => {
    const { labels, table, rows } = await read(text);
    expect([labels.join(''), table.subject, bruteOptimum(table.matrix)]).toEqual(['abcde', 'graph', 1]);
    expect(rows.join(' ')).toBe('0,1,0,0,0 0,0,1,0,0 0,0,0,1,0 0,1,0,0,0 0,0,1,0,0');
  });

  test.each(['x\na,b\nc,d\ny,\n', 'from,to,weight\nx,,\na,b,1\nc,d,1\ny', 'x\na b\nc d\ny'])(
    'pieces and isolated nodes: %j',
    async (text) => {
      const { labels, table } = await read(text);
      expect([labels.join(''), bruteOptimum(table.matrix)]).toEqual(['xabcdy', 0]);
    },
  );

  test.each(['', 'from,to,weight\n'])('long ids stay text under the header %j', async (header) => {
    const ids = ['123456789012345678901234', '123456789012345678901235'];
    expect(await read(`${header}${ids},3`)).toMatchObject({
      labels: ids,
      rows: [
        [0, 3],
        [0, 0],
      ],
    });
  });

  test('markup in a label is only text', async () => {
    const label = '<img src=x onerror=alert(1)>';
    expect((await read(`${label},b,1\nb,c,2`)).labels).toEqual([label, 'b', 'c']);
    expect((await read(`,${label},b\n${label},0,1\nb,2,0`)).labels).toEqual([label, 'b']);
  });
});

describe('numbers', () => {
  test('0.1 + 0.2 against 0.3 is no gain', async () => {
    const { table } = await read('a,b,0.1\na,b,0.2\nb,a,0.3');
    expect([table.decimals, ...table.matrix.flows]).toEqual([1, 0, 3, 3, 0]);
  });

  test('whole numbers are exact up to 2⁵³', async () => {
    const { table, notices } = await read('a,b,9007199254740989\nb,a,2');
    expect([...table.matrix.flows, ...notices]).toEqual([0, 9007199254740989, 2, 0]);
  });

  test('dropped digits are reported', async () => {
    const decimals = await read('a,b,1000000000.123456789\nb,a,1');
    expect([decimals.rows[0][1], decimals.notice]).toEqual([
      1000000000.123457,
      expect.stringMatching(/rounded to 6 decimals/),
    ]);
    const whole = await read('a,b,123456789012345678\nb,a,100');
    expect([whole.rows[1][0], whole.notice]).toEqual([100, expect.stringMatching(/units of 1e2/)]);
  });

  test.each([
    ['1 234,5', 1234.5],
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ["1'234.5", 1234.5],
    ['12,34,567', 1234567],
    ['(12)', -12],
    ['−12', -12],
    ['12-', -12],
    ['▲12', -12],
    ['$12', 12],
    ['1,5E-3', 0.0015],
    ['.5', 0.5],
    ['0293', 293],
    ['4½', 4.5],
    ['12,5 %', 0.125],
    ['12 (p)', 12],
  ])('%s is %d', async (text, value) => {
    expect((await read(`;a;b\na;0;${text}\nb;1;0`)).rows[0][1]).toBe(value);
  });

  test('among many small whole numbers, a separator before three digits marks thousands', async () => {
    const { rows, notice } = await read(
      '\ta\tb\tc\td\na\t1.234\t7\t2.500\t40\nb\t9\t3.071\t512\t8.004\nc\t6.100\t3\t0\t88\nd\t1\t2\t9.999\t5',
    );
    expect([rows[0], notice]).toEqual([[1234, 7, 2500, 40], '']);
  });

  test('a separator that could be either is called ambiguous, and can be set', async () => {
    const text = ';a;b\na;0;1.234\nb;17;0';
    expect(await read(text)).toMatchObject({
      rows: [
        [0, 1234],
        [17, 0],
      ],
      notice: expect.stringMatching(/Ambiguous: "1.234"/),
    });
    expect(await read(text, { decimalMark: '.' })).toMatchObject({
      rows: [
        [0, 1.234],
        [17, 0],
      ],
      notice: '',
    });
  });
});

describe('options', () => {
  const text = ',a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0';

  test('transpose and drop', async () => {
    for (const drop of ['b', '#2', 1])
      expect(await read(text, { transpose: true, drop: [drop] })).toMatchObject({
        items: ['a', 'b', 'c'],
        labels: ['a', 'c'],
        rows: [
          [0, 5],
          [2, 0],
        ],
      });
    await expect(read(text, { drop: ['z'] })).rejects.toThrow(/no item "z"/);
    await expect(read(text, { drop: [0, 1, 2] })).rejects.toThrow(/no items/);
  });

  test('an encoding is guessed with a notice, or chosen', async () => {
    const bytes = Uint8Array.of(0x8a, 0xe8, ...strToU8(',b,1'));
    expect(await read(bytes)).toMatchObject({
      labels: ['Šè', 'b'],
      notice: expect.stringMatching(/Windows-1252/),
    });
    expect((await read(bytes, { encoding: 'windows-1250' })).labels).toEqual(['Šč', 'b']);
    await expect(read(bytes, { encoding: 'runes' })).rejects.toThrow(/another encoding/);
  });

  test('progress rises to 1, and the name gives the title', async () => {
    const steps = [];
    const { table } = await readTable(gzipSync(strToU8(text)), 'tables/trade.csv.gz', {}, (done) =>
      steps.push(done),
    );
    expect([table.title, steps.at(-1), steps]).toEqual(['trade', 1, steps.toSorted()]);
  });
});

describe('refusals', () => {
  test.each([
    ['', /empty/],
    ['Hello', /No matrix/],
    ['%PDF-1.7', /PDF/],
    ['graph [\n node [ id 1 ]\n]', /GML/],
    ['\x01\x02\x03', /not text/],
    [',a,b\na,0,1\nb,oops,0', /Row 3, column B: "oops" is not a number\. Correct/],
    ['a,b,1\n"b,c,2\nc,a,3', /Row 2, column A: a quotation mark/],
    ['1000000000\n1 2 3', /limit is 2,000 items/],
    ['1000000000 3\n1 2\n2 3\n3 1', /limit is 2,000 items/],
    ['1000000000\n1,A\n2,B', /limit is 2,000 items/],
    ['p sp 1000000000 1\na 1 2 1', /limit is 2,000 items/],
    ['%%MatrixMarket matrix coordinate pattern general\n1000000000 1000000000 0', /limit is 2,000 items/],
    ['# NUMBER ALTERNATIVES: 1000000000\n1: 1,2', /limit is 2,000 items/],
    [Array.from({ length: 3000 }, (_, i) => `n${i},n${i + 1}`).join('\n'), /Row 2000 brings item 2,001/],
    [`a,b\n"${'x'.repeat(2 ** 23)}`, /Row 2 runs on/],
    [`${'0,'.repeat(2300)}\n`.repeat(2300), /over 2,200 rows and columns/],
    ['0,'.repeat(5000), /limit is 2,000 items/],
  ])('case %#', async (text, message) => {
    expect((await tryReadTable(strToU8(text), 'bad')).error).toMatch(message);
  });

  test('over 50 MB, packed or not', async () => {
    const large = new Uint8Array(MAX_BYTES + 1);
    await expect(read(large)).rejects.toThrow(/50 MB/);
    await expect(read(gzipSync(large, { level: 1 }))).rejects.toThrow(/once unpacked.*50 MB/);
  });
});
