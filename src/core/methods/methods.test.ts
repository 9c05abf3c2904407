import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyMatrix, bruteMoves, bruteScore, moved } from '../../testing/oracles';
import { builtInIds, builtIns, endsAtMinimum, stepMethodIds } from '.';
import { buildMatrix } from '../matrix';
import { identityOrder, startOf } from '../order';
import { walk } from '../walk';
import { endOf, movesAfter, movesOf } from './running';

const anyOrigin = fc
  .tuple(anyMatrix(6), fc.integer(), fc.integer({ min: 1, max: 3 }))
  .map(([matrix, seed, repetition]) => ({
    matrix,
    seed,
    repetition,
    start: startOf(matrix.n, seed, repetition),
  }));
const forAnyOrigin = (check) => fc.assert(fc.property(anyOrigin, check), { numRuns: 40 });

const matrix = buildMatrix(12, (a, b) => (a * a * 7 + a * b * 13 + b) % 23);
const origin = { matrix, start: identityOrder(12), seed: 0, repetition: 1 };
const gaining = (matrix, order) => bruteMoves(matrix, order).filter(({ gain }) => gain > 0);

test("Knuth's two come first, and the user's rule last", () => {
  expect([...stepMethodIds.slice(0, 2), stepMethodIds.at(-1)]).toEqual(['cautious', 'greedy', 'own']);
});

test("a walk sees every move in Knuth's sequence, as often as it looks", () => {
  forAnyOrigin(({ matrix, start }) => {
    const all = bruteMoves(matrix, [...start]);
    expect.hasAssertions();
    walk({ matrix, start, account: { mems: 0 } }, ({ moves, moveOf }) => {
      expect([[...moves], [...moves], all.map(({ from, to }) => moveOf(from, to))]).toEqual([all, all, all]);
    }).next();
  });
});

describe.each(builtInIds)('%s', (id) => {
  const method = builtIns[id];

  test('tells true gains, and does as its description says', () => {
    forAnyOrigin((origin) => {
      let order = [...origin.start];
      const moves = [...movesOf(method.moves, origin)];
      const gains = moves.map(({ from, to }) => {
        const before = bruteScore(origin.matrix, order);
        order = moved(order, from, to);
        return before - bruteScore(origin.matrix, order);
      });
      expect(moves.map(({ gain }) => gain)).toEqual(gains);
      expect(moves.filter(({ from, to, gain }) => from === to || !(method.mayLose || gain > 0))).toEqual([]);
      if (endsAtMinimum(id)) expect(gaining(origin.matrix, order)).toEqual([]);
      expect(endOf(method.moves, origin)).toEqual({
        order: Int32Array.from(order),
        score: bruteScore(origin.matrix, order),
        steps: moves.length,
      });
    });
  });

  test('depends on the seed and the repetition only if it draws random numbers', () => {
    const runs = [{}, {}, { seed: 1 }, { repetition: 2 }].map((change) =>
      JSON.stringify([...movesOf(method.moves, { ...origin, ...change })]),
    );
    expect(new Set(runs).size).toBe(method.drawsRandom ? 3 : 1);
  });

  test('goes on after a stop as if there had been none', () => {
    const moves = [...movesOf(method.moves, origin)];
    for (const steps of [0, 1, moves.length >> 1, moves.length]) {
      const order = moves
        .slice(0, steps)
        .reduce((order, { from, to }) => moved(order, from, to), [...origin.start]);
      expect([...movesAfter(method, origin, { steps, order: Int32Array.from(order) })]).toEqual(
        moves.slice(steps),
      );
    }
  });
});

test("first makes the first gaining move in Knuth's sequence", () => {
  forAnyOrigin((origin) => {
    let order = [...origin.start];
    for (const move of movesOf(builtIns.first.moves, origin)) {
      expect(move).toEqual(gaining(origin.matrix, order)[0]);
      order = moved(order, move.from, move.to);
    }
  });
});

test.each([
  ['many', (a, b) => Number(a > b)],
  [
    'few',
    (a, b) =>
      b === a + 2 || (b > a && a > 0)
        ? 9
        : Number(a === 1 && b === 0) + Number(a === 4) * 10 * Number(b === 3),
  ],
])('random gives each order that gains the same chance, where %s do', (_, flow) => {
  const [matrix, start, draws] = [buildMatrix(5, flow), identityOrder(5), 4000];
  const result = ({ from, to }) => moved([...start], from, to).join();
  const counts = new Map(gaining(matrix, [...start]).map((move) => [result(move), 0]));
  for (let repetition = 1; repetition <= draws; repetition++) {
    const drawn = result(movesOf(builtIns.random.moves, { matrix, start, seed: 0, repetition }).next().value);
    counts.set(drawn, counts.get(drawn) + 1);
  }
  expect(counts.size).toBeGreaterThan(1);
  const mean = draws / counts.size;
  for (const count of counts.values()) expect(Math.abs(count - mean)).toBeLessThan(4 * Math.sqrt(mean));
});

test('annealing cools from move to move, and makes none where all orders tie', () => {
  const temperatures = [...movesOf(builtIns.annealing.moves, origin)].map(({ temperature }) => temperature);
  expect(temperatures.length).toBeGreaterThan(100);
  expect(temperatures).toEqual(temperatures.toSorted((a, b) => b - a));
  expect(endOf(builtIns.annealing.moves, { ...origin, matrix: buildMatrix(12, () => 1) }).steps).toBe(0);
});
