import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { messyTable } from '../../testing/messyTable';
import { read } from '../../testing/readText';
import { tryReadTable } from '../read';

const lines = (...rows) => rows.join('\n');

test('messy input-output tables give their block with no options', async () => {
  for (let seed = 1; seed <= 400; seed++) {
    const { bytes, names, block, style } = messyTable(seed);
    const { labels, rows } = await read(bytes);
    expect({ labels, rows }, `seed ${seed}: ${JSON.stringify(style)}`).toEqual({
      labels: names,
      rows: block,
    });
  }
});

test.each([
  ['no labels', '0,1,2\n1,0,5\n2,3,0', '1 2 3', '0,1,2 1,0,5 2,3,0'],
  ['no labels, two items', '0 1\n2 0', '1 2', '0,1 2,0'],
  [
    'no labels, a blank diagonal',
    ',7,2,9\n4,,5,1\n2,3,,8\n6,1,1,',
    '1 2 3 4',
    '0,7,2,9 4,0,5,1 2,3,0,8 6,1,1,0',
  ],
  ['a header only', 'a,b,c\n0,1,2\n3,0,4\n5,6,0', 'a b c', '0,1,2 3,0,4 5,6,0'],
  ['row labels only', 'a,0,1\nb,2,0', 'a b', '0,1 2,0'],
  ['numbers as labels', ',0,1\n0,5,6\n1,7,8', '0 1', '5,6 7,8'],
  ['no corner, spaces', 'a b\na 0 1\nb 2 0', 'a b', '0,1 2,0'],
  ['no corner, padded', 'a,b,\na,0,1\nb,2,0', 'a b', '0,1 2,0'],
  ['a crossed-out diagonal', ',a,b,c\na,*,1,1\nb,1,*,1\nc,1,0,*', 'a b c', '0,1,1 1,0,1 1,0,0'],
  ['a triangle of blanks', ',x,y,z\nann,,1,2\nbob,,,3\ncyd,,,', 'ann bob cyd', '0,1,2 0,0,3 0,0,0'],
  ['a sum by chance', ',a,b,c\na,,1,1\nb,1,,1\nc,1,1,', 'a b c', '0,1,1 1,0,1 1,1,0'],
  [
    'an item called Total',
    ',BP,Eni,Total\nBP,0,9,2\nEni,7,0,3\nTotal,1,4,0',
    'BP Eni Total',
    '0,9,2 7,0,3 1,4,0',
  ],
  ['a small table with totals', ',a,b,Total\na,0,1,1\nb,2,0,2\nTotal,2,1,3', 'a b', '0,1 2,0'],
  ['labels on the right', 'Homes,b,a,\n9,1,0,a\n8,0,2,b\n,7,7,Wages', 'a b', '0,1 2,0'],
  ['one item', ',a\na,5', 'a', '5'],
  ['numbers as labels, a blank diagonal', ',0,1,2\n0,,4,7\n1,9,,5\n2,6,8,', '0 1 2', '0,4,7 9,0,5 6,8,0'],
  ['a header that counts from 0', '0,1,2\n0,5,2\n1,0,9\n4,4,0', '0 1 2', '0,5,2 1,0,9 4,4,0'],
  ['columns of flags', ',a,,b,,c,\na,1,p,2,,3,e\nb,4,,5,p,6,\nc,7,,8,,9,', 'a b c', '1,2,3 4,5,6 7,8,9'],
  ['flags in the cells', ',a,b,c\na,0,12 p,3\nb,4*,0,[x]\nc,5,(D),0', 'a b c', '0,12,3 4,0,0 5,0,0'],
  [
    'aligned text',
    '         Pig iron  Ore\nPig iron    10      20\nOre          4       5',
    'Pig iron Ore',
    '10,20 4,5',
  ],
  [
    'labels with spaces',
    'Pig iron 10 20 30\nOre 4 5 6\nWood pulp 7 8 9',
    'Pig iron Ore Wood pulp',
    '10,20,30 4,5,6 7,8,9',
  ],
  ['nested lists', '[[0, 5, 2], [1, 0, 9],\n [4, 4, 0]]', '1 2 3', '0,5,2 1,0,9 4,4,0'],
  ['as R prints it', '     [,1] [,2]\n[1,]    0    5\n[2,]    1    0', '1 2', '0,5 1,0'],
  [
    'rows padded by a spreadsheet',
    [',a,b', 'a,0,1', 'b,2,0'].map((row) => row + ','.repeat(5000)).join('\n'),
    'a b',
    '0,1 2,0',
  ],
  ['an empty column of labels', 'trade,a,b,c\n,9,2,3\n,4,5,6\n,7,8,0', 'a b c', '9,2,3 4,5,6 7,8,0'],
  ['a last row of output', 'a,b,c\n9,2,3\n4,5,6\n7,8,0\n50,40,30', 'a b c', '9,2,3 4,5,6 7,8,0'],
  ['spaces before quotes', ', "a, b", "c"\n"a, b", 0, 1\n"c", 2, 0', 'a, b c', '0,1 2,0'],
  [
    'captions for both kinds of label',
    ',Code,A1,B2,C3\n,Name,Ore,Tin,Pans\nCode,Name\nA1,Ore,1,2,3\nB2,Tin,4,5,6\nC3,Pans,7,8,9',
    'Ore Tin Pans',
    '1,2,3 4,5,6 7,8,9',
  ],
  [
    'two totals before the sectors, the first with gaps',
    lines(
      ',all,mid,o,t,p,end,homes,away',
      'Ore,90,37,11,21,5,53,40,13',
      'Tin,99,49,14,3,32,50,31,19',
      'Pans,120,54,27,18,9,66,44,22',
      'Used,309,140,52,42,46,169,115,54',
      'Bought,21,12,3,4,5,9,7,2',
      'Wages,,157,35,53,69,,,',
      'GDP,170,160,36,54,70,10,6,4',
    ),
    'Ore Tin Pans',
    '11,21,5 14,3,32 27,18,9',
  ],
  [
    'printed pages, with an error beside each count',
    lines(
      ',a,,b,,c,,d,',
      ',n,±,n,±,n,±,n,±',
      'a,,,12,2,13,1,14,3',
      'b,21,4,,,23,2,24,1',
      '',
      ',a,,b,,c,,d,',
      ',n,±,n,±,n,±,n,±',
      'c,31,5,32,2,,,34,3',
      'd,41,1,42,6,43,2,,',
    ),
    'a b c d',
    '0,12,13,14 21,0,23,24 31,32,0,34 41,42,43,0',
  ],
  [
    'regions, each with its own final demand and wages',
    lines(
      ',,N,N,N,N,S,S,S,S',
      ',,ore,tin,homes,away,ore,tin,homes,away',
      'N,ore,7,2,50,11,3,4,60,12',
      'N,tin,5,6,70,13,1,8,80,14',
      'N,wages,30,40,,,0,0,,',
      'S,ore,9,1,20,15,2,3,90,16',
      'S,tin,4,5,30,17,6,9,40,18',
      'S,wages,0,0,,,33,44,,',
    ),
    'N ore N tin S ore S tin',
    '7,2,3,4 5,6,1,8 9,1,2,3 4,5,6,9',
  ],
  [
    'a code in the header of the names',
    lines(
      'Code,Name at level 5,01 a,02 b,03 c,04 d,05 e',
      ...'Ore Tin Pans Pots Lids'.split(' ').map((name, k) => `0${k + 1},${name},7,${k},9,2,${9 - k}`),
    ),
    'Ore Tin Pans Pots Lids',
    '7,0,9,2,9 7,1,9,2,8 7,2,9,2,7 7,3,9,2,6 7,4,9,2,5',
  ],
  ['a Markdown table', '| | a | b |\n|---|---|---|\n| a | 0 | 1 |\n| b | 2 | 0 |', 'a b', '0,1 2,0'],
  [
    'a textbook table that only balances',
    lines(
      ',I,II,III,Homes,Sum',
      'Farm,25,20,5,50,100',
      'Mill,14,6,10,30,60',
      'Shop,8,12,3,17,40',
      'Wages,53,22,22,,97',
      'Sum,100,60,40,97,297',
    ),
    'Farm Mill Shop',
    '25,20,5 14,6,10 8,12,3',
  ],
  [
    'subheadings and subtotals',
    lines(
      ',a,b,Goods,c,d,Rest',
      'Making',
      'a,11,2,13,3,4,7',
      'b,5,16,21,7,8,15',
      'Goods,16,18,34,10,12,22',
      'Serving',
      'c,9,1,10,2,3,5',
      'd,4,5,9,6,7,13',
      'Rest,13,6,19,8,10,18',
    ),
    'a b c d',
    '11,2,3,4 5,16,7,8 9,1,2,3 4,5,6,7',
  ],
  [
    'regions in merged cells, in another order',
    lines(
      ',,S,,N,,N',
      ',,farm,mill,farm,mill,homes',
      'N,farm,1,2,3,4,50',
      ',mill,5,6,7,8,60',
      'S,farm,9,1,2,3,70',
      ',mill,4,5,6,9,80',
    ),
    'N farm N mill S farm S mill',
    '3,4,1,2 7,8,5,6 2,3,9,1 6,9,4,5',
  ],
  [
    'a code shared by two lines beyond the total',
    lines(
      ',,01,02,03,70,71,72',
      ',,農業,鉱業,建設,計,家計外,民間',
      '01,農業,11,2,3,16,1,9',
      '02,鉱業,4,15,6,25,2,8',
      '03,建設,7,8,19,34,3,7',
      '70,計,22,25,28,75,6,24',
      '71,家計外,1,2,2,5,,',
      '91,所得,9,9,8,26,,',
    ),
    '農業 鉱業 建設',
    '11,2,3 4,15,6 7,8,19',
  ],
])('%s', async (_, text, labels, entries) => {
  const reading = await read(text);
  expect([reading.labels.join(' '), reading.rows.join(' ')]).toEqual([labels, entries]);
});

