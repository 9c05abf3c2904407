// Uses the package that is installed in the current folder as other programs would: from Node, from TypeScript,
// and from a Vite app with no configuration, both served and built.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import process from 'node:process';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { build, createServer, preview, runnerImport } from 'vite';

const program = `
import { example, readTable, score, solve, steps, table } from 'econ-order';
const economy = await example('econ');
const { table: ring } = await readTable('digraph { a -> b -> c -> a }');
const { score: least, provedBy } = await solve(await example('football'), { top: 'Leicester City' });
const greedy = [...steps(economy, { method: 'greedy' })].map((step) => step.score).pop();
console.log('found ' + [score(table([[0, 0.1], [0.2, 0]]), [1, 0]), score(ring), least, provedBy, greedy]);
`;
const expected = 'found 0.1,1,363,cuts,457408';
const node = (...words) => execFileSync(process.execPath, words, { encoding: 'utf8' }).trim();

assert.equal(JSON.parse(readFileSync('node_modules/econ-order/package.json')).dependencies, undefined);
writeFileSync('main.mjs', program);
assert.equal(node('main.mjs'), expected);

writeFileSync('main.mts', `${program}// @ts-expect-error\nawait solve(ring, { second: 1 });\n`);
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
node(tsc, ...'main.mts --noEmit --strict --module nodenext --target es2022'.split(' '));

writeFileSync('index.html', '<script type="module" src="./main.mjs"></script>');
const { module: browsers } = await runnerImport(fileURLToPath(import.meta.resolve('../tooling/browser.ts')));
const browser = await chromium.launch({ executablePath: browsers.browserPath() });
async function expectFound(server) {
  const page = await browser.newPage();
  const found = new Promise((resolve, reject) => {
    page.on('console', (message) => message.text().startsWith('found') && resolve(message.text()));
    page.on('pageerror', reject);
  });
  await page.goto(server.resolvedUrls.local[0]);
  assert.equal(await found, expected);
  await page.close();
  await server.close();
}
try {
  await expectFound(await (await createServer()).listen());
  await build({ logLevel: 'error' });
  await expectFound(await preview());
} finally {
  await browser.close();
}
