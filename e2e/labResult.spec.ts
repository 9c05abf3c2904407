import { readFile } from 'node:fs/promises';
import { bring, offer } from './support/ownTables';
import { choose, expect, expectAccessible, expectValues, press, test } from './support/page';

const verdict = (page) => page.getByTestId('verdict');
const ranking = (page) => page.getByRole('group', { name: 'The order, first to last' }).getByRole('listitem');
const picture = (page) => page.getByTestId('heatmap').evaluate((canvas) => canvas.toDataURL());

/** Either of the two light arcs may run backward, and Base comes last in both orders. */
const MODULES = 'from,to,weight\nApp,Lib,2\nLib,=Util,2\n=Util,App,5\nLib,Base,1\nApp,Base,1\n=Util,Base,1\n';

test('one press after an import gives a proved order, its ties, and what runs backward', async ({ page }) => {
  await page.goto('./?data=five');
  await offer(page, 'modules.csv', MODULES);
  await press(page, 'Find the best order');
  await expect(verdict(page)).toContainText('Proved optimal');
  await expectValues(page, { score: 2, optima: 2, tie: 1 });
  await expect(page.getByTestId('linearity')).toContainText('83.3% runs forward');
  await expect(ranking(page).filter({ hasText: 'Lib' })).toContainText('1–3');
  await expect(ranking(page).last()).toHaveText('4Base');
  const first = await ranking(page).first().textContent();
  await page.keyboard.press('ArrowRight');
  await expectValues(page, { score: 2, tie: 2 });
  await expect(ranking(page).first()).not.toHaveText(first);
  await expectAccessible(page);

  await choose(page, 'Backward flows');
  await expectValues(page, { backward: 1 });
  await page.getByRole('button', { name: /^(App|Lib) to/ }).click();
  await page.reload();
  await expect(page.getByTestId('cycle')).toContainText(/=Util to App\s*5[^]*These 3 form a cycle/);
  await expectAccessible(page);
  const lit = await picture(page);
  await page.getByRole('button', { name: /^(App|Lib) to/ }).click();
  await expect.poll(() => picture(page)).not.toBe(lit);

  const download = page.waitForEvent('download');
  await press(page, 'Save this list as CSV');
  expect(await readFile(await (await download).path(), 'utf8')).toMatch(
    /^from,to,flow,flow the other way\n(App,Lib|Lib,'=Util),2,0\n$/,
  );
});

test('a rounded table is not called proved, from storage or from its link', async ({
  page,
  browser,
  baseURL,
}) => {
  await page.goto('./?data=five');
  await bring(page, 'wall.csv', 'from,to,weight\np,q,3\nq,r,4\nr,p,9\np,s,2e21\n');
  await press(page, 'Find the best order');
  const doubt = /Not proved.*better by up to 16\./;
  await expect(verdict(page)).toContainText(doubt);
  await expect(page).toHaveURL(/lab=result.*#table2\./);
  const link = page.url();
  await page.goto('about:blank');
  await page.goto(link.replace(/#.*/, ''));
  await expect(verdict(page)).toContainText(doubt);

  const stranger = await browser.newPage({ baseURL, serviceWorkers: 'block' });
  await stranger.goto(link);
  await expect(verdict(stranger)).toContainText(doubt);
  await stranger.close();
});

test('conditions are set on the list by pointer or keys, and travel in the saved file', async ({ page }) => {
  await page.goto('./?data=five');
  await offer(page, 'modules.csv', MODULES);
  await press(page, 'Find the best order');
  await expectValues(page, { score: 2, 'given-score': 5, optima: 2 });
  await page.getByRole('checkbox', { name: /Only the 3\sitems on a cycle/ }).check();
  await expect(ranking(page)).toHaveCount(3);
  await page.getByRole('checkbox', { name: /on a cycle/ }).uncheck();

  const name = (label) => page.getByRole('button', { name: label, exact: true });
  await name('Base').click();
  await name('Before…').click();
  await name('=Util').click();
  await expect(page.getByTestId('conditions')).toHaveText('Base before =Util costs 2.');
  await expectValues(page, { score: 4 });

  // The focus has followed Base. The item after it cannot be first.
  await expect(name('Base')).toBeFocused();
  for (const key of ['ArrowDown', 'Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('alert')).toContainText(/circle.*“=Util”.*“Base”|circle.*“Base”.*“=Util”/);
  await expectAccessible(page);

  await choose(page, 'Backward flows');
  await page.getByRole('button', { name: /^=Util to Base forced/ }).click();
  await expect(page.getByTestId('cycle')).toContainText('force this one backward');
  await press(page, 'Share');
  const download = page.waitForEvent('download');
  await press(page, 'Save as a file');
  const saved = await readFile(await (await download).path(), 'utf8');
  await page.goto('./?data=five');
  await bring(page, 'modules.econ-order.json', saved);
  await expectValues(page, { score: 4, price: 2 });

  await choose(page, 'Free');
  await expectValues(page, { score: 2, price: 2 });
  await press(page, 'Drop Base before =Util');
  await expect(page.getByTestId('conditions')).toBeHidden();
  await page.getByRole('button', { name: /as given/ }).click();
  await expect(page.locator('.slope')).toHaveCount(4);
});
