import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { boundUnder } from '../core/conditions';
import { buildMatrix, matrixOfRows, pairwiseBound, submatrix } from '../core/matrix';
import { identityOrder, randomOrder } from '../core/order';
import { Random } from '../core/random';
import { paleyTournament } from '../datasets/generatedTables';
import {
  anyConditioned,
  anyConditions,
  anyMatrix,
  bruteOptimum,
  bruteScore,
  expectValidResult,
  meets,
} from '../testing/oracles';
import { threeFence } from './cuts/fence';
import { Incumbent } from './cuts/incumbent';
import { prove, proveToEnd } from './prove';
import { relax } from './cuts/relax';
import { loadSolver } from './cuts/solver';

const highs = await loadSolver();
const solver = async () => highs;

function randomMatrix(n, seed, entry = (random) => random.uniform(100)) {
  const random = new Random(seed);
  return buildMatrix(n, () => entry(random));
}

function tournament(n, seed) {
  const { flows } = randomMatrix(n, seed, (random) => random.uniform(2));
  return buildMatrix(n, (a, b) => (a < b ? flows[a * n + b] : 1 - flows[b * n + a]));
}

/** A fence of k pales with uneven weights, which triangles leave well short. */
function fence(k, seed) {
  const random = new Random(seed);
  const isArc = (a, b) => (a < k ? b === a + k : b < k && b !== a - k);
  return buildMatrix(2 * k, (a, b) => (isArc(a, b) ? 20 : 0) + random.uniform(6));
}

async function recordsOf(matrix, options = {}) {
  const records = [];
  for await (const record of prove(matrix, { solver, ...options })) records.push(record);
  return records;
}

/** Checks that each record is a valid place to stop, and gives the last. */
function expectTrueRecords(matrix, records, optimum = records.at(-1).score, conditions = {}) {
  records.forEach((record, round) => {
    expectValidResult(matrix, record);
    expect(meets(conditions, record.order)).toBe(true);
    expect(record.round).toBe(round);
    expect(record.lowerBound).toBeLessThanOrEqual(optimum);
    expect(record.lowerBound).toBeGreaterThanOrEqual(records[round - 1]?.lowerBound ?? -Infinity);
    expect(record.score).toBeLessThanOrEqual(records[round - 1]?.score ?? Infinity);
    expect(record.ending === 'closed').toBe(record.lowerBound === record.score);
    expect(record.ending !== undefined).toBe(round === records.length - 1);
  });
  expect(records[0].lowerBound).toBe(boundUnder(matrix, conditions));
  return records.at(-1);
}

const CUTS_ONLY = { cutsUntil: Infinity };

async function expectProved(matrix, optimum = bruteOptimum(matrix), options: object = CUTS_ONLY) {
  const last = expectTrueRecords(matrix, await recordsOf(matrix, options), optimum, options.conditions);
  expect(last).toMatchObject({ score: optimum, ending: 'closed', branchesOpen: 0 });
  return last;
}

