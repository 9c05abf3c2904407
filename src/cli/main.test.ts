import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { exampleOf } from '../datasets/examples';
import { methodIds } from '../search/methods';
import { command, econOrder } from '../testing/commandLine';
import { describeWith } from '../testing/describeShared';
import { bruteOptimum, expectValidResult } from '../testing/oracles';
import { sharedPath, sharedRows, sharedText } from '../testing/sharedData';

const json = (words, options?) => JSON.parse(econOrder(`${words} --json`, options).stdout);

describeWith('transcripts')('on the 1985 economy', () => {
  const env = { ECON_DAT: sharedPath('econ.dat') };

  test.each(sharedRows('transcripts/index.tsv'))('prints $file byte for byte', (row) => {
    const { stdout, stderr, status } = econOrder(row.arguments, { env });
    expect({ stdout, stderr, status }).toEqual({
      stdout: sharedText(`transcripts/${row.file}`),
      stderr: '',
      status: 0,
    });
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
