import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildMatrix } from '../../core/matrix';
import { startOf } from '../../core/order';
import { walk } from '../../core/walk';
import { anyMatrix, bruteMoves } from '../../testing/oracles';
import { moveList } from './moveList';

function listOf(matrix, account = { mems: 0 }) {
  let list;
  const start = startOf(matrix.n, 0, 1);
  walk({ matrix, start, account }, (here) => void (list = moveList(matrix, here, account, 1))).next();
  account.mems = 0;
  return list;
}

const gains = (move) => move.gain > 0;
const byGain = (a, b) => b.gain - a.gain;
const uses = [
  (moves) => [moves.length, moves[0], moves[7], moves[-1], moves[1.5], moves[''], moves[moves.length]],
  (moves) => [moves.at(-1), moves.slice(2, 5), 3 in moves, Array.isArray(moves)],
  (moves) => [moves.find(gains), moves.findLastIndex(gains), moves.some(gains), moves.every(gains)],
  (moves) => [moves.filter(gains), moves.map(({ to }) => to), moves.reduce((sum, { gain }) => sum + gain, 0)],
  (moves) => [[...moves], Array.from(moves), [...moves.entries()], [].concat(moves)],
  (moves) => [...moves].map((move) => [moves.indexOf(move), moves.includes(move), moves.lastIndexOf(7)]),
  (moves) => [Object.keys(moves), JSON.stringify(moves), inspect(moves)],
  (moves) => moves.toSorted(byGain),
  (moves) => [moves.sort(byGain).length, moves[0]],
  (moves) => [moves.reverse().length, moves.pop(), moves.splice(1, 2)],
  (moves) => (moves.length = Math.min(moves.length, 3)),
];

test('whatever is done to the moves, and in whatever sequence, they behave as an array of them does', () => {
  const sameAsArray = (matrix, sequence) => {
    const [list, array] = [listOf(matrix), bruteMoves(matrix, startOf(matrix.n, 0, 1))];
    for (const use of sequence) expect(JSON.stringify(use(list))).toBe(JSON.stringify(use(array)));
  };
  const sequences = fc.array(fc.constantFrom(...uses), { minLength: 1, maxLength: 4 });
  fc.assert(fc.property(anyMatrix(5), sequences, sameAsArray), { numRuns: 300 });
});

test.each([
  [(moves) => moves.length, 0],
  [(moves) => moves[2], 1 + 2 * 3],
  [(moves) => [moves[2], moves[1], moves[2]], 1 + 2 * 3],
  [(moves) => moves[3 * 9 + 3], 1 + 2],
  [(moves) => moves.at(-1), 1 + 2 * 9],
  [(moves) => [moves[40], moves.filter(gains), moves.map(gains)], 10 + 2 * 90],
  [(moves) => [...moves], 10 + 2 * 90],
])('%s costs %i mems', (use, mems) => {
  const account = { mems: 0 };
  use(
    listOf(
      buildMatrix(10, (a) => a),
      account,
    ),
  );
  expect(account.mems).toBe(mems);
});
