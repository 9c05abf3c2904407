import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { InputError } from '../../core/inputError';
import { landscapeOf } from '../../core/landscape';
import { buildMatrix, matrixOfRows } from '../../core/matrix';
import { builtIns } from '../../core/methods';
import { movesOf, originsOf } from '../../core/methods/running';
import { applyMove } from '../../core/move';
import { anyMatrix, bruteMoves, expectValidResult } from '../../testing/oracles';
import { runTrial } from '../race';
import { faultLine } from './fault';
import { serveRule } from './guest';
import { hasImports, prepareRule } from './prepare';
import { Referee } from './referee';
import { ruleLandscape } from './ruleLandscape';
import { ruleTrial } from './ruleTrial';
import { starters } from './starters';

const matrix = buildMatrix(9, (a, b) => (a * a * 7 + a * b * 13 + b) % 23);
const [origin, second] = originsOf(matrix, 0, 2);
const starter = (name) => starters.find((one) => one.name === name).text;

const { random } = Math;
afterEach(() => {
  Math.random = random;
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** A referee and its guest in one thread. `serve` may stand in for the guest. */
function refereeOf(text, { serve = serveRule, ...numbers } = {}) {
  const ends = [0, 1].map((side) => ({
    onmessage: null,
    postMessage: (data) => queueMicrotask(() => ends[1 - side].onmessage({ data })),
  }));
  serve(ends[1]);
  return new Referee(ends[0], prepareRule(text), { matrix, decimals: 0, ...numbers });
}

async function play(text, at = origin, options = {}) {
  const moves = [];
  try {
    for await (const move of refereeOf(text, { matrix: at.matrix, ...options }).moves(at)) moves.push(move);
    return { moves };
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return { moves, message: error.message };
  }
}

test.each([
  ['Greedy', 'greedy'],
  ['Cautious', 'cautious'],
])('the starter %s makes the moves of %s, whatever the decimals', async (name, id) => {
  const sameMoves = async (matrix, seed, decimals) => {
    const [at] = originsOf(matrix, seed, 1);
    expect(await play(starter(name), at, { decimals })).toEqual({
      moves: [...movesOf(builtIns[id].moves, at)],
    });
  };
  await fc.assert(fc.asyncProperty(anyMatrix(8), fc.integer(), fc.nat(20), sameMoves), { numRuns: 40 });
});

test.each(starters)('the starter $name ends at a local minimum', async ({ text }) => {
  for (const matrix of fc.sample(anyMatrix(6), 8)) {
    const [at] = originsOf(matrix, 0, 1);
    const end = await refereeOf(text, { matrix }).endOf(at);
    expectValidResult(matrix, end);
    expect(bruteMoves(matrix, [...end.order]).filter(({ gain }) => gain > 0)).toEqual([]);
  }
});

test("a rule sees the order, the step, and gains and scores in the table's units", async () => {
  const matrix = matrixOfRows([
    [0, 10],
    [35, 0],
  ]);
  const text = `const seen = [];
    export default ({ moves, order, score, step }) => {
      seen.push([step, [...order], score, [...moves][0].gain]);
      order.fill(0);
      if (step === 1) throw JSON.stringify(seen);
      return { from: 0, to: 1, gain: 1e9 };
    }`;
  expect(await play(text, { ...origin, matrix, start: Int32Array.of(0, 1) }, { decimals: 2 })).toEqual({
    moves: [{ from: 0, to: 1, gain: 25 }],
    message: 'Line 5, step 1: The rule threw "[[0,[0,1],0.35,0.25],[1,[1,0],0.1,-0.25]]".',
  });
});

test('a run depends on its seed and repetition, and not on the runs before it', async () => {
  const text = `let left = 1500;
    export default ({ random }) => { if (left--) return { from: 0, to: 1 + Math.floor(4 * random() + 4 * Math.random()) } }`;
  const referee = refereeOf(text);
  const ends = [];
  for (const at of [origin, { ...origin, repetition: 2 }, { ...origin, seed: 1 }, origin])
    ends.push(await referee.endOf(at));
  expect(ends.map(({ steps }) => steps)).toEqual([1500, 1500, 1500, 1500]);
  expect(ends[3]).toEqual(ends[0]);
  expect(new Set(ends.map(({ order }) => order.join())).size).toBe(3);
});

test.each([
  'export default function ({ step }) { return step ? null : { from: 1, to: 0 } }\n[1].map(String)',
  'export default (({ step }) => (step ? undefined : { from: 1, to: 0 }))',
  'export default ({step})=>{if(!step)return{from:1,to:0}}// no end of line',
  '\ufeff#!/usr/bin/env node\r\nconst pick = await (() => ({ step }) => [{ from: 1, to: 0 }][step])()\r\nexport { pick as default }',
  'export const move = { from: 1, to: 0 }\nexport /* default */\ndefault function f({ step }) { if (f.name && !step) return 0, move }',
])('any form of module will do: %j', async (text) => {
  expect(await play(text)).toMatchObject({ moves: [{ from: 1, to: 0 }] });
  expect((await play(text)).message).toBeUndefined();
});

test('a stopped run goes on where it was, and only if the rule retraces it', async () => {
  const { moves } = await play(starter('Cautious'));
  const order = origin.start.slice();
  for (const { from, to } of moves.slice(0, 3)) applyMove(order, from, to);
  const rest = [];
  for await (const move of refereeOf(starter('Cautious')).movesAfter(origin, { order, steps: 3 }))
    rest.push(move);
  expect(rest).toEqual(moves.slice(3));
  await expect(refereeOf(starter('Greedy')).movesAfter(origin, { order, steps: 3 }).next()).rejects.toThrow(
    'other moves',
  );
});

const atStep2 = (code) => `export default function choose({ step }) {
  if (step < 2) return { from: 0, to: 1 };
  ${code}
}`;

test.each([
  ['bset = 1;', 'ReferenceError: bset is not defined'],
  ['[].reduce((a, b) => a + b);', 'TypeError: Reduce of empty array'],
  ['throw "tired";', 'The rule threw "tired".'],
  ['return { from: 0, to: 9 };', 'There is no move from 0 to 9. Both are positions from 0 to 8'],
  ['return { from: 3, to: 3 };', 'There is no move from 3 to 3.'],
  ['return { from: 1, to: 0.5 };', 'There is no move from 1 to 0.5. Both are positions'],
  [
    'return { from: 1, to: "0" };',
    'There is no move from 1 to "0". A position must be a number, and "0" is text.',
  ],
  ['return { from: 1 };', 'There is no move from 1 to undefined.'],
  ['return [0, 1];', 'The rule returned an array.'],
  ['return 0;', 'The rule returned 0.'],
  ['return Promise.resolve();', 'A rule must answer at once'],
])('%s is told with its line and step, and the moves before it stay', async (code, cause) => {
  const { moves, message } = await play(atStep2(code));
  expect(moves).toHaveLength(2);
  expect(message).toContain(`Line 3, step 2: ${cause}`);
  expect(faultLine(message)).toBe(3);
});

test.each([
  [atStep2('return (;'), 'Line 3: SyntaxError: Unexpected token'],
  [atStep2('import("./other.js");'), 'Line 3: In the page a rule can import nothing.'],
  ['function choose() {}', 'A rule needs a default export'],
  ['export default 7', 'Step 0 of repetition 2: The default export must be a function.'],
  ['\nnull.x;\nexport default () => {}', 'Line 2, step 0 of repetition 2: TypeError'],
])('%j does not start', async (text, message) => {
  expect(await play(text, second)).toEqual({ moves: [], message: expect.stringContaining(message) });
});

test.each([
  ['export default function choose({ moves }: State) {}', 'TypeScript'],
  ['export default function choose({ moves }): Move | undefined {}', 'TypeScript'],
  ['let best: Move;', 'TypeScript'],
  ['for (let i: number = 0; ; );', 'TypeScript'],
  ['moves.sort((a: Move, b: Move) => 0);', 'TypeScript'],
  ['function f(a?: number) {}', 'TypeScript'],
  ['const a = b as Move;', 'TypeScript'],
  ['best!.gain;', 'TypeScript'],
  ['interface Move {}', 'TypeScript'],
  ['type Move = {};', 'TypeScript'],
  ['def choose(moves):', 'another language'],
  ['if (best): return best', undefined],
  ['const a = { b: 1,, c: 2 };', undefined],
])('the syntax error in %j gets advice on: %s', async (text, topic) => {
  const { message } = await play(text);
  expect(message).toContain('SyntaxError');
  expect(/TypeScript|another language/.exec(message)?.[0]).toBe(topic);
});

test('what a rule prints is kept with its step, as text, up to a limit', async () => {
  const serve = (port) => vi.stubGlobal('print', serveRule(port));
  const text = `const ring = { name: 'a' }; ring.self = ring; print('loaded', ring);
    export default ({ moves, step }) => {
      if (step === 0) return print(moves[0].to, [1n, '2', null], new Set([3])), print(moves), moves[0];
      for (let i = 0; i < 1000; i++) print('<b>' + i);
    }`;
  const referee = refereeOf(text, { serve });
  await referee.endOf(second);
  await referee.endOf(origin);
  expect(referee.log.slice(0, 4)).toEqual([
    { step: 0, text: 'loaded { name: "a", self: { name: "a", self: { name: "a", self: … } } }' },
    { step: 0, text: '1 [1, "2", null] [3]' },
    { step: 0, text: expect.stringMatching(/^(?=.{300}$)\[\{ from: 0, to: 1, gain: .*…$/) },
    { step: 1, text: '<b>0' },
  ]);
  expect(referee.log.slice(199).map(({ text }) => text)).toEqual([
    '<b>196',
    '(Only the first 200 lines are kept.)',
  ]);
});

test('only a run that ends where a move still gains gets a remark, which names the best', async () => {
  async function remarkOn(text) {
    const referee = Object.assign(refereeOf(text), { onRemark: vi.fn() });
    await referee.endOf(origin);
    return referee.onRemark.mock.calls.flat();
  }
  const [{ from, to, gain }] = movesOf(builtIns.greedy.moves, origin);
  expect(await remarkOn('export default () => {}')).toEqual([
    expect.stringContaining(`moves still gain, such as { from: ${from}, to: ${to}, gain: ${gain} }`),
  ]);
  expect(await remarkOn(starter('Greedy'))).toEqual([]);
});

test('imports of every kind are found', () => {
  const texts = [
    'import "a"',
    'export * from "a"',
    'export { b } from "a"',
    'import.meta',
    'let a; export { a } // import',
  ];
  expect(texts.map(hasImports)).toEqual([true, true, true, true, false]);
});

test('a run that never ends is stopped', async () => {
  const { moves, message } = await play('export default () => ({ from: 0, to: 1 })');
  expect(moves.length - Number(moves[0].gain > 0)).toBe(100_000);
  expect(message).toContain('100,000 moves without reaching a new lowest score');
});

/** A guest that sends these replies, and then nothing. */
const sending = (...replies) => ({
  serve: (port) => (port.onmessage = ({ data }) => data.kind === 'more' && replies.forEach(port.postMessage)),
});
const pick = { kind: 'pick', from: 0, to: 1, mems: 0 };

test('a guest that falls silent is given up after 5 seconds', async () => {
  vi.useFakeTimers();
  const ended = vi.fn();
  void play(starter('Greedy'), origin, sending(pick)).then(ended);
  await vi.advanceTimersByTimeAsync(4900);
  expect(ended).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(100);
  expect(ended).toHaveBeenCalledWith({
    moves: [expect.anything()],
    message: expect.stringMatching(/^Step 1: .* 5 seconds/),
  });
});

test.each([[{ ...pick, to: 99 }], [{ ...pick, mems: -5 }], [{ kind: 'end', mems: NaN }], [null]])(
  'nothing that the guest says is taken on trust: %j',
  async (lie) => {
    expect(await play(starter('Greedy'), origin, sending({ ...pick, gain: 1e9 }, lie))).toEqual({
      moves: [bruteMoves(matrix, [...origin.start])[0]],
      message: 'Step 1: The rule has tampered with the code that runs it.',
    });
  },
);

async function trialOf(text, options) {
  const reports = [];
  for await (const report of ruleTrial(refereeOf(text), matrix, options, () => true)) reports.push(report);
  return reports.at(-1);
}

test.each([
  ['greedy', starter('Greedy')],
  ['first', 'export default ({ moves }) => { for (const move of moves) if (move.gain > 0) return move }'],
  ['first', 'export default ({ moves }) => moves.find((move) => move.gain > 0)'],
  [
    'greedy',
    'export default ({ moves }) => { moves.sort((a, b) => b.gain - a.gain); if (moves[0].gain > 0) return moves[0] }',
  ],
  [
    'greedy',
    `export default ({ moves }) => { let best = 0;
      for (let i = 0; i < moves.length; i++) if (moves[i].gain > moves[best].gain) best = i;
      if (moves[best].gain > 0) return moves[best] }`,
  ],
])('in the race a rule pays for the moves that it looks at, as %s does', async (method, text) => {
  for (const mems of [100, 1000, 2e4])
    expect(await trialOf(text, { seed: 3, mems })).toEqual({
      ...runTrial(matrix, { method, seed: 3, mems }),
      method: 'own',
    });
});

test('a rule that never moves still spends its budget', async () => {
  expect(await trialOf('export default () => {}', { seed: 0, mems: 1e4 })).toMatchObject({
    done: true,
    mems: 1e4,
  });
});

test('a rule has a landscape only if it leaves each order by one move that gains', async () => {
  const small = buildMatrix(5, (a, b) => (a * a * 7 + a * b * 13 + b) % 23);
  const landscapeBy = (pick: string) => {
    const text = `export default ({ moves, step, random }) => { const all = [...moves], good = all.filter((move) => move.gain > 0); return ${pick}; }`;
    return ruleLandscape(refereeOf(text, { matrix: small }), small);
  };
  expect(await landscapeBy('good[0]')).toEqual({ ...landscapeOf(small, 'first'), method: 'own' });
  expect(await landscapeBy('good[Math.floor(random() * good.length)]')).toContain('draws random numbers');
  expect(await landscapeBy('good.at(-step % 2)')).toContain('remembers its steps');
  expect(await landscapeBy('all[0]')).toContain('moves that do not gain');
});
