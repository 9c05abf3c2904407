import { madeUpEconDat } from '../src/testing/madeUpEconDat';
import { sharedPath } from '../src/testing/sharedData';
import { siteWithoutTable, test } from './support/host';
import { dataButton } from './support/ownTables';
import { expect, expectAccessible, expectValues, needsSharedData, press } from './support/page';

let site;
test.beforeEach(({ host }) => void (site = host.publish('/', siteWithoutTable())));

/** The browser's request is answered here, and never reaches the network. */
const mockDownload = (page, answer) =>
  page.route('**/sgb/*/econ.dat', (route) =>
    route.fulfill({ ...answer, headers: { 'access-control-allow-origin': '*' } }),
  );

async function open(page, text: string) {
  const chooser = page.waitForEvent('filechooser');
  await press(page, 'Open econ.dat');
  await (await chooser).setFiles({ name: 'econ.dat', mimeType: 'text/plain', buffer: Buffer.from(text) });
}

test('the page opens on the model economy, and offers the real one', async ({ page }) => {
  await page.goto(site);
  await expect(dataButton(page)).toContainText('Model economy (synthetic)');
  await expect(page.getByRole('button', { name: 'Download it from GitHub' })).toBeVisible();
  await press(page, 'Jump to end');
  await expect(page.getByTestId('narration')).toContainText('local minimum');
  await expectAccessible(page);
});

test('a download is shown at the place that the link asked for, and remembered', async ({ page }) => {
  needsSharedData();
  await mockDownload(page, { path: sharedPath('econ.dat') });
  await page.goto(`${site}?data=econ&method=greedy&step=end`);
  await expect(page.getByTestId('narration')).toContainText('local minimum');
  await press(page, 'Download it from GitHub');
  await expectValues(page, { score: 457_408, step: 93 });
  await page.unrouteAll();
  await page.goto(site);
  await expectValues(page, { score: 1_358_134 });
});

test('a download with other bytes is refused', async ({ page }) => {
  await mockDownload(page, { body: madeUpEconDat() });
  await page.goto(site);
  await press(page, 'Download it from GitHub');
  await expect(page.getByText('does not have the right SHA-256')).toBeVisible();
  await expect(dataButton(page)).toContainText('Model economy');
});

test('a damaged file is refused with its line, and a whole one is remembered', async ({ page }) => {
  await page.goto(site);
  await open(page, madeUpEconDat().split('\n').with(199, '1,2,3').join('\n'));
  await expect(page.getByText('econ.dat is damaged at line 200')).toBeVisible();
  await expect(dataButton(page)).toContainText('Model economy');
  await open(page, madeUpEconDat());
  await expect(page.getByText('differs from the Stanford GraphBase’s')).toBeVisible();
  await page.goto(site);
  await expect(dataButton(page)).toContainText('U.S. economy');
});

test('the table and the theme that the first release kept in localStorage are used', async ({ page }) => {
  // People have these keys in their browsers: never change them, only add to them.
  const records = { 'econ-order:econ.dat:1': madeUpEconDat(), 'econ-order:theme:1': 'dark' };
  await page.addInitScript((records) => Object.assign(localStorage, records), records);
  await page.goto(site);
  await expect(dataButton(page)).toContainText('U.S. economy');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
