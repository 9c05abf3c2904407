import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { builtIns } from '../core/methods';
import { endOf, originsOf } from '../core/methods/running';
import { exampleOf } from '../datasets/examples';
import { starters } from '../search/rule/starters';
import { econOrder } from '../testing/commandLine';
import { describeShared } from '../testing/describeShared';
import { sharedPath } from '../testing/sharedData';

const cwd = mkdtempSync(join(tmpdir(), 'econ-order-'));
afterAll(() => rmSync(cwd, { recursive: true }));

function withRule(text, words, env = {}) {
  writeFileSync(join(cwd, 'rule.mjs'), text);
  return econOrder(words, { env, more: ['--rule', join(cwd, 'rule.mjs')] });
}
const runsOf = ({ stdout }) => JSON.parse(stdout).runs;

test.each(['first', 'random'])("--method %s makes the page's run for each repetition", (method) => {
  const { matrix } = exampleOf('football').build(0, 0);
  const ends = [...originsOf(matrix, 5, 3)].map((origin) => endOf(builtIns[method].moves, origin));
  const words = `--data football --method ${method} -t5 -r3`;
  expect(runsOf(econOrder(`${words} --json`))).toEqual(ends.map(({ score, steps }) => ({ score, steps })));
  expect(econOrder(words).stdout).toContain(
    `Another local minimum is ${ends[2].score}, found after ${ends[2].steps} steps.`,
  );
});

test('a rule may import and print, and starts afresh in each repetition', () => {
  writeFileSync(join(cwd, 'greedy.mjs'), starters[0].text);
  const text = `import greedy from './greedy.mjs';
    let calls = 0;
    console.log('loaded');
    export default (state) => { if (calls++ === state.step) return greedy(state); }`;
  const result = withRule(text, '--data football -r3 --json');
  expect(runsOf(result)).toEqual(runsOf(econOrder('--data football -r3 -g --json')));
  expect(result.stderr).toBe('loaded\n'.repeat(3));
});

test('a rule that stops early gets one remark', () => {
  const { status, stderr } = withRule('export default () => {}', '--data five -r2');
  expect(status).toBe(0);
  expect(stderr.match(/returned nothing at step 0, but \d+.moves still gain/g)).toHaveLength(1);
});

test.each([
  ['', 'oops();', 'Line 3, step 2: ReferenceError: oops is not defined'],
  ['import "node:os";', 'oops();', 'Line 3, step 2: ReferenceError: oops is not defined'],
  ['', 'process.exit(0);', 'Step 2: The rule ended its own thread.'],
])('%s %s ends with a message, after the steps before it', (head, code, message) => {
  const text = `${head} export default ({ step }) => {\n if (step < 2) return { from: 0, to: 1 };\n ${code} }`;
  const { status, stdout, stderr } = withRule(text, '--data five -v');
  expect(status).toBe(1);
  expect(stdout).toMatch(/after step 1\n$/);
  expect(stderr).toContain(`rule.mjs: ${message}`);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each([
  ['--rule absent.js', 'Cannot read the rule absent.js'],
  ['--rule absent.js -g', 'Give --rule or -g, not both'],
  ['--rule absent.js --mems 1e6', 'Give --rule or --mems, not both'],
])('%s is refused', (words, message) => {
  expect(econOrder(`--data five ${words}`)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

describeShared('on the 1985 economy', () => {
  test.each([
    [starters[0].name, { score: 457408, steps: 93 }],
    [starters[1].name, { score: 457342, steps: 39418 }],
  ])("the rule %s gives Knuth's result", (name, run) => {
    const { text } = starters.find((starter) => starter.name === name);
    expect(runsOf(withRule(text, '--json', { ECON_DAT: sharedPath('econ.dat') }))).toEqual([run]);
  });
});
