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