test.each([
  [',a,a,b\na,0,1,2\na,3,0,4\nb,5,6,0', 3, /Duplicate labels stay distinct items: "a"/],
  [
    ',Farming,Mining,Administration\nFarming,0,1,2\nMining,3,0,4\nAdminstration,5,6,0',
    3,
    /"Adminstration" with "Administration"/,
  ],
  [',Crops,b,c\nFarms,0,1,2\nb,3,0,4\nc,5,6,0', 3, /"Farms" with "Crops"/],
  [',a,b,Rest\na,0,1,2\nb,3,0,4\nOther,5,6,0', 2, /"Other".*"Rest", were left out/],
  [',x,y\na,0,1\nb,2,0', 2, /^Ambiguous: .*paired by position/],
  ['0,1,2\n3,0,4\n5,6,0', 3, /Ambiguous: .*3 × 3 matrix in A1:C3, but could also be edges/],
  [',a,b\na,0,1\nb,2,0\n\n,a,b\na,0,3\nb,4,0', 2, /other tables too: B6:C7/],
  [',a,b,c\na,0,1,2\nb,3\nc,5,6,0', 3, /filled with zeros: 3/],
  [',a,b,c\na,0,1,2\nb,3,0,4,9\nc,5,6,0', 3, /more cells than the header.*: 3/],
  [',a,b,c\na,0,1,2\nb,3,0,4', 2, /^Ambiguous: .*only a column, and were left out: "c"/],
  [
    'Code,Origin,a,b\na,Home,1,2\nb,Home,4,5\na,Abroad,7,3\nb,Abroad,9,6',
    2,
    /each value of column B \("Origin"\): "Home", "Abroad"/,
  ],
  [
    ',World,a,b,c\nWorld,900,200,180,150\na,300,,50,40\nb,170,45,,25\nc,140,38,29,',
    4,
    /"World" .* may be a total/,
  ],
])('doubt is reported, case %#', async (text, n, notice) => {
  const reading = await read(text);
  expect([reading.labels.length, reading.notice]).toEqual([n, expect.stringMatching(notice)]);
});

