import fc from 'fast-check';
import { expect, test } from 'vitest';
import { precedenceOf } from '../../core/conditions';
import { matrixOfRows, netFlows } from '../../core/matrix';
import { identityOrder, startOf } from '../../core/order';
import { withoutPause } from '../../core/slices';
import { anyConditioned, anyMatrix, bruteScore, meets } from '../../testing/oracles';
import { backwardCells, flowAt, forcingCycle } from './backward';
import { tiedNeighbours } from './ties';
import { bestOrder } from '../subsets';

const flowsOf = (matrix, order) =>
  Array.from(backwardCells(matrix, order).cells, (cell) => flowAt(matrix, cell));

/** Every path that runs forward in a list, from its first item to its last. */
const pathsThrough = ([first, ...rest]) =>
  rest.length === 0
    ? [[first]]
    : rest.flatMap((_, i) => pathsThrough(rest.slice(i)).map((path) => [first, ...path]));

test('the backward flows are all there, heaviest first, and add up to the score', () => {
  fc.assert(
    fc.property(anyMatrix(), fc.nat(), (matrix, seed) => {
      const order = startOf(matrix.n, seed, 1);
      const items = [...order];
      const expected = items
        .flatMap((from, p) => items.slice(0, p).map((to) => ({ from, to })))
        .map(({ from, to }) => ({ from, to, flow: matrix.flows[from * matrix.n + to] }))
        .filter(({ flow }) => flow !== 0);
      const flows = flowsOf(matrix, order);
      expect(flows).toEqual(expected.sort((a, b) => b.flow - a.flow));
      expect(flows.reduce((sum, { flow }) => sum + flow, 0)).toBe(bruteScore(matrix, order));
    }),
  );
});

test('a short list begins the long one, and a net list is that of the net flows', () => {
  fc.assert(
    fc.property(anyMatrix(), fc.nat(), fc.integer({ min: 1, max: 6 }), (matrix, seed, most) => {
      const order = startOf(matrix.n, seed, 1);
      const { cells } = backwardCells(matrix, order);
      expect(backwardCells(matrix, order, { most })).toEqual({
        cells: cells.slice(0, most),
        count: cells.length,
      });
      expect(backwardCells(matrix, order, { net: true })).toEqual(backwardCells(netFlows(matrix), order));
    }),
  );
});

test('a forcing cycle is the shortest of the heaviest, and a best order always has one', () => {
  fc.assert(
    fc.property(anyMatrix(8), fc.nat(), (matrix, seed) => {
      const { n, flows } = matrix;
      const net = (a, b) => flows[a * n + b] - flows[b * n + a];
      const order = seed % 2 ? withoutPause(bestOrder(matrix)) : startOf(n, seed, 1);
      for (const { from, to } of flowsOf(matrix, order)) {
        const cycle = forcingCycle(matrix, order, from, to);
        const width = (path) => Math.min(net(from, to), ...path.slice(1).map((b, i) => net(path[i], b)));
        const paths = pathsThrough([...order].slice(order.indexOf(to), order.indexOf(from) + 1))
          .filter((path) => width(path) > 0)
          .sort((a, b) => width(b) - width(a) || a.length - b.length);
        if (net(from, to) <= 0) expect(cycle).toEqual([to, from]);
        else if (paths.length === 0) expect([cycle, seed % 2]).toEqual([undefined, 0]);
        else {
          expect(paths).toContainEqual(cycle);
          expect([width(cycle), cycle.length]).toEqual([width(paths[0]), paths[0].length]);
        }
      }
    }),
    { numRuns: 300 },
  );
});

test('a light short cut does not stand for the heavy cycle', () => {
  const matrix = matrixOfRows([
    [0, 9, 1, 0],
    [0, 0, 9, 0],
    [0, 0, 0, 9],
    [5, 0, 0, 0],
  ]);
  expect(forcingCycle(matrix, identityOrder(4), 3, 0)).toEqual([0, 1, 2, 3]);
});

test('in the best order under conditions, each backward flow is forced or closes a cycle, and ties may swap', () => {
  fc.assert(
    fc.property(anyConditioned(8), ([matrix, conditions]) => {
      const { n, flows } = matrix;
      const precedence = precedenceOf(n, conditions);
      const order = withoutPause(bestOrder(matrix, precedence));
      for (const { from, to } of flowsOf(matrix, order)) {
        const cycle = forcingCycle(matrix, order, from, to, conditions);
        expect(cycle === undefined).toBe(precedence?.requires(to, from) ?? false);
        const leads = (a, b) => precedence?.requires(a, b) || flows[a * n + b] >= flows[b * n + a];
        cycle?.slice(1).forEach((item, step) => expect(leads(cycle[step], item)).toBe(true));
      }
      for (const p of tiedNeighbours(matrix, order, conditions))
        expect(meets(conditions, order.with(p, order[p + 1]).with(p + 1, order[p]))).toBe(true);
    }),
  );
});
