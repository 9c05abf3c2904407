import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { exampleOf } from '../datasets/examples';
import { methodIds } from '../search/methods';
import { command, econOrder } from '../testing/commandLine';
import { describeShared } from '../testing/describeShared';
import { bruteOptimum, expectValidResult } from '../testing/oracles';
import { sha256, sharedPath, sharedText } from '../testing/sharedData';

const json = (words, options?) => JSON.parse(econOrder(`${words} --json`, options).stdout);

/** The SHA-256 of what Knuth's own program prints for these arguments. */
const transcripts = [
  ['', '7032b587d209d5633a1a95f7081b2fcd21de795522fcb2bfe4e6a9bf9aef1785'],
  ['-r2', '570ea246e967ce425d66e368a1a21b042afaba59c7de8b9ff1c8d4bb8531b8dd'],
  ['-g -r2', '09b41fd7d97b354705730eb0989d6e60a807e7197c69dc627ec44f7ad0e27840'],
  ['-g -r268', '3e1c6aef23d38d77b0385ff46e20d85a8ae48d97d8e82ec515ced23efbb6ceb9'],
  ['-g -v', '942e92f8a000c08ee4b388cb4ffc47b66e2c3dec86c3df016851d4cdb96a12b2'],
  ['-n1', '2dddd84389e058cd15000350309bac2128d6228502fd5e8a7293875c0bf1c6ef'],
  ['-n2 -t3 -V', 'affcfb3d409d9fddfdc6f74468aece309a401e9e2312a8ee472b6efc4211d593'],
  ['-n5 -g -V', '522ec24aeacb195aafcb2bbd144bf6ebd679f93cf4be927944d9a1dcba918427'],
  ['-n10 -V', 'eefd74fd8317c336ce46cd677361277a1faf911afcd3e25c71c64b6cc5695e38'],
  ['-n12 -s5 -t9 -r3 -v', '3a0b2a5825cd1c4bcc3b84fa5af24a46d83b6bfd2a7c24c92223e103b62d6d6d'],
  ['-n20 -s314159 -t-7 -g -r2 -V', '55d9b1c48b6c1dad5bf2e49174bba7854fd2c3ec1dadab008585eb7b750841c0'],
  ['-n40 -s1 -r3', '48dfa2b2a76adcfe5be94a6aee0d465a323236d7dad98c9fab12d500b2f29689'],
  ['-n66 -s2147483647 -g -r5', 'a21de7aaa6294f380c6f1439490d468f2afb67a35b19cbec2a48777747264d07'],
  ['-n0 -r0', '959ab90bb58dd38da22e4544361f3a0afbc475b2fa6f7422d4040ad6216f65c5'],
  ['-n3 -n4 -s-3 -t-5', 'cb5ddbe40af31515d2c173747bfa97f95e65774d80774edebd4cdf263917ebbc'],
];

describeShared('on the 1985 economy', () => {
  const env = { ECON_DAT: sharedPath('econ.dat') };

  test.each(transcripts)('prints what the original does for "%s", byte for byte', (words, checksum) => {
    const { stdout, stderr, status } = econOrder(words, { env });
    expect({ checksum: sha256(stdout), stderr, status }).toEqual({ checksum, stderr: '', status: 0 });
  });

  test.each([
    ['-g --start sorted', 749784, 459624, 65],
    ['--start sorted', 749784, 466992, 23438],
    ['--start given', 1292423, 459000, 47636],
  ])('%s goes from %i to %i in %i steps', (words, start, score, steps) => {
    expect(json(words, { env }).runs).toEqual([{ score, steps }]);
    expect(econOrder(`${words} -g -v`, { env }).stdout).toContain(`${start} after step 0\n`);
  });

  test('gives the published results as JSON', () => {
    expect(json('-r2', { env })).toMatchObject({
      n: 79,
      pairwiseBound: 321656,
      score: 457342,
      runs: [
        { score: 457342, steps: 39418 },
        { score: 461584, steps: 47634 },
      ],
    });
    expect(json('--prove', { env })).toMatchObject({ score: 456295, lowerBound: 456295, optimal: true });
  });

  test('refuses a damaged table with its line number', () => {
    const lines = sharedText('econ.dat').split('\n');
    lines[199] = lines[199].replace(',', ',x');
    const path = join(mkdtempSync(join(tmpdir(), 'econ-order-')), 'econ.dat');
    writeFileSync(path, lines.join('\n'));
    const { status, stdout, stderr } = econOrder('', { env: { ECON_DAT: path } });
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain('line 200');
  });
});

test('without the table it says how to get it, and the model economy works', () => {
  const env = { ECON_DAT: join(tmpdir(), 'no-such-folder', 'econ.dat') };
  const { status, stderr } = econOrder('-g', { env });
  expect(status).toBe(1);
  expect(stderr).toMatch(/no such file[^]*download[^]*--data model/);
  expect(econOrder('-g --data model', { env }).stdout).toMatch(/synthetic[^]*Local minimum/);
});

test.each(['-x', '-n', '-nabc', '--nonsense', 'stray', '-gv'])(
  '%s earns the usage line and status 254',
  (words) => {
    const { status, stdout, stderr } = econOrder(words);
    expect({ status, stdout }).toEqual({ status: 254, stdout: '' });
    expect(stderr).toMatch(/^Usage: /);
  },
);

