import { expect, test } from 'vitest';
import { fieldFiles } from '../../testing/fieldFiles';
import { read } from '../../testing/readText';

const { blt, condorcet, cat, wmd } = fieldFiles;

test.each([
  ['blt', blt, 'Ivo "Red" Tarn|Jo Wren|Kit #3', '0,3,0 1,0,0 1,0,0'],
  ['blt', '2 1\n3 1 2 0 1 2 1 0\n0\n"A" "B" "Title"', 'A|B', '0,3 1,0'],
  ['blt', '2 1\n3 1 2\n1 2 1\n0\nAsh\nBirch\nTitle', 'Ash|Birch', '0,3 1,0'],
  [
    'blt',
    '2,1,\n3,1,2,\n4,2,\n"Candidate 1","Ash","Green",\n"Candidate 2","Birch","Red",\n"Ward",',
    'Ash|Birch',
    '0,3 0,0',
  ],
  ['blt', '3 1\n2 3\n  1 2 0 4\n2 1\n0\n0\n"A" "B"\n"C"\n"Title"', 'A|B|C', '0,2,0 4,0,0 2,2,0'],
  ['blt', '2 1\n3 1 2 0 1 2 1 0 0 "A" "B"\n"Title"\n"Source"\n"Comment"', 'A|B', '0,3 1,0'],
  ['blt', '2 1\n3 1 2 0\n1 2 1 0\n0\n"A" "Red"\n"B" "Blue"\n"Title"', 'A|B', '0,3 1,0'],
  ['blt', '3 1\n(x 1) 3 1 2 0\n(x2) 2 3 0\n4 1 2 0\n0\n"A"\n"B"\n"C"', 'A|B|C', '0,5,0 0,0,1 1,1,0'],
  ['blt', '3 1\n(x1) 2 1 2 0\n(x2) 1 2 3 0\n0\n"A"\n"B"\n"C"', 'A|B|C', '0,2,0 0,0,1 0,0,0'],
  ['condorcet', condorcet, 'Zoo|Old mill|Lake', '0,0,0 1,0,1 6,6,0'],
  ['condorcet', '#/implicit ranking: false\nA > B * 2\nC > A', 'A|B|C', '0,2,0 0,0,0 1,0,0'],
  ['condorcet', 'A > B * 2 # north\nB > A # south', 'A|B', '0,2 1,0'],
  ['ballots', 'No #1 > No #2 * 2\nNo #2 > No #1', 'No #1|No #2', '0,2 1,0'],
  ['preflib', cat, '1|2|3', '0,4,0 0,0,1 0,4,0'],
  ['preflib', wmd, '1|Bo|3', '0,1.5,0 0,0,0 4,0,0'],
  ['preflib', '2,2\n1,Pair 1\n2,Pair 2\n0,1,3\n1,0,1', 'Pair 1|Pair 2', '0,3 1,0'],
])('%s, case %#', async (format, text, labels, entries) => {
  const reading = await read(text);
  expect([reading.format, reading.labels.join('|'), reading.rows.join(' '), reading.notice]).toEqual([
    format,
    labels,
    entries,
    '',
  ]);
});

test('asking for ballots keeps the format', async () => {
  for (const text of [blt, condorcet, cat])
    expect((await read(text, { layout: 'ballots' })).rows).toEqual((await read(text)).rows);
});

test('fractional BLT weights add up exactly', async () => {
  const text = '3 1\n0.1 1 2 0\n0.2 1 2 3 0\n1.250 2 1 0\n2 3 0\n0\n"A"\n"B"\n"C"\n"Poll 1.2345"';
  const { table, guesses } = await read(text);
  expect([table.decimals, table.matrix.flows.join()]).toEqual([2, '0,30,20,125,0,20,0,0,0']);
  expect(guesses.join()).toContain('of 3.55,');
  expect((await read(text, { unranked: 'last' })).table.matrix.flows.join()).toBe(
    '0,30,155,125,0,155,200,200,0',
  );
});

test('a candidate who is ranked twice keeps the best rank', async () => {
  const { guesses, rows } = await read(blt.replace('2 3 0', '2 3 1 3 0'));
  expect([rows[2][0], rows[0][2], guesses.join()]).toEqual([
    3,
    0,
    expect.stringContaining('once on 2 ballots'),
  ]);
});

test('a BLT file gives its title, and says who withdrew', async () => {
  expect(await read(blt)).toMatchObject({ table: { title: 'Parish vote' }, leftOut: ['Withdrawn: "Lu".'] });
});

test("the user's choice for unranked items comes before the file's", async () => {
  expect((await read(condorcet, { unranked: 'ignored' })).rows.join(' ')).toBe('0,0,0 0,0,0 6,6,0');
  expect((await read(blt, { unranked: 'last' })).rows.join(' ')).toBe('0,3,3 1,0,3 3,2,0');
});

test.each([
  [blt.slice(0, blt.indexOf('"Kit')), /names \d of its 4 candidates/],
  [`${condorcet}Moon > Zoo`, /not among the declared candidates.*"Moon"/],
  [condorcet.replace('true', 'false'), /weights after \^ are ignored/],
  ['A > B > C * 2 # north\nC > B', /^Ambiguous: unranked items were put last/],
  [wmd.replace('EDGES: 2', 'EDGES: 5'), /5 edges, but the file has 2/],
])('a notice, case %#', async (text, notice) => {
  expect((await read(text)).notice).toMatch(notice);
});

test.each([
  [blt.replace('2 3 0', '2 9 0'), /Line 5: "9" is not an item from 1 to 4/],
  [blt.replace('2 3 0', '2 x 0'), /Line 5: expected a BLT ballot/],
  [blt.replace('2 3 0', '0.5.1 3 0'), /Line 5: "0.5.1" is not a number of voters/],
  [blt.replace('2 3 0', '0.3333333333 3 0'), /Line 5: a weight has 10 decimals/],
  [blt.replace('3 1 4 2 0', '3 1 4 2\n1 2 1 0'), /Line 3: this ballot runs on past its line/],
  [blt.slice(0, blt.indexOf('\n0\n')), /ends before their closing 0/],
  [`${condorcet}Zoo < Lake`, /Line 7: expected a vote/],
  [`${condorcet}Zoo > Lake > Zoo`, /Line 7: "Zoo" is ranked twice/],
  [`${wmd}1,4,1`, /Line 7: "4" is not an item/],
])('a refusal, case %#', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
