import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { command } from '../testing/commandLine';

const page = readFileSync('docs/library.md', 'utf8');

/** Runs the page's example in a language. A comment at the end of a line says what that line prints. */
function expectPrinted(language, [program, ...words], env = {}) {
  const [, code] = new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(page);
  const promised = [...code.matchAll(/ (?:\/\/|#) (.+)$/gm)].map(([, line]) => line);
  const { stdout, stderr } = spawnSync(program, words, {
    input: code,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0', ...env },
  });
  expect(stdout.trim().split('\n'), stderr).toEqual(promised);
}

test('the example in JavaScript prints what it says', () => {
  expectPrinted('js', [process.execPath, '--input-type=module']);
});

test.for([
  ['python', ['python3', '-'], ['-c', '']],
  ['r', ['Rscript', '-'], ['-e', 'library(jsonlite)']],
])('the example in %s prints what it says', ([language, words, probe], { skip }) => {
  skip(process.platform === 'win32' || spawnSync(words[0], probe).status !== 0, `needs ${words[0]}`);
  const folder = mkdtempSync(join(tmpdir(), 'econ-order-'));
  symlinkSync(command, join(folder, 'econ-order'));
  expectPrinted(language, words, { PATH: folder + delimiter + process.env.PATH });
});