// With the local search on, the order is nearly always best from the start, and a false bound would not show.
describe.each(['with', 'without'])('%s local search', (mode) => {
  const withMode = (body) => async () => {
    if (mode === 'without') {
      vi.spyOn(Incumbent.prototype, 'search').mockImplementation(() => {});
      vi.spyOn(Incumbent.prototype, 'sweep').mockReturnValue(false);
    }
    await body().finally(() => vi.restoreAllMocks());
  };

  test(
    'agrees with brute force on small matrices',
    withMode(() =>
      fc.assert(
        fc.asyncProperty(anyMatrix(), async (matrix) => void (await expectProved(matrix))),
        { numRuns: 300 },
      ),
    ),
  );

  test(
    'agrees with brute force where it has to branch',
    withMode(async () => {
      let branched = 0;
      for (let seed = 0; seed < 20; seed++)
        for (const matrix of [tournament(12 + (seed % 4), seed), fence(4 + (seed % 4), seed)])
          if ((await expectProved(matrix)).branchesDone > 1) branched++;
      expect(branched).toBeGreaterThan(10);
    }),
  );

  test(
    'agrees with brute force under conditions',
    withMode(async () => {
      const expectUnder = (matrix, conditions) =>
        expectProved(matrix, bruteOptimum(matrix, conditions), { ...CUTS_ONLY, conditions });
      for (const [matrix, conditions] of fc.sample(anyConditioned(9), 300))
        await expectUnder(matrix, conditions);
      let branched = 0;
      for (const [seed, { before }] of fc.sample(anyConditions(14), 30).entries()) {
        const matrix = seed % 2 ? tournament(14, seed) : fence(7, seed);
        if ((await expectUnder(matrix, { before: before.slice(0, 3) })).branchesDone > 1) branched++;
      }
      expect(branched).toBeGreaterThan(3);
    }),
  );

  test(
    'agrees with brute force on sparse graphs',
    withMode(async () => {
      // Laying each arc through an item of its own makes the graph sparse, and keeps the best score.
      for (let seed = 0; seed < 10; seed++) {
        const small = seed % 2 ? tournament(10, seed) : fence(4, seed);
        const arcs = [...small.flows.entries()].filter(([arc, flow]) => flow > 0 && arc % (small.n + 1) > 0);
        const large = buildMatrix(small.n + arcs.length, () => 0);
        arcs.forEach(([arc, flow], i) => {
          large.flows[Math.floor(arc / small.n) * large.n + small.n + i] = flow;
          large.flows[(small.n + i) * large.n + (arc % small.n)] = flow;
        });
        await expectProved(large, bruteOptimum(small));
        const [{ before }] = fc.sample(anyConditions(small.n), { numRuns: 1, seed });
        await expectProved(large, bruteOptimum(small, { before }), { conditions: { before } });
      }
    }),
  );
});

test('proves 2 for the 3-fence', async () => {
  await expectProved(threeFence, 2);
});

test('proves a graph with no cycle in its first record, without the solver', async () => {
  const random = new Random(1);
  const ranked = buildMatrix(300, (a, b) => (a < b ? random.uniform(3) : 0));
  const matrix = submatrix(ranked, randomOrder(300, random));
  const unused = vi.fn(solver);
  const records = await recordsOf(matrix, { solver: unused });
  expect(records).toMatchObject([{ score: 0, ending: 'closed', components: 300 }]);
  expectValidResult(matrix, records[0]);
  expect(unused).not.toHaveBeenCalled();
});

test('proves each component apart, and loads the solver once', async () => {
  const blocks = [1, 2, 3].map((seed) => fence(4, seed));
  const block = (item) => Math.floor(item / 8);
  const matrix = buildMatrix(24, (a, b) =>
    block(a) === block(b) ? blocks[block(a)].flows[(a % 8) * 8 + (b % 8)] : 5 * Number(block(a) > block(b)),
  );
  const counted = vi.fn(solver);
  const last = expectTrueRecords(matrix, await recordsOf(matrix, { solver: counted }));
  const optimum = blocks.reduce((sum, part) => sum + bruteOptimum(part), 0);
  expect(last).toMatchObject({ score: optimum, ending: 'closed', components: 3 });
  expect(counted).toHaveBeenCalledOnce();
});

describe('large numbers', () => {
  test('a common factor costs no precision', async () => {
    const { n, flows } = tournament(14, 3);
    await expectProved({ n, flows: flows.map((flow) => flow * (10 ** 13 + 7)) });
  });

  test('one huge entry does not drown the rest', async () => {
    const matrix = fence(5, 1);
    matrix.flows[5] = 2 ** 52;
    await expectProved(matrix);
  });

  test('digits beyond the solver leave a small true gap, never a false proof', async () => {
    const endings = new Set();
    for (let seed = 0; seed < 30; seed++) {
      const random = new Random(seed);
      const { n, flows } = tournament(11, seed);
      const matrix = { n, flows: flows.map((flow) => flow * 2 ** 46 + random.uniform(4)) };
      const last = expectTrueRecords(matrix, await recordsOf(matrix, CUTS_ONLY), bruteOptimum(matrix));
      expect(last.score - last.lowerBound).toBeLessThan(1e-9 * last.score);
      endings.add(last.ending);
      // The subsets know no such limit.
      if (last.ending !== 'closed') await expectProved(matrix, bruteOptimum(matrix), {});
    }
    expect(endings).toContain('precision');
  });
});

