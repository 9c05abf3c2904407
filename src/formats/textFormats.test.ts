import { expect, test } from 'vitest';
import { bruteOptimum } from '../testing/oracles';
import { read } from '../testing/readText';

const market = (kind, body) => `%%MatrixMarket matrix ${kind}\n% a comment\n${body}`;
const NEW_PREFLIB =
  '# DATA TYPE: toi\n# NUMBER ALTERNATIVES: 3\n# NUMBER VOTERS: 3\n# ALTERNATIVE NAME 1: A\n2: 2,{1,3}\n1: 3,1\n';
const OLD_PREFLIB = '3\n1,A \n2,B, the second\n3,C\n3,3,2\n2,2,{1,3}\n1,3,1\n';

test.each([
  ['lolib', '2\n0 1\n2 0', '0,1 2,0'],
  ['lolib', 'Somewhere 1970\n 2\n 0 01 02\n 0', '0,1 2,0'],
  ['lolib', '1970\n2\n0 1\n2 0', '0,1 2,0'],
  ['lolib', '# a comment\n3\n0 1 2\n3 0 4\n5 6 0', '0,1,2 3,0,4 5,6,0'],
  ['lolib', '3 3\n0 1 2\n3 0 1\n2 1 0', '0,1,2 3,0,1 2,1,0'],
  ['lolib', '3\n0,1,2\n3,0,4\n5,6,0', '0,1,2 3,0,4 5,6,0'],
  ['arcs', '4 3\n1 2\n2 3\n3 1', '0,1,0,0 0,0,1,0 1,0,0,0 0,0,0,0'],
  ['arcs', '3\n2\n0 1 0.5\n1 2 4', '0,0.5,0 0,0,4 0,0,0'],
  ['arcs', '3\n1 2\n3 2', '0,1,0 0,0,0 0,1,0'],
  ['arcs', 'a -> b -> c\nc -> a: 3\nb -> a 2', '0,1,0 2,0,1 3,0,0'],
  ['arcs', 'Team 1 -> Team 2\nTeam 2 -> Team 3', '0,1,0 0,0,1 0,0,0'],
  ['arcs', 'a: b c\nb: c\nc:', '0,1,1 0,0,1 0,0,0'],
  ['dimacs', 'p fas 2 1\n2 1', '0,0 1,0'],
  ['dimacs', 'c roads\np sp 3 3\na 1 2 5\na 1 2 1\na 2 1', '0,6,0 1,0,0 0,0,0'],
  ['matrixMarket', market('coordinate real general', '2 2 2\n1 2 1.5e0\n2 1 -2'), '0,1.5 -2,0'],
  ['matrixMarket', market('coordinate pattern symmetric', '2 2 2\n1 1\n2 1'), '1,1 1,0'],
  ['matrixMarket', market('array integer general', '2 2\n1\n2\n3\n4'), '1,3 2,4'],
  ['matrixMarket', market('array real skew-symmetric', '2 2\n7'), '0,-7 7,0'],
  ['preflib', NEW_PREFLIB, '0,0,0 2,0,2 1,0,0'],
  ['preflib', OLD_PREFLIB, '0,0,0 2,0,2 1,0,0'],
  ['ballots', '2: A > B = C\nC > A', '0,2,2 0,0,0 1,0,0'],
  ['ballots', 'Club election\n5 A>B\nB ≻ A * 4\nAnn: A>B', '0,6 4,0'],
  ['ballots', 'voters,ranking\n3,A>B\n2,B>A', '0,3 2,0'],
])('%s, case %#', async (format, text, entries) => {
  const reading = await read(text);
  expect([reading.format, reading.rows.join(' ')]).toEqual([format, entries]);
});

test('unranked items can be put last', async () => {
  const { labels, rows } = await read(OLD_PREFLIB, { unranked: 'last' });
  expect([labels, rows.join(' ')]).toEqual([['A', 'B, the second', 'C'], '0,1,0 2,0,2 1,1,0']);
});

test.each(['A>B>C, B>C>A, C>A>B', '# NUMBER ALTERNATIVES: 3\n1: 1,2,3\n1: 2,3,1\n1: 3,1,2'])(
  "Condorcet's cycle scores 4: %j",
  async (text) => {
    expect(bruteOptimum((await read(text)).table.matrix)).toBe(4);
  },
);

test('missing ballots are noticed', async () => {
  expect((await read(NEW_PREFLIB.replace('1: 3,1', ''))).notice).toMatch(/3 voters.*add up to 2/);
});

test.each([
  ['2\n0 1\n2', /Line 1: this calls for 4 numbers, but the file has 3/],
  ['2\n0 1\n2 o', /Line 3: field 2, "o", is not a number/],
  ['p sp 2 1\na 1 3 1', /Line 2: "3" is not an item from 1 to 2/],
  ['p sp 2 2\na 1 2 1', /calls for 2 arcs/],
  [market('coordinate real general', '2 3 0'), /2 × 3/],
  [market('coordinate complex general', '2 2 0'), /real, integer or pattern/],
  [`${NEW_PREFLIB}1: 1,1`, /Line 7: "A" is ranked twice/],
  [`${NEW_PREFLIB}1: {1,2`, /Line 7: its braces/],
  [NEW_PREFLIB.replace('toi', 'pwg'), /type "pwg" cannot be read/],
])('a damaged file is refused, case %#', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('a no-break space in a PrefLib header is a space', async () => {
  const text = '# NUMBER ALTERNATIVES: 2\n# ALTERNATIVE\u00a0NAME 1: Ash\n# ALTERNATIVE NAME 2: Elm\n3: 1,2';
  expect((await read(text)).labels).toEqual(['Ash', 'Elm']);
});
