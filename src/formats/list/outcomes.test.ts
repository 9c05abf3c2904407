import { expect, test } from 'vitest';
import { read } from '../../testing/readText';

// Each pair meets four times: the first side wins two, the second one, and one is drawn.
const PAIRS = [
  ['Ash', 'Elm'],
  ['Elm', 'Oak'],
  ['Oak', 'Ash'],
];
const WINS = [
  [0, 2, 1],
  [1, 0, 2],
  [2, 1, 0],
];
const listOf = (header, rowOf) =>
  [header, ...[0, 0, 1, 2].flatMap((outcome) => PAIRS.map(([a, b]) => rowOf(a, b, outcome)))].join('\n');
const coded = (header, codes) => listOf(header, (a, b, outcome) => [a, b, codes[outcome]]);
const flagged = (header, [decided, drawn]) =>
  listOf(header, (a, b, outcome) => [...(outcome === 1 ? [b, a] : [a, b]), outcome === 2 ? drawn : decided]);

test.each([
  ['signs', coded('player_a,player_b,result', [1, -1, 0])],
  ['signs in other spellings', coded('player_a,player_b,result', ['1.0', '−1E+00', '0.00'])],
  ['the number of the side', coded('item1,item2,choice', [1, 2, 0])],
  ['comparisons', coded('a,b,outcome', ['>', '<', '='])],
  ['the corner', coded('R_fighter,B_fighter,Winner', ['Red', 'Blue', 'Draw'])],
  ['the header of the side', coded('A,B,verdict', ['A', 'B', 'tie'])],
  ['words for the side', coded('left,right,better', ['left', 'right', 'equal'])],
  [
    'a label',
    listOf('left,right,label,worker', (a, b, outcome) => [a, b, [a, b, ''][outcome], `w${outcome}${a[0]}`]),
  ],
  ['half a point', flagged('winner,loser,result', [1, 0.5])],
  ['a word for a draw', flagged('Winner,Loser,Outcome', ['decided', 'undecided'])],
  ['a flag in French', flagged('gagnant,perdant,nul', ['non', 'oui'])],
  ['a flag beside Won and Lost', flagged('Won,Lost,Tie', [0, 1])],
])('who won is told by %s', async (_, text) => {
  expect(await read(text)).toMatchObject({ labels: ['Ash', 'Elm', 'Oak'], rows: WINS, notice: '' });
});

test.each([
  ['unknown words', coded('p1,p2,ende', ['links', 'rechts', 'keins'])],
  ['a few numbers', coded('p1,p2,k', [3, 0, 1])],
  [
    'one of the two names',
    listOf('one,other,host,coach', (a, b, outcome) => [a, b, outcome ? a : b, `c${outcome}`]),
  ],
  ['a result beside a winner', flagged('winner,loser,result', ['played', 'void'])],
])('a column that may say who won is raised: %s', async (_, text) => {
  expect((await read(text)).notice).toMatch(/Ambiguous: column C .* may say how each row ended/);
});

test('beside a result, first and second are the two sides and no ballot', async () => {
  expect((await read(coded('first,second,better', ['first', 'second', 'equal']))).rows).toEqual(WINS);
});

test('a league table’s Won and Lost are no ends', async () => {
  const rows = ['Ash', 'Elm', 'Oak', 'Fir', 'Yew', 'Bay', 'Box'].map((team, k) => [team, 6 - k, k]);
  await expect(read(['Team,Won,Lost', ...rows].join('\n'))).rejects.toThrow();
});

test.each([
  'Ash 3, Red Elm 1\nRed Elm 2, Oak 2',
  '2031-04-01  Ash   3 @Red Elm   1\n2031-04-08 @Red Elm   2  Oak   2 O1',
])('a score may stand beside each name: %s', async (text) => {
  expect(await read(text)).toMatchObject({
    labels: ['Ash', 'Red Elm', 'Oak'],
    rows: [
      [0, 3, 0],
      [1, 0, 2],
      [0, 2, 0],
    ],
  });
});

test('but not in names that differ only by it', async () => {
  expect((await read('Room 1, Room 2\nRoom 2, Room 3')).labels).toEqual(['Room 1', 'Room 2', 'Room 3']);
});
