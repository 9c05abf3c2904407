import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { example, readTable, score, solve, steps, table } from '../../bin/library.js';
import { buildMatrix } from '../core/matrix';
import { Random } from '../core/random';
import { econOrder } from '../testing/commandLine';
import { describeShared } from '../testing/describeShared';
import { anyConditioned, anyMatrix, bruteScore, everyOrder, meets } from '../testing/oracles';

const rowsOf = ({ n, flows }, divisor = 1) =>
  Array.from({ length: n }, (_, a) =>
    Array.from(flows.subarray(a * n, (a + 1) * n), (flow) => flow / divisor),
  );
const json = (words, options?) => JSON.parse(econOrder(`${words} --json`, options).stdout);
const timeless = (result) => ({ ...result, solveMs: 0 });
const small = table(
  [
    [0, 0.1, 0.3],
    [0.2, 0, 0.7],
    [0.6, 0.1, 0],
  ],
  { labels: ['a', 'b', 'c'] },
);

/** All that is known of the best orders that meet the conditions, by trying every order. */
function bruteBest(matrix, conditions = {}) {
  const orders = everyOrder(matrix.n).filter((order) => meets(conditions, order));
  const least = Math.min(...orders.map((order) => bruteScore(matrix, order)));
  const best = orders.filter((order) => bruteScore(matrix, order) === least);
  const places = (item) => best.map((order) => order.indexOf(item));
  return {
    least,
    best,
    positions: orders[0].map((_, item) => [Math.min(...places(item)), Math.max(...places(item))]),
  };
}

test('score, price, ties and ranges are those of brute force, in hundredths and with negative entries', async () => {
  for (const [matrix, conditions] of fc.sample(anyConditioned(6), 300)) {
    const result = await solve(table(rowsOf(matrix, 100)), conditions);
    const { least, best, positions } = bruteBest(matrix, conditions);
    const real = least / 100 + 0;
    expect(result).toMatchObject({
      score: real,
      lowerBound: real,
      optimal: true,
      optima: best.length,
      positions,
    });
    expect(best).toContainEqual(result.order);
    expect(result.givenScore).toBe(bruteScore(matrix, [...Array(matrix.n).keys()]) / 100 + 0);
    const { top, bottom, before } = conditions;
    const free = (top ?? bottom ?? before[0]) === undefined;
    expect(result.price).toBe(free ? undefined : (least - bruteBest(matrix).least) / 100);
    const allowed = everyOrder(matrix.n).filter((order) => meets(conditions, order));
    for (const { from, to, forced = false } of result.backward)
      expect(forced).toBe(allowed.every((order) => order.indexOf(to) < order.indexOf(from)));
  }
});

test('the result is the command line’s JSON', async () => {
  const matrices = fc.sample(
    anyMatrix(9).filter(({ n, flows }) => n > 4 && flows.some((flow) => flow < 0)),
    3,
  );
  for (const [index, matrix] of matrices.entries()) {
    const rows = rowsOf(matrix, 10);
    const labels = rows.map((_, item) => `item${item}`);
    const input = [['', ...labels], ...rows.map((row, a) => [labels[a], ...row])].join('\n');
    const [options, words] = index
      ? [{ top: 'item1', before: [[4, 2, 0]] }, '--top item1 --before #5>#3>item0']
      : [{}, ''];
    const printed = timeless(json(`--input - --prove --explain ${words}`, { input }));
    expect(timeless(await solve(table(rows, { labels }), options))).toStrictEqual(printed);
    expect(timeless(await solve((await readTable(input)).table, options))).toStrictEqual(printed);
  }
});

test.each([
  [{}, { score: 362, optima: 234, givenScore: 519 }],
  [{ top: 'Leicester City' }, { score: 363, optima: 78, price: 1 }],
  [{ before: ['Chelsea > Arsenal'] }, { score: 364, optima: 21, price: 2 }],
])('football with %j', async (options, expected) => {
  expect(await solve(await example('football'), options)).toMatchObject({ ...expected, optimal: true });
});

