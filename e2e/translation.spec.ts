import type { Page } from '@playwright/test';
import { confirm, offer } from './support/ownTables';
import { choose, expect, expectValues, press, test, valueOf } from './support/page';
import { clickOn } from './support/slides';
import { staleTexts, startTranslator } from './support/translator';

const NAMES = ['Qbakers', 'Qmill & Co.', 'Qfarm (north)', 'Qsmiths', 'Qminers', 'Qbrewers'];
const row = (a) => NAMES.map((_, b) => (a === b ? 0 : 1000 + ((a * 7 + b * b * 13) % 17) * 101));
const GUILDS = [['', ...NAMES], ...NAMES.map((name, a) => [name, ...row(a)])].join('\n');

/** The page is whole and current. It is then translated, so that whatever comes next meets that. */
async function expectCurrent(page: Page, where: string) {
  expect(await staleTexts(page), where).toEqual([]);
  await page.evaluate('translate()');
}

const givenOf = (page: Page, pattern: RegExp) =>
  page.evaluate((pattern) => [...window.given].filter((text) => pattern.test(text)), pattern);

test('every view works while translated, and no number, label or code is handed over', async ({ page }) => {
  await page.goto('./?data=model&pace=30');
  await expectValues(page, { step: 0 });
  await page.evaluate(startTranslator);
  async function pressAll(...names: string[]) {
    for (const name of names) {
      await press(page, name);
      await expectCurrent(page, name);
    }
  }
  /** Chooses each of the view's tabs, methods and drawings, and does something there. */
  async function tour(view: string, inEach = async () => {}) {
    await page.getByRole('link', { name: view, exact: true }).click();
    await expect(page.locator('.stage canvas').first()).toBeVisible();
    const names = await page.locator('label:has([type=radio])').allInnerTexts();
    for (const name of names.toReversed()) {
      const radio = page.getByRole('radio', { name, exact: true }).first();
      if (await radio.isVisible()) await radio.check();
      await expectCurrent(page, `${view}: ${name}`);
      await inEach();
    }
  }

  await pressAll('Play');
  await expect.poll(() => valueOf(page, 'step')).toBeGreaterThan(5);
  await pressAll('Pause', 'Jump to end', 'Options');
  await offer(page, 'Qguilds.csv', GUILDS);
  await expect(page.getByRole('dialog')).toContainText('Qbrewers');
  await expectCurrent(page, 'the preview');
  await confirm(page);

  await tour('Watch', () => pressAll('Step forward', 'Jump to end', 'Jump to start'));
  await tour('Compare');
  await tour('Solve');
  await pressAll('Hint');
  await tour('Lab');
  await choose(page, 'Proof');
  await pressAll('Prove it');
  await expect(page.getByText('Proved optimal').first()).toBeVisible();
  await choose(page, 'Result');
  await expect(page.locator('.stage')).toContainText('Qbakers');
  await pressAll('Share', 'Close', 'Export', 'Close', 'Help', 'Close', 'Data: Qguilds', 'Close');

  expect(await givenOf(page, /Q(?!R|ue)|(?<![\p{L}\d])\d+(?![\p{L}\d])|←/u)).toEqual([]);
  expect(await givenOf(page, /local minimum/)).not.toEqual([]);
  // The check for stale text can fail.
  await page.evaluate(() => document.querySelector('nav a').append('!'));
  expect(await staleTexts(page)).toContainEqual('"Watch!" should be "Watch"');
});

test('every slide works while translated', async ({ page }) => {
  test.slow();
  await page.goto('./?view=learn&data=model');
  const links = page.locator('.lesson-pages a');
  await links.first().waitFor();
  const titles = await links.allInnerTexts();
  await page.evaluate(startTranslator);
  await links.first().click();
  const seen = new Set();
  while (await page.locator('.slide').count()) {
    await page.evaluate('translate()');
    await page.waitForFunction(() => !document.querySelector('.slide-text [aria-busy=true]'));
    const title = await page.locator('.slide h2').first().innerText();
    await expectCurrent(page, title);
    seen.add(title);
    await clickOn(page);
  }
  expect(seen).toEqual(new Set(titles));
});
