import fc from 'fast-check';
import { expect, test } from 'vitest';
import { village } from '../datasets/smallTables';
import { anyMatrix, bruteOptimum, bruteScore, everyOrder, expectValidResult } from '../testing/oracles';
import { fateAt } from './branchTree';
import { buildMatrix, pairwiseBound } from './matrix';
import { identityOrder, startOf } from './order';
import { smallTree, treeAt } from './smallTree';

const { matrix: five, labels } = village();
const scoring = (score) => Int32Array.from(everyOrder(5).find((order) => bruteScore(five, order) === score));

test('a known order of 15 cuts off 48 orders of the five trades at the first split', () => {
  const { nodes, step } = treeAt(smallTree(five, scoring(15)), 1);
  const firsts = nodes.filter(({ parent }) => parent === 0);
  expect(firsts.map(({ placed, bound }) => `${labels[placed[0]]} ${bound}`).join(', ')).toBe(
    'Farm 13, Forge 13, Bakery 14, Inn 16, Mill 18',
  );
  const closed = firsts.filter((node) => fateAt(node, step) === 'bound');
  expect(closed.map(({ orders }) => orders)).toEqual([24, 24]);
});

test('every bound holds for all orders of its branch, and the leaves hold each order once', () => {
  fc.assert(
    fc.property(anyMatrix(6), fc.nat(), (matrix, seed) => {
      const { nodes, steps } = smallTree(matrix, startOf(matrix.n, seed, 1));
      const orders = everyOrder(matrix.n);
      expect(nodes[0].bound + 0).toBe(pairwiseBound(matrix));
      for (const { placed, bound, orders: count, ended, parent } of nodes) {
        const held = orders.filter((order) => placed.every((item, position) => order[position] === item));
        const least = Math.min(...held.map((order) => bruteScore(matrix, order)));
        expect(held.length).toBe(count);
        expect(bound).toBeLessThanOrEqual(least);
        expect(bound).toBeGreaterThanOrEqual(nodes[parent]?.bound ?? -Infinity);
        if (ended.fate === 'split') expect(bound).toBeLessThan(steps[ended.at - 1].score);
        else expect(bound).toBeGreaterThanOrEqual(steps[ended.at].score);
        if (ended.fate === 'order') expect(bound + 0).toBe(least);
      }
      const leaves = nodes.filter(({ ended }) => ended.fate !== 'split');
      expect(leaves.reduce((sum, { orders }) => sum + orders, 0)).toBe(orders.length);
    }),
    { numRuns: 60 },
  );
});

test('it ends at the optimum, and a better first order never makes the tree larger', () => {
  fc.assert(
    fc.property(anyMatrix(8), fc.nat(), (matrix, seed) => {
      const { nodes, steps } = smallTree(matrix, startOf(matrix.n, seed, 1));
      for (const step of steps) expectValidResult(matrix, step);
      expect(steps.at(-1).score + 0).toBe(bruteOptimum(matrix));
      expect(smallTree(matrix, steps.at(-1).order).nodes.length).toBeLessThanOrEqual(nodes.length);
    }),
    { numRuns: 60 },
  );
});

test('a table of nine items is refused', () => {
  const nine = buildMatrix(9, () => 1);
  expect(() => smallTree(nine, identityOrder(9))).toThrow('up to 8 items, not 9');
});
