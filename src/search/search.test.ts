import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { localMinimum } from '../core/descent';
import { InputError } from '../core/inputError';
import { buildMatrix, pairwiseBound } from '../core/matrix';
import { startOf } from '../core/order';
import { Random } from '../core/random';
import { readEconDat } from '../formats/matrices/econDat';
import { describeShared } from '../testing/describeShared';
import { anyConditioned, anyMatrix, bruteOptimum, expectValidResult, meets } from '../testing/oracles';
import { sharedText } from '../testing/sharedData';
import { methodIds, methods } from './methods';
import { search, searchToEnd } from './search';

function randomMatrix(n, scale = 1) {
  const random = new Random(n);
  return buildMatrix(n, () => scale * random.uniform(100));
}

test('under conditions every report meets them, with the real score, and the last is the optimum', () => {
  fc.assert(
    fc.property(anyConditioned(9), fc.nat(), ([matrix, conditions], seed) => {
      const options = { method: 'best', seed, mems: 2e5, conditions };
      for (const report of search(matrix, options)) {
        expectValidResult(matrix, report);
        expect(meets(conditions, report.order)).toBe(true);
      }
      expect(searchToEnd(matrix, options).score).toBe(bruteOptimum(matrix, conditions));
    }),
  );
});

describe.each(methodIds)('%s', (method) => {
  test('reports valid orders that only get better, whatever the budget', () => {
    fc.assert(
      fc.property(anyMatrix(20), fc.integer(), fc.nat(50_000), (matrix, seed, mems) => {
        const reports = [...search(matrix, { method, seed, mems })];
        const last = searchToEnd(matrix, { method, seed, mems });
        [...reports, last].forEach((report, i) => {
          expectValidResult(matrix, report);
          expect(report.foundAt).toBeLessThanOrEqual(mems);
          expect(report.score).toBeLessThanOrEqual(reports[i - 1]?.score ?? Infinity);
        });
        expect(last.order).toEqual(structuredClone(reports.at(-1)).order);
      }),
      { numRuns: 40 },
    );
  });

  test('finds the optimum of small matrices', () => {
    fc.assert(
      fc.property(anyMatrix(8), fc.nat(), (matrix, seed) => {
        expect(searchToEnd(matrix, { method, seed, mems: 2e5 }).score).toBe(bruteOptimum(matrix));
      }),
      { numRuns: 40 },
    );
  });

  test('is exact when the entries add up to nearly 2⁵³', () => {
    const { flows } = randomMatrix(9);
    const scale = Math.floor(2 ** 53 / flows.reduce((sum, flow) => sum + flow)) - 1;
    const matrix = buildMatrix(9, (a, b) => scale * flows[a * 9 + b] + (a & 1));
    const result = searchToEnd(matrix, { method, seed: 1, mems: 5e5 });
    expectValidResult(matrix, result);
    expect(result.score).toBe(bruteOptimum(matrix));
  });

  test('gives the same orders and mems with and without vectors', () => {
    const [vector, plain] = [true, false].map((simd) => [
      ...search(randomMatrix(37), { method, seed: 5, mems: 3e6, simd }),
    ]);
    expect(vector).toEqual(plain);
  });

  test('stops at the pairwise bound', () => {
    const matrix = buildMatrix(12, (a, b) => (a < b ? 5 : 2));
    const { score, mems } = searchToEnd(matrix, { method, seed: 0, mems: 1e7 });
    expect(score).toBe(pairwiseBound(matrix));
    expect(mems).toBeLessThan(1e7);
  });

  test('stops when the clock says so, or when the mems run out first', () => {
    const matrix = randomMatrix(30);
    let now = 0;
    const clock = () => (now += 100);
    expectValidResult(matrix, searchToEnd(matrix, { method, seed: 0, seconds: 2, mems: 1e12 }, clock));
    expect(now).toBe(2100);
    expect(searchToEnd(matrix, { method, seed: 0, seconds: 2, mems: 1e5 }, clock).mems).toBeLessThan(1.1e5);
  });

  test('reports often on a large matrix', () => {
    const n = 600;
    const reports = [...search(randomMatrix(n), { method, seed: 0, mems: 3e7 })];
    const silences = reports.slice(1).map(({ mems }, i) => mems - reports[i].mems);
    expect(Math.max(...silences)).toBeLessThan(1e6 + 8 * n * n);
    expect(reports.at(-1).mems).toBeGreaterThan(2.9e7);
  });

  test.skipIf(methods[method].paced)('does not depend on its budget', () => {
    const bests = (mems) => [...search(randomMatrix(25), { method, seed: 3, mems })].map((r) => r.foundAt);
    expect(bests(9e5).filter((foundAt) => foundAt <= 1e5)).toEqual(bests(1e5));
  });
});

test.each(['cautious', 'greedy'])('%s descent restarts as the repetitions do', (method) => {
  const matrix = randomMatrix(14);
  const { score, steps } = searchToEnd(matrix, { method, seed: 7, mems: 3e5 });
  const finished = [];
  for (let left = steps; left > 0; left -= finished.at(-1).steps)
    finished.push(localMinimum(matrix, startOf(14, 7, finished.length + 1), method));
  expect(finished.length).toBeGreaterThan(3);
  expect(score).toBe(Math.min(...finished.map((minimum) => minimum.score)));
});

test('a missing budget or a bad width is refused', () => {
  const matrix = randomMatrix(5);
  for (const options of [{}, { mems: -1 }, { seconds: NaN }, { mems: 9, width: 0 }, { mems: 9, width: 1e9 }])
    expect(() => searchToEnd(matrix, { method: 'stratified', seed: 0, ...options })).toThrow(InputError);
});

describeShared('the 79 sectors', () => {
  const { matrix } = readEconDat(sharedText('econ.dat'));

  test("greedy restarts pass through Knuth's best scores", () => {
    const scores = [...search(matrix, { method: 'greedy', seed: 0, mems: 4e8 })].map(({ score }) => score);
    expect(scores).toEqual(expect.arrayContaining([1358134, 457408, 456315, 456295]));
  });

  test('a wider stratum gives a better first pass', () => {
    const [narrow, wide] = [1, 300].map((width) => {
      const [, firstPass] = [...search(matrix, { method: 'stratified', seed: 0, mems: 1e7, width })]
        .map(({ score }) => score)
        .filter((score, i, all) => score !== all[i - 1]);
      return firstPass;
    });
    expect(wide).toBeLessThan(narrow);
  });

  test.each(['genetic', 'merge', 'best'])('%s reaches the optimum', (method) => {
    expect(searchToEnd(matrix, { method, seed: 1, mems: 2e8 }).score).toBe(456295);
  });
});
