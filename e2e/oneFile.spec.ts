import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { econOrder } from '../src/testing/commandLine';
import { workbook } from '../src/testing/workbook';
import { test } from './support/host';
import { bring, expectShown, scattered, TRIANGLE } from './support/ownTables';
import { expect, expectAccessible, expectValues, press, valueOf } from './support/page';

const HOSTILE = '</script><script>document.title="run"</script><!--';
const editor = (page) => page.getByRole('textbox', { name: 'The rule’s code' });

/** Writes the file with the command line, and gives its address. */
function written(...more: string[]) {
  mkdirSync(test.info().outputDir, { recursive: true });
  const path = test.info().outputPath('week 3.html');
  expect(econOrder('page --out', { more: [path, ...more], input: TRIANGLE }).status).toBe(0);
  return pathToFileURL(path);
}

async function download(page: Page, button: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  const path = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return pathToFileURL(path);
}

// A tab of its own: nothing clears what pages from the disk have stored in the shared one.
const offline = test.extend({
  disk: async ({ browser }, use) => {
    const page = await browser.newPage({ offline: true });
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error));
    page.on(
      'requestfailed',
      (request) => /^(http|file)/.test(request.url()) && complaints.push(request.url()),
    );
    await use(page);
    await page.close();
    expect(complaints).toEqual([]);
  },
});

offline(
  'from a disk and offline it plays, proves, reads a workbook, exports and saves itself',
  async ({ disk: page }) => {
    await page.goto(written('--link', 'data=model&n=40&method=greedy&pace=30').href);
    await press(page, 'Play');
    const { runs } = JSON.parse(econOrder('--data model -n40 -g --json').stdout);
    await expectValues(page, { step: runs[0].steps, score: runs[0].score });
    await press(page, 'Export');
    expect(readFileSync(await download(page, 'SVG'), 'utf8')).toContain('data:font/woff2;base64,d09GM');
    await press(page, 'Close');

    // Too many items for anything but the LP solver.
    await page.goto(`${page.url().split('?')[0]}?view=lab&prove=1`);
    await expect(page.getByText('The proof is by cutting planes')).toBeVisible();
    await page.getByRole('link', { name: 'Learn' }).click();
    await expect(page.getByRole('heading', { name: 'Lessons' })).toBeVisible();
    await page.goBack();
    await page.getByRole('link', { name: 'Watch', exact: true }).click();

    const rows = [
      ['', HOSTILE, 'Bob', 'Cy'],
      [HOSTILE, 0, 5, 1],
      ['Bob', 1, 0, 6],
      ['Cy', 7, 1, 0],
    ];
    await bring(page, 'Our league.xlsx', workbook({ League: rows }));
    await press(page, 'Step forward');
    await expectValues(page, { step: 1, bound: 3 });
    const score = await valueOf(page, 'score');
    await press(page, 'Share');
    await expect(page.getByText(/only on this computer/)).toBeVisible();
    await expect(page.getByRole('button', { name: 'Copy embed code' })).toHaveCount(0);
    const second = await download(page, 'Save as one HTML file');
    await page.evaluate(() => void indexedDB.deleteDatabase('econ-order'));

    await page.goto(second.href);
    await expectValues(page, { step: 1, score });
    await expect(page).toHaveTitle('Watch: Our league · Econ Order');
    await expect(page.getByTitle(HOSTILE).first()).toBeAttached();
    await press(page, 'Help');
    const link = page.getByRole('link', { name: 'other libraries' });
    await expect(link).toHaveAttribute('href', /^blob:/);
    const [licences] = await Promise.all([page.waitForEvent('popup'), link.click()]);
    await expect(licences.locator('body')).toContainText('SIL OPEN FONT LICENSE');
  },
);