describe('where cuts are slow', () => {
  const paley = paleyTournament(19).matrix;

  test('subsets end the proof, after the same rounds of cuts', async () => {
    const records = await recordsOf(paley);
    const last = expectTrueRecords(paley, records, 64);
    expect(last).toMatchObject({ score: 64, ending: 'closed', arguments: ['subsets'], branchesOpen: 0 });
    const longer = await recordsOf(paley, { cutsUntil: last.round + 4 });
    expect(longer.slice(0, last.round)).toEqual(records.slice(0, -1));
    expect(longer.at(-1)).toMatchObject({ round: last.round + 5, score: 64, ending: 'closed' });
  });

  test('subsets find the order too, if the search has not', async () => {
    const offer = vi.spyOn(Incumbent.prototype, 'offer').mockImplementation(() => {});
    const search = vi.spyOn(Incumbent.prototype, 'search').mockImplementation(() => {});
    await expectProved(paley, 64, {}).finally(() => [offer, search].forEach((spy) => spy.mockRestore()));
  });

  test('a caller can keep to cuts, and so does a budget too small for subsets', async () => {
    for (const options of [{ ...CUTS_ONLY, mems: 3.2e7 }, { mems: 1.5e7 }]) {
      const last = expectTrueRecords(paley, await recordsOf(paley, options), 64);
      expect(last).toMatchObject({ ending: 'budget', arguments: ['branching'] });
    }
  });

  test('time that runs out among the subsets leaves a true bound', async () => {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
    const switchesAfter = (await proveToEnd(paley, { solver })).round - 1;
    const records = [];
    for await (const record of prove(paley, { solver, seconds: 100 }))
      if (records.push(record) > switchesAfter) now = 1e6;
    clock.mockRestore();
    expect(expectTrueRecords(paley, records, 64)).toMatchObject({
      round: switchesAfter + 1,
      ending: 'budget',
    });
  });
});

test.each([
  [[], matrixOfRows([[7]])],
  [['cycles'], paleyTournament(3).matrix],
  [['cuts'], threeFence],
  [['branching'], fence(5, 1)],
])('names its arguments: %j', async (expected, matrix) => {
  expect((await proveToEnd(matrix, { solver })).arguments).toEqual(expected);
});

describe('budgets', () => {
  const hard = randomMatrix(45, 1);

  test('mems give the same records every time, and are overrun by little', async () => {
    const records = await recordsOf(hard, { mems: 3e7 });
    expect(await recordsOf(hard, { mems: 3e7 })).toEqual(records);
    const last = expectTrueRecords(hard, records);
    expect(last.ending).toBe('budget');
    expect(last.mems).toBeLessThan(3.2e7);
    expect(last.lowerBound).toBeGreaterThan(pairwiseBound(hard));
  });

  test('a bound cut short inside a solve is still true', async () => {
    const matrix = fence(7, 2);
    const optimum = bruteOptimum(matrix);
    for (let mems = 1e5; mems < 3e6; mems *= 1.2)
      expectTrueRecords(matrix, await recordsOf(matrix, { mems }), optimum);
  });

  test('no seconds at all still give an order', async () => {
    const records = await recordsOf(hard, { seconds: 0 });
    expect(expectTrueRecords(hard, records)).toMatchObject({ round: 0, ending: 'budget' });
  });

  test('a large table closes most of its gap early', async () => {
    const matrix = randomMatrix(250, 1);
    const last = expectTrueRecords(matrix, await recordsOf(matrix, { mems: 1.5e8 }));
    expect(last.score - last.lowerBound).toBeLessThan(0.6 * (last.score - pairwiseBound(matrix)));
  });
});

