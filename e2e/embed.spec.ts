import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { OLDEST_BROWSERS } from '../tooling/oldestBrowsers';
import { builtSite, test } from './support/host';
import { expect, expectValues, press, siteFolder, violationsOf } from './support/page';

const [, documentedFlags] = /sandbox="(.+?)"/.exec(readFileSync('docs/hosting.md', 'utf8'));

/** Opens a course page that frames the site, and returns the inside of the frame. */
async function framed(page: Page, host, query: string, flags = documentedFlags) {
  const site = host.publish('/lop/', builtSite());
  const course = `<!doctype html><iframe src="${site}?${query}" sandbox="${flags}" width="1240" height="680"></iframe>`;
  await page.goto(host.publish('/', new Map([['index.html', course]])));
  return page.frameLocator('iframe').locator('body');
}

test('in the documented sandbox, forms and downloads work, and the course page’s history is left alone', async ({
  page,
  host,
}) => {
  const frame = await framed(page, host, 'data=five&view=solve&practice=gain');
  const entries = await page.evaluate(() => history.length);
  await frame.getByRole('textbox', { name: 'Gain' }).fill('many');
  await page.keyboard.press('Enter');
  await expect(frame.getByRole('alert')).toContainText('Enter a number');
  await frame.getByRole('textbox', { name: 'Gain' }).fill('999');
  await press(frame, 'Check');
  await expect.poll(() => page.frames()[1].url()).toContain('answer=999');

  await frame.getByRole('link', { name: 'Watch' }).click();
  await press(frame, 'Step forward');
  await expectValues(frame, { step: 1 });
  await expect.poll(() => page.frames()[1].url()).toContain('step=1');
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await press(frame, 'Export');
  await Promise.all([page.waitForEvent('download'), press(frame, 'Matrix CSV')]);
  // The page cannot know that the sandbox allowed it.
  const status = frame.getByRole('dialog').getByRole('status');
  await expect(status).toContainText('If it is not in your downloads');
  await expect(status).not.toContainText(/saved/i);
});

test('where the page cannot run, it says why and what to do', async ({ page, host, expected }) => {
  expected.push(/CORS|ERR_FAILED|404/);
  const frame = await framed(page, host, 'data=five', 'allow-scripts');
  await expect(frame.getByRole('alert')).toContainText(`sandbox="${documentedFlags}"`);
  await expect(frame).toContainText('/lop/?data=five');

  await page.goto(pathToFileURL(resolve(siteFolder, 'index.html')).href);
  await expect(page.getByRole('alert')).toContainText('npx econ-order serve');

  await page.goto(host.publish('/part/', new Map([['index.html', builtSite().get('index.html')]])));
  await expect(page.getByRole('alert')).toContainText('Its code did not load');
  expect(await violationsOf(page)).toEqual([]);
  // That check can fail.
  await page.evaluate(() => (document.querySelector('h1').style.color = '#eee'));
  expect(await violationsOf(page, ['color-contrast'])).toEqual([expect.stringContaining('color-contrast')]);

  await page.addInitScript(() => delete Array.prototype.toSorted);
  await page.goto('?data=five');
  await expect(page.getByRole('alert')).toHaveText(
    `This browser is too old. Econ Order needs at least ${OLDEST_BROWSERS}.`,
  );
});

/** Opens a deck of slides of another origin, which notes its keys. The frame lies below the fold. */
async function inDeck(page: Page, host, query: string) {
  const deck = `<!doctype html><input autofocus style="margin-bottom: 2000px">
    <iframe src="${test.info().project.use.baseURL}?embed=1&${query}" width="1200" height="640"></iframe>
    <script>keys = []; onkeydown = (event) => { keys.push(event.key); event.preventDefault(); }</script>`;
  await page.goto(host.publish('/', new Map([['index.html', deck]])));
  return page.frameLocator('iframe').locator('body');
}

test('an embed takes neither the focus nor the scrolling as it loads', async ({ page, host }) => {
  for (const [query, shown] of [
    ['method=own', '.cm-line'],
    ['view=compare&pair=own.greedy', '.cm-line'],
    ['view=solve&practice=gain&answer=1', 'canvas'],
  ]) {
    const frame = await inDeck(page, host, `data=five&${query}`);
    await frame.locator(shown).first().waitFor();
    // Nor does code that is yet to be written.
    await frame
      .getByRole('button')
      .last()
      .evaluate((button) => (button.focus(), button.scrollIntoView()));
    await page.keyboard.press('x');
    expect(await page.evaluate('[keys, document.activeElement.localName, scrollY]'), query).toEqual([
      ['x'],
      'input',
      0,
    ]);
  }
});

test('an embed gives the keyboard back on Escape, and when the clicker has nothing left to do', async ({
  page,
  host,
}) => {
  const frame = await inDeck(page, host, 'data=five');
  async function expectKeyboardBack(key: string) {
    await page.keyboard.press(key);
    await page.waitForFunction(() => document.activeElement === document.body);
    await page.keyboard.press(key);
    expect(await page.evaluate('keys.splice(0)')).toEqual([key]);
  }
  await press(frame, 'Step forward');
  await page.keyboard.press('ArrowRight');
  await expectValues(frame, { step: 2 });
  await expectKeyboardBack('Escape');
  await press(frame, 'Jump to end');
  await expect(frame.getByRole('button', { name: 'Jump to end' })).toHaveClass(/idle/);
  await expectKeyboardBack('PageDown');
  await press(frame, 'Jump to start');
  await expectKeyboardBack('PageUp');

  // The first Escape is the dialog's.
  await inDeck(page, host, 'data=five&method=own');
  await page.locator('iframe').scrollIntoViewIfNeeded();
  await frame.getByRole('heading', { name: 'Your rule' }).click();
  await page.keyboard.press('Escape');
  await expect(frame.getByRole('dialog')).toHaveCount(0);
  await expectKeyboardBack('Escape');
});
