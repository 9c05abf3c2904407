import fc from 'fast-check';
import { expect, test } from 'vitest';
import { precedenceOf } from '../../core/conditions';
import { buildMatrix, matrixOfRows, submatrix } from '../../core/matrix';
import { identityOrder, kendallDistance, randomOrder } from '../../core/order';
import { Random } from '../../core/random';
import { withoutPause } from '../../core/slices';
import { anyConditions, bruteScore, everyOrder, meets } from '../../testing/oracles';
import { bestOrder } from '../subsets';
import { arranged, blocksOf } from './blocks';

function graph(n, seed, oneIn = 4) {
  const random = new Random(seed);
  return buildMatrix(n, () => (random.uniform(oneIn) === 0 ? 1 + random.uniform(3) : 0));
}

function bruteBlocks({ n, flows }) {
  const items = [...Array(n).keys()];
  const reaches = items.map((a) => items.map((b) => a === b || flows[a * n + b] > 0));
  for (const via of items)
    for (const a of items) for (const b of items) reaches[a][b] ||= reaches[a][via] && reaches[via][b];
  return items
    .map((a) => items.filter((b) => reaches[a][b] && reaches[b][a]))
    .filter((block, a) => block[0] === a);
}

function isTogether(block, order) {
  const places = block.map((item) => order.indexOf(item));
  return Math.max(...places) - Math.min(...places) === block.length - 1;
}

test('any order is arranged with its blocks together, all flow between them forward, and no higher score', () => {
  for (let seed = 0; seed < 200; seed++) {
    const n = 2 + (seed % 40);
    const matrix = graph(n, seed, n);
    const found = randomOrder(n, new Random(seed));
    const order = arranged(matrix, found);
    const blocks = blocksOf(matrix, order);
    expect(blocks.flat()).toEqual(Array.from(order));
    expect(blocks.map((block) => block.toSorted((a, b) => a - b)).sort((a, b) => a[0] - b[0])).toEqual(
      bruteBlocks(matrix),
    );
    const within = blocks.reduce(
      (sum, block) => sum + bruteScore(submatrix(matrix, block), identityOrder(block.length)),
      0,
    );
    expect(bruteScore(matrix, order)).toBe(within);
    expect(within).toBeLessThanOrEqual(bruteScore(matrix, found));
    // Given in that order, it comes back unchanged from any other that is no better.
    const given = submatrix(matrix, order);
    expect(
      arranged(
        given,
        found.map((item) => order.indexOf(item)),
      ),
    ).toEqual(identityOrder(n));
  }
});

test('no other sequence of the blocks is nearer to the given order', () => {
  for (let seed = 0; seed < 60; seed++) {
    const matrix = graph(6, seed, 6);
    const order = arranged(matrix, withoutPause(bestOrder(matrix)));
    const blocks = blocksOf(matrix, order);
    const distances = everyOrder(blocks.length)
      .map((sequence) => Int32Array.from(sequence.flatMap((block) => blocks[block])))
      .filter((other) => bruteScore(matrix, other) === bruteScore(matrix, order))
      .map((other) => kendallDistance(other, identityOrder(6)));
    expect(kendallDistance(order, identityOrder(6))).toBe(Math.min(...distances));
  }
});

test('among many blocks, one item moves to the front rather than all that it feeds to the back', () => {
  const matrix = buildMatrix(30, (a, b) => Number(a === 29 && b < 10));
  expect(Array.from(arranged(matrix, identityOrder(30).reverse()))).toEqual([29, ...Array(29).keys()]);
});

test('under conditions it meets them at no cost, and first and last part no other block', () => {
  for (const [seed, conditions] of fc.sample(anyConditions(12), 300).entries()) {
    const matrix = graph(12, seed, 8);
    const { top, bottom } = conditions;
    for (const asked of [conditions, { top, bottom }]) {
      const found = randomOrder(12, new Random(seed));
      const allowed = precedenceOf(12, asked)?.nearest(found) ?? found;
      const order = arranged(matrix, allowed, asked);
      expect(order.toSorted()).toEqual(identityOrder(12));
      expect(meets(asked, order)).toBe(true);
      expect(bruteScore(matrix, order)).toBeLessThanOrEqual(bruteScore(matrix, allowed));
      const renamed = (item) => (item === undefined ? item : order.indexOf(item));
      const again = {
        top: renamed(top),
        bottom: renamed(bottom),
        before: asked.before?.map((pair) => pair.map(renamed)),
      };
      if (bruteBlocks(matrix).every((block) => isTogether(block, order)))
        expect(arranged(submatrix(matrix, order), allowed.map(renamed), again)).toEqual(identityOrder(12));
      const rests = bruteBlocks(matrix).map((block) =>
        block.filter((item) => item !== top && item !== bottom),
      );
      if (asked !== conditions)
        for (const rest of rests) expect(!rest.length || isTogether(rest, order)).toBe(true);
    }
  }
});

test('a block that lies between the parts of another stays together itself', () => {
  const arcs = ['01', '12', '20', '23', '34', '43'];
  const matrix = buildMatrix(5, (a, b) => Number(arcs.includes(`${a}${b}`)));
  const order = arranged(matrix, Int32Array.of(4, 2, 0, 3, 1), { before: [[3, 1]] });
  expect([isTogether([3, 4], order), bruteScore(matrix, order)]).toEqual([true, 2]);
});

test('a negative entry leaves no blocks, unless it is on the diagonal', () => {
  expect(
    blocksOf(
      matrixOfRows([
        [0, -1],
        [0, 0],
      ]),
      identityOrder(2),
    ),
  ).toBeUndefined();
  expect(
    blocksOf(
      matrixOfRows([
        [-1, 0],
        [1, 0],
      ]),
      identityOrder(2),
    ),
  ).toEqual([[1], [0]]);
});