test('starts from a given order, which must be a permutation', async () => {
  const matrix = randomMatrix(20, 2);
  const { order } = await proveToEnd(matrix, { solver });
  const first = await proveToEnd(matrix, { solver, start: order, mems: 0 });
  expect(first.score).toBe(bruteScore(matrix, order));
  await expect(proveToEnd(matrix, { solver, start: identityOrder(19) })).rejects.toThrow('each item once');
});

test('shows a fractional solution whose cost is the relaxation', async () => {
  const matrix = fence(4, 1);
  const { n, flows } = matrix;
  const records = await recordsOf(matrix, { fractional: true });
  expect(structuredClone(records)).toEqual(records);
  const atRoot = records.filter(({ branchesDone }) => branchesDone === 0);
  for (const { fractional, relaxation } of atRoot) {
    const backward = flows.map((flow, arc) => flow * fractional[(arc % n) * n + Math.floor(arc / n)]);
    expect(backward.reduce((sum, flow) => sum + flow)).toBeCloseTo(relaxation, 3);
  }
  expect(atRoot.at(-1).relaxation).toBeCloseTo(relax(matrix, highs).value);
  expect(atRoot.at(-1).fractional).toContain(0.5);
});

test("frees the solver's model when the caller stops early", async () => {
  const createModel = vi.spyOn(highs, 'createModel');
  for await (const { cutsAdded } of prove(randomMatrix(30, 1), { solver })) if (cutsAdded > 0) break;
  expect(createModel.mock.results.map(({ value }) => value.disposed)).toEqual([true]);
  createModel.mockRestore();
});

test.each([
  ['branching', fence(6, 1), CUTS_ONLY, ['bound', 'split']],
  ['subsets', paleyTournament(19).matrix, {}, ['split', 'subsets']],
  ['cycles', paleyTournament(3).matrix, {}, ['bound']],
])('the changes add up to a tree whose leaves are closed: %s', async (_, matrix, options, ends) => {
  const records = await recordsOf(matrix, { ...options, tree: true });
  const nodes = [];
  for (const { trees, score, lowerBound } of records) {
    for (const node of trees.flatMap(({ changed }) => changed)) {
      expect(nodes[node.id]?.end).toBeUndefined();
      expect(node.bound).toBeGreaterThanOrEqual((nodes[node.id] ?? nodes[node.parent])?.bound ?? 0);
      expect(node.roundedUp).toBeGreaterThanOrEqual(0);
      expect(node.roundedUp).toBeLessThanOrEqual(node.end === 'split' ? node.bound : 0);
      nodes[node.id] = node;
    }
    const open = nodes.filter(({ end }) => !end).map(({ bound }) => pairwiseBound(matrix) + bound);
    expect(Math.min(score, ...open)).toBe(lowerBound);
  }
  expect(nodes.map(({ end }) => end)).toEqual(expect.arrayContaining(ends));
  const { score } = records.flatMap(({ trees }) => trees).at(-1);
  expect(pairwiseBound(matrix) + score).toBe(records.at(-1).score);
  for (const { id, end, bound } of nodes) {
    const pairs = nodes.filter(({ parent }) => parent === id).map(({ pair }) => pair);
    expect(end).toBeDefined();
    expect(pairs).toEqual(end === 'split' ? [pairs[0], pairs[0].toReversed()] : []);
    if (end !== 'split' && end !== 'subsets' && end !== 'cycle') expect(bound).toBeGreaterThanOrEqual(score);
  }
});

test('handles one item and two', async () => {
  await expectProved(matrixOfRows([[7]]), 0);
  await expectProved(
    matrixOfRows([
      [0, -5],
      [3, 0],
    ]),
    -5,
  );
});