test('steps are in real units, and end where the command line does', async () => {
  expect(score(small, [0, 1, 2])).toBe(0.9);
  expect([...steps(small, { start: 'given' })].at(-1)).toMatchObject({ score: 0.5, order: [1, 2, 0] });
  const football = await example('football');
  for (const [options, words] of [
    [{ method: 'random', seed: -3 }, '--method random -t-3'],
    [{ method: 'greedy', start: 'sorted' }, '-g --start sorted'],
  ]) {
    const moves = [...steps(football, options)];
    for (const move of moves) expect(score(football, move.order)).toBe(move.score);
    const { order, runs } = json(`--data football ${words}`);
    expect([moves.at(-1).order, moves.length]).toEqual([order, runs[0].steps]);
  }
});

describeShared('on the 1985 economy', () => {
  test.each([
    [{ method: 'greedy' }, 457408, 93],
    [{ method: 'greedy', start: 'sorted' }, 459624, 65],
    [{ start: 'sorted' }, 466992, 23438],
    [{ start: 'given' }, 459000, 47636],
  ])('%j ends at %i in %i steps', async (options, end, count) => {
    const scores = Array.from(steps(await example('econ'), options), (step) => step.score);
    expect([scores.at(-1), scores.length]).toEqual([end, count]);
  });
});

describe('stopping', () => {
  test('an abort at any report gives an order that meets the conditions, and a true bound', async () => {
    const hard = await example('random', { n: 18, s: 2 });
    const conditions = {
      top: 3,
      before: [
        [17, 0],
        [9, 8],
      ],
    };
    const reports = [];
    const whole = await solve(hard, { ...conditions, onProgress: (progress) => reports.push(progress) });
    expect(reports.length).toBeGreaterThan(3);
    for (let last = 0; last < reports.length - 1; last++) {
      const controller = new AbortController();
      let seen = 0;
      const onProgress = () => seen++ === last && controller.abort();
      const result = await solve(hard, { ...conditions, onProgress, signal: controller.signal });
      expect([seen, result.optimal, result.price]).toEqual([last + 1, false, undefined]);
      expect(meets(conditions, result.order)).toBe(true);
      expect(score(hard, result.order)).toBe(result.score);
      expect(result.lowerBound).toBeLessThanOrEqual(whole.score);
    }
  });

  test.each([60, 200])('a timer can abort the endless work on %i items', async (n) => {
    const hard = await example('random', { n });
    const conditions = {
      bottom: 0,
      before: [
        [5, 4],
        [4, 3],
      ],
    };
    const result = await solve(hard, { ...conditions, mems: Infinity, signal: AbortSignal.timeout(100) });
    expect(result.optimal).toBe(false);
    expect(meets(conditions, result.order)).toBe(true);
    expect(score(hard, result.order)).toBe(result.score);
  });

  test('a budget in mems gives the same result again, also on a sparse graph that cuts do not close', async () => {
    const random = new Random(1);
    const graph = table(rowsOf(buildMatrix(150, () => Number(random.uniform(20) === 0))));
    const onProgress = vi.fn();
    const result = await solve(graph, { mems: 4e7, onProgress });
    expect(timeless(await solve(graph, { mems: 4e7 }))).toEqual(timeless(result));
    const reports = [...onProgress.mock.calls.flat(), result];
    reports.slice(1).forEach((report, index) => {
      expect(report.score).toBeLessThanOrEqual(reports[index].score);
      expect(report.lowerBound).toBeGreaterThanOrEqual(reports[index].lowerBound);
    });
    expect(result.optimal).toBe(false);
  });
});

test('dropped digits that could hide a better order are no proof', async () => {
  const rows = [
    [0, 3, 0, 2e21],
    [0, 0, 4, 0],
    [9, 0, 0, 0],
    [0, 0, 0, 0],
  ];
  expect(await solve(table(rows))).toMatchObject({ optimal: false, rounding: 16, lowerBound: -16 });
});