test.each([
  ['--data nothing', 'no example "nothing"'],
  ['--data model --method luck', 'no method "luck"'],
  ['--data model --seconds -1', '--seconds takes a number above 0'],
  ['--data model --mems lots', '--mems takes'],
  ['--data model --mems', '--mems needs a value'],
  ['--data model -r-1', 'cannot be negative'],
  ['--data random -n2001', 'at most 2000'],
  ['--data model --transpose', 'only with --input'],
  ['--data model --input -', 'not both'],
  ['--input no-such-file.csv', 'no such file'],
  ['--data model --start best', '--start takes given or sorted'],
  ['--data model --start given --method genetic', 'only with a descent'],
  ['--data five --top Farm', 'only with --prove'],
  ['--data five --prove --top Farm --top Mill', 'both "Farm" and "Mill"'],
  ['--data five --prove --bottom Barn', 'no item “Barn”'],
  [
    '--data five --prove --before Farm>Mill>Inn --before Inn>Farm',
    '“Farm” before “Mill” before “Inn” before “Farm”',
  ],
  ['serve --port 70000', '--port takes'],
  ['--host 127.0.0.1', 'only with serve'],
  ['page', 'needs --out'],
  ['page --out a.html -n12', '-n12 does not apply to page'],
  ['page --out a.html --prove', '--prove does not apply to page'],
])('%s is refused with its cause, and no stack trace', (words, cause) => {
  const { status, stdout, stderr } = econOrder(words);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('the leftmost of two options wins, and a seed counts modulo 2³¹', () => {
  const model = (words) => econOrder(`--data model -n6 ${words}`).stdout;
  expect(model('-v -V')).toBe(model('-v'));
  expect(model('-V -v')).toContain('Now move');
  expect(model(`-V -t${2n ** 62n + 5n}`)).toBe(model('-V -t5').replace('seed 5', `seed ${2n ** 62n + 5n}`));
});

test.each(methodIds)('--method %s with --mems gives a valid order, the same each time', (method) => {
  const [first, second] = [1, 2].map(() => json(`--data football --method ${method} --mems 2e6`));
  expectValidResult(exampleOf('football').build(0, 0).matrix, first);
  expect({ ...second, solveMs: first.solveMs }).toEqual(first);
});

test('--prove agrees with brute force, and says when it has proved nothing', () => {
  const optimum = bruteOptimum(exampleOf('random').build(12, 4).matrix);
  expect(json('--data random -n12 -s4 --prove')).toMatchObject({
    score: optimum,
    lowerBound: optimum,
    optimal: true,
  });
  expect(econOrder('--data fence --prove').stdout).toContain('is 2, proved optimal');
  expect(econOrder('--data random -n120 --prove --mems 1e7').stdout).toMatch(
    /Not proved: the budget ran out[^]*within \d+/,
  );
});

test('--prove says which options it has no use for', () => {
  const { stdout, stderr } = econOrder('--data five --prove --method best -r3');
  expect(stdout).toContain('proved optimal');
  expect(stderr).toContain('Ignored: --method, -r3.');
  expect(econOrder('--data five --prove').stderr).toBe('');
});

test('Ctrl-C ends a proof with its best order and a true bound', async () => {
  // On Windows a signal from another process always kills, so there the child raises the event itself.
  const relay = 'data:text/javascript,process.stdin.on("data", () => process.emit("SIGINT")).unref()';
  const onWindows = process.platform === 'win32';
  const words = '--data random -n60 --prove -v'.split(' ');
  const child = spawn(process.execPath, [...(onWindows ? ['--import', relay] : []), command, ...words]);
  let output = '';
  let sent = false;
  child.stdout.on('data', (data) => {
    output += data;
    if (sent || !output.includes('Round 2')) return;
    sent = true;
    if (onWindows) child.stdin.write('\x03');
    else child.kill('SIGINT');
  });
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(output).toMatch(/Not proved: it was stopped[^]*order is:/);
});

test('a search prints each trial as it ends, and stops when nobody reads on', async () => {
  const words = '--data football --method genetic --mems 1e5 -r1000000000'.split(' ');
  const child = spawn(process.execPath, [command, ...words]);
  onTestFinished(() => void child.kill());
  const closed = once(child, 'close');
  let output = '';
  // Leaving the loop closes the pipe.
  for await (const data of child.stdout) if ((output += data).includes('Trial 3 ')) break;
  expect(output).toMatch(/\)\n\nTrial 1 reached \d+ in \d+ \w+\.\nTrial 2 /);
  expect(await closed).toEqual([0, null]);
});

test('a label cannot turn the text after it around, and JSON keeps it whole', () => {
  const label = 'a\u202eb\u2066c';
  const input = `from,to,weight\n${label},z,1\nz,${label},2\n`;
  const [text, asJson, refusal] = ['-V --explain', '--json', `--drop no\u202ene`].map((words) =>
    econOrder(`--input - ${words}`, { input }),
  );
  for (const { stdout, stderr } of [text, asJson, refusal])
    expect(stdout + stderr).not.toMatch(/\p{Bidi_Control}/u);
  expect(text.stdout).toContain('a b c');
  expect(JSON.parse(asJson.stdout).labels).toContain(label);
  expect(refusal.stderr).toContain('no ne');
});

test('reads standard input, with exact decimals', () => {
  const input = 'from,to,weight\na,b,0.1\na,b,0.2\nb,a,0.3\n';
  expect(json('--input -', { input })).toMatchObject({
    labels: ['a', 'b'],
    offDiagonal: 0.6,
    score: 0.3,
    runs: [{ steps: 0 }],
  });
});

test('--help and --version need no table', () => {
  const env = { ECON_DAT: 'absent' };
  expect(econOrder('--help', { env }).stdout).toMatch(/-nN[^]*--prove[^]*--sheet/);
  expect(econOrder('--version', { env }).stdout).toBe(
    `${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`,
  );
});