test('of stacked years the first is read, and each can be chosen', async () => {
  const year = (y) => [
    `${y},Ore,${y - 2020},21,5,${y - 1994},9`,
    `${y},Tin,14,3,32,49,8`,
    `${y},Pans,27,18,9,54,7`,
    `${y},Sum,${y - 1979},42,46,${y - 1891},24`,
    `${y},Wages,60,71,80,,`,
  ];
  const text = lines('year,name,S1,S2,S3,All,Homes', ...[2030, 2031, 2032].flatMap(year));
  const { rows, notice, choices } = await read(text);
  expect([rows[0], notice]).toEqual([
    [10, 21, 5],
    expect.stringMatching(/^Ambiguous: .*"2030", "2031", "2032"\. The first was read[^\n]*$/),
  ]);
  const last = await read(text, choices[1].options);
  expect([last.labels, last.rows[0], last.notice]).toEqual([['Ore', 'Tin', 'Pans'], [12, 21, 5], '']);
  expect((await read(text, last.options)).table).toEqual(last.table);
  await expect(read(text, { where: [{ column: 'year', value: '1999' }] })).rejects.toThrow(
    /column A has "2030"/,
  );
});

test('a sheet with no square comes back with its preview, and a block can be chosen', async () => {
  const text = 'Trade\n,x,y,z\na,1,7,4\nb,9,2,6';
  const { error, view } = structuredClone(await tryReadTable(strToU8(text), 'trade.csv'));
  expect(error).toMatch(/B3:D4 are 2 × 3.*Choose a square block/);
  expect(view.preview.cells[2]).toEqual(['a', '1', '7', '4']);

  for (const block of ['B3:C4', 'a2:c4']) {
    const chosen = await read(text, { block });
    expect([chosen.labels, chosen.rows.join(' '), chosen.options.block]).toEqual([
      ['a', 'b'],
      '1,7 9,2',
      'B3:C4',
    ]);
    expect(chosen.view.preview.columns.map(({ role }) => role)).toEqual(['labels', 'data', 'data', 'unused']);
    expect(chosen.leftOut[0]).toMatch(/D "z"/);
  }
  await expect(read(text, { block: 'B3:D4' })).rejects.toThrow(/2 rows and 3 columns/);
  await expect(read(text, { block: 'Z9:AA10' })).rejects.toThrow(/outside the sheet/);
});

test('the preview of a large sheet is bounded, and shows the edges of the block', async () => {
  const row = (a) => Array.from({ length: 300 }, (_, b) => (a * b + a) % 7).join();
  const { view } = await read(lines(...Array.from({ length: 300 }, (_, a) => row(a))));
  const { rows, columns } = view.preview;
  expect(rows.length * columns.length).toBeLessThanOrEqual(200 * 120);
  expect([rows.at(-1), columns.at(-1)]).toMatchObject([
    { name: '300', role: 'data' },
    { name: 'KN', role: 'data' },
  ]);
});
