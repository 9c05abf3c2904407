import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exampleOf } from '../datasets/examples';
import { anyMatrix, bruteMoves, bruteOptimum, bruteScore, moved } from '../testing/oracles';
import {
  factorial,
  mayHaveLandscape,
  landscapeOf,
  orderOfRank,
  pathFrom,
  rankOf,
  startsApart,
} from './landscape';
import { stepMethodIds } from './methods';

/** In dictionary order. */
const permutations = (items: number[]): number[][] =>
  items.length < 2
    ? [items]
    : items.flatMap((head) => permutations(items.filter((x) => x !== head)).map((rest) => [head, ...rest]));
const allOrders = (n: number) => permutations([...Array(n).keys()]);

const picks = {
  cautious: (moves) => moves.toSorted((a, b) => a.gain - b.gain)[0],
  greedy: (moves) => moves.toSorted((a, b) => b.gain - a.gain)[0],
  first: (moves) => moves[0],
};

function brutePath(matrix, order, pick) {
  const move = pick(bruteMoves(matrix, order).filter(({ gain }) => gain > 0));
  return [order.join(), ...(move ? brutePath(matrix, moved(order, move.from, move.to), pick) : [])];
}

test('ranks number the orders as a dictionary does', () => {
  for (const n of [1, 2, 5])
    allOrders(n).forEach((order, rank) => {
      expect([rankOf(order), [...orderOfRank(n, rank)]]).toEqual([rank, order]);
    });
  expect([...orderOfRank(8, factorial(8) - 1)]).toEqual([7, 6, 5, 4, 3, 2, 1, 0]);
});

test('only descents that draw nothing have a landscape', () => {
  expect(stepMethodIds.filter(mayHaveLandscape)).toEqual(expect.arrayContaining(Object.keys(picks)));
  expect(['random', 'annealing'].filter(mayHaveLandscape)).toEqual([]);
});

test.each(Object.keys(picks))('the paths and basins of %s equal brute force', (method) => {
  fc.assert(
    fc.property(anyMatrix(5), (matrix) => {
      const landscape = landscapeOf(matrix, method);
      const orders = allOrders(matrix.n);
      const paths = orders.map((order) => brutePath(matrix, order, picks[method]));
      expect(orders.map((_, rank) => pathFrom(landscape, rank).map((at) => orders[at].join()))).toEqual(
        paths,
      );
      expect([...landscape.through]).toEqual(
        orders.map((order) => paths.filter((path) => path.includes(order.join())).length),
      );
      const basins = orders
        .map((order, minimum) => ({
          minimum,
          score: bruteScore(matrix, order),
          starts: paths.filter((path) => path.at(-1) === order.join()).length,
        }))
        .filter(({ starts }) => starts > 0)
        .sort((a, b) => a.score - b.score);
      expect(landscape.basins).toEqual(basins);
      expect([...landscape.basinOf].map((basin) => orders[basins[basin].minimum].join())).toEqual(
        paths.map((path) => path.at(-1)),
      );
    }),
    { numRuns: 30 },
  );
});

const landscapesOf = (id: string) =>
  ['cautious', 'greedy'].map((method) => landscapeOf(exampleOf(id).build(0, 0).matrix, method));

test('the five trades have two basins', () => {
  const both = landscapesOf('five');
  expect(both.map(({ basins }) => basins.map(({ score, starts }) => `${starts} to ${score}`))).toEqual([
    ['54 to 15', '66 to 17'],
    ['72 to 15', '48 to 17'],
  ]);
  const { matrix } = exampleOf('five').build(0, 0);
  const apart = allOrders(5).filter(
    (order) =>
      brutePath(matrix, order, picks.cautious).at(-1) !== brutePath(matrix, order, picks.greedy).at(-1),
  );
  expect(startsApart(...both)).toEqual(apart.map(rankOf));
});

test('the seven lunches have four valleys of different depths, and none is tiny', () => {
  for (const { basins } of landscapesOf('lunch')) {
    expect(basins.map(({ score }) => score)).toEqual([217, 220, 222, 223]);
    expect(Math.min(...basins.map(({ starts }) => starts))).toBeGreaterThan(factorial(7) / 10);
  }
  expect(bruteOptimum(exampleOf('lunch').build(0, 0).matrix)).toBe(217);
});