test('readTable takes corrections, and says which did not apply', async () => {
  const text = 'home,away,score\nA,B,3-1\nB,C,2-0\nC,A,1-0\n';
  const { table: league, notices } = await readTable(new TextEncoder().encode(text), {
    count: 'wins',
    keepAll: true,
  });
  expect(league).toEqual({
    n: 3,
    labels: ['A', 'B', 'C'],
    rows: [
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ],
  });
  expect(notices.join()).toContain('"keepAll" does not apply');
});

test('a graph’s arcs to themselves are mentioned', async () => {
  const input = 'digraph { a -> b; b -> b; b -> a }';
  expect((await solve((await readTable(input)).table)).selfArcs).toEqual([1]);
  expect(econOrder('--input - --prove --explain', { input }).stdout).toContain(
    '“b” also has an arc to itself',
  );
});

test('a label may hold a >', async () => {
  const aged = table(small.rows, { labels: ['age > 65', 'age', '65'] });
  expect((await solve(aged, { before: '65 > age > age > 65' })).order).toEqual([2, 1, 0]);
});

test.each([
  [() => table([[0, 1], [2]]), 'length of rows[1] is 1'],
  [
    () =>
      table([
        [0, NaN],
        [2, 0],
      ]),
    'rows[0][1] must be a finite number, not NaN',
  ],
  [
    () =>
      table([
        [0, 1],
        ['2', 0],
      ]),
    'rows[1][0] must be a finite number, not "2"',
  ],
  [() => table([1, 2]), 'rows[0] must be an array'],
  [() => table([]), 'no items'],
  [() => table('0,1'), 'array of rows'],
  [() => table([[0]], { labels: ['a', 'b'] }), '1 labels'],
  [() => table([[0]], { names: ['a'] }), 'no option "names"'],
  [() => score([[0]], [0]), 'must come from table(rows)'],
  [() => score(example('five'), [0]), 'await'],
  [() => score(small, [0, 1]), 'length is 2'],
  [() => score(small, [0, 1, 1]), '1 twice'],
  [() => score(small, [0, 1, 3]), 'holds 3'],
  [() => score(small, [0, 1, '2']), 'holds "2"'],
  [() => steps(small, { method: 'best' }), 'one of "cautious"'],
  [() => steps(small, { seed: 0.5 }), 'whole number'],
  [() => steps(small, { start: [0, 0, 1] }), '0 twice'],
  [() => solve(small, { second: 1 }), 'no option "second"'],
  [() => solve(small, { seconds: NaN }), 'not NaN'],
  [() => solve(small, { signal: new AbortController() }), 'AbortSignal'],
  [() => solve(small, null), 'must be an object'],
  [() => solve(small, { top: 'd' }), 'no item “d”'],
  [() => solve(small, { top: 3 }), 'no item 3'],
  [() => solve(small, { top: 'a', bottom: 0 }), '“a” cannot be both'],
  [() => solve(small, { before: ['a', 'b'] }), '“a” alone'],
  [() => solve(small, { before: [['a', 'a']] }), '“a” before “a”'],
  [() => solve(small, { before: ['a > b > c', 'c > a'] }), '“a” before “b” before “c” before “a”'],
  [() => solve(small, { bottom: 'a', before: 'a > b' }), '“a” is to be last'],
  [() => solve(table(small.rows, { labels: ['x', 'y', 'x'] }), { top: 'x' }), '“x” is repeated'],
  [() => readTable(7), 'not 7'],
  [() => readTable('a,b\n', { count: 'points' }), 'not "points"'],
  [() => readTable(''), 'empty'],
  [() => example('nothing'), 'no example "nothing"'],
  [() => example('random', { n: 2001 }), 'at most 2000'],
])('%s is refused with its cause', async (call, cause) => {
  await expect(async () => call()).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(cause),
  });
});
