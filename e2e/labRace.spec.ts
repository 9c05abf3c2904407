import { readFileSync } from 'node:fs';
import { expect, expectAccessible, expectValues, press, test } from './support/page';

const progress = (page) => page.getByTestId('race-progress');
const figures = (page) => page.locator('.race-table tbody tr').allInnerTexts();

test('a race ranks all methods, exports its curves, and opens a best order', async ({ page }) => {
  await page.goto('./?view=lab&lab=race&data=model');
  await expect(page.getByText('Which heuristic is best')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Mems').selectOption('1M');
  await page.getByLabel('Trials').fill('3');
  await page.getByLabel('Stratified width').fill('4');
  await press(page, 'Run the race');
  await expect(progress(page)).toHaveText('27 trials done');
  await expect(page.locator('.race-table tbody td:last-child')).toHaveText(Array(9).fill(/\d\/3/));
  await expect(page.locator('.runner text')).toHaveCount(9);
  await expect(page.getByTestId('hits')).toContainText('not proved optimal');
  await press(page, 'Prove it');
  await expect(page.getByTestId('hits')).toContainText('the proved optimum');
  await expectAccessible(page);

  const saving = page.waitForEvent('download');
  await press(page, 'Save CSV');
  const lines = readFileSync(await (await saving).path(), 'utf8')
    .trim()
    .split('\n');
  expect(lines[0]).toBe('method,width,seed,budget,mems,best score');
  const ends = lines.filter((line) => /^stratified,4,\d,1000000,1000000,/.test(line));
  expect(ends).toHaveLength(3);

  const table = await figures(page);
  await page.reload();
  await expect.poll(() => figures(page)).toEqual(table);

  await page.getByRole('row', { name: 'Stratified greed' }).getByRole('link').click();
  await expect(page).toHaveURL(/start=/);
  await expectValues(page, { step: 0, score: Math.min(...ends.map((line) => Number(line.split(',')[5]))) });
  await page.goBack();
  await expect.poll(() => figures(page)).toEqual(table);
});

test('a long race shows its curves as it goes, and stops', async ({ page }) => {
  await page.goto('./?view=lab&lab=race&data=model&mems=1e11&race=1');
  await expect(page.locator('.runner text').first()).toBeVisible();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await press(page, 'Stop');
  await expect(progress(page)).toContainText('Stopped at 0 of 45');
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(page.locator('.runner text').first()).toBeVisible();
});
