import { expect, test } from 'vitest';
import { bruteOptimum } from '../../testing/oracles';
import { fenceCut, threeFence } from './fence';
import { relax } from './relax';
import { loadSolver } from './solver';

const solver = await loadSolver();

test('triangles bound the 3-fence by 1.5, with each pale half reversed', () => {
  const { value, fractional } = relax(threeFence, solver);
  expect(value).toBeCloseTo(1.5, 9);
  expect([0, 1, 2].map((pale) => fractional[pale * 6 + pale + 3])).toEqual([0.5, 0.5, 0.5]);
});

test('the fence inequality lifts the bound to the optimum', () => {
  expect(bruteOptimum(threeFence)).toBe(2);
  expect(relax(threeFence, solver, [fenceCut]).value).toBeCloseTo(2, 9);
});