test('a rule in the file waits for Run, and cannot reach the network', async ({ page, expected }) => {
  expected.push(/Content.Security.Policy/i);
  const paths = [];
  const mock = createServer((request, response) => {
    paths.push(request.url);
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*' }).end();
  }).listen(0, '127.0.0.1');
  await once(mock, 'listening');
  const url = `http://127.0.0.1:${(mock.address() as AddressInfo).port}`;
  try {
    const rule = test.info().outputPath('rule.js');
    writeFileSync(
      rule,
      `// ${HOSTILE}
      export default ({ step }) => {
        if (step < 2) return { from: 0, to: 2 };
        const request = new XMLHttpRequest();
        request.open('GET', '${url}/rule', false);
        request.send();
      };`,
    );
    await page.goto(written('--input', '-', '--rule', rule, '--link', 'pace=1000').href);
    await expect(editor(page)).toContainText(HOSTILE);
    await expectValues(page, { step: 0, bound: 3 });
    await expect(page.locator('iframe')).toHaveCount(0);
    await press(page, 'Run');
    await expect(page.getByTestId('rule-fault')).toContainText(/step 2: NetworkError/);
    // The mock is there for the page itself.
    await page.evaluate((url) => fetch(`${url}/page`), url);
    expect(paths).toEqual(['/page']);
  } finally {
    mock.close();
    mock.closeAllConnections();
  }
});

offline('the site saves a matrix and a rule that no link could carry', async ({ page, disk }) => {
  await page.goto('./?data=five&method=own');
  await bring(page, 'large.txt', scattered(120));
  await editor(page).fill(`export default () => {}; // ours\n// ${scattered(120).replaceAll('\n', ' ')}`);
  await expect(page.getByText('too long for a link')).toBeVisible();
  const bound = await valueOf(page, 'bound');
  await press(page, 'Share');
  const file = await download(page, 'Save as one HTML file');
  await expectAccessible(page);

  await disk.goto(file.href);
  await expectValues(disk, { bound });
  await expect(editor(disk)).toContainText('// ours');
  // Its own addresses restore the place, and another's data comes first.
  await disk.getByRole('link', { name: 'Solve' }).click();
  await expect(disk).toHaveURL(/view=solve[^#]*$/);
  await disk.reload();
  await expect(disk).toHaveTitle('Solve: large · Econ Order');
  await disk.goto(`${file}?data=five`);
  await expect(disk).toHaveTitle('Watch: Five trades · Econ Order');
});

test('in a sandbox with no storage and no address, it works and says what it lacks', async ({
  page,
  host,
}) => {
  const file = readFileSync(written('--link', 'data=five&step=2'), 'utf8');
  await page.goto(
    host.publish(
      '/',
      new Map([
        ['index.html', '<!doctype html><iframe sandbox="allow-scripts" width="1240" height="680"></iframe>'],
      ]),
    ),
  );
  await page.locator('iframe').evaluate((frame, file) => void (frame.srcdoc = file), file);
  const frame = page.frameLocator('iframe').locator('body');
  await expectValues(frame, { step: 2 });
  await frame
    .getByTestId('open-file')
    .setInputFiles({ name: 'Ours.csv', mimeType: 'text/csv', buffer: Buffer.from(TRIANGLE) });
  await press(frame, 'Use this matrix');
  await expectShown(frame, 'Ours');
  await expect(frame.getByRole('alert')).toContainText('storage is blocked');
  await press(frame, 'Share');
  await expect(frame.getByText('there is no link to share')).toBeVisible();
});

test('a file that was cut short says so', async ({ page }) => {
  const file = written();
  writeFileSync(file, readFileSync(file).subarray(0, 2_000_000));
  await page.goto(file.href);
  await expect(page.getByRole('alert')).toContainText('This file is cut short');
});

test('it works where a worker may read no blob, as in WebKit from a disk', async ({ page }) => {
  await page.addInitScript(() => {
    const refusing = `URL.createObjectURL = undefined;
      Blob.prototype.text = Blob.prototype.arrayBuffer = () => Promise.reject(new Error('refused'));`;
    const { createObjectURL } = URL;
    // The first script of the page's own making is the one that its workers run.
    URL.createObjectURL = (script) => {
      URL.createObjectURL = createObjectURL;
      return createObjectURL(new Blob([refusing, script], { type: script.type }));
    };
  });
  await page.goto(written('--input', '-', '--link', 'step=end').href);
  await expectValues(page, { score: 7 });
  expect(await page.workers()[0].evaluate('typeof URL.createObjectURL')).toBe('undefined');
});
