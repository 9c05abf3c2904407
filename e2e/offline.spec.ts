import type { Page } from '@playwright/test';
import { exported } from './support/exports';
import { builtSite, nextRelease, test, type Files } from './support/host';
import { bring, expectShown, TRIANGLE } from './support/ownTables';
import { expect, expectValues, press, valueOf } from './support/page';

const goToView = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name }).click();

/** Opens a page, and waits until its own folder's service worker has the whole site. */
async function visit(page: Page, site: string, query = '') {
  await page.goto(site + query);
  await page.waitForFunction((script) => {
    const { controller } = navigator.serviceWorker;
    return controller?.scriptURL === script && controller.state === 'activated';
  }, `${site}sw.js`);
}

/** Every entry of every cache of the host. */
const cachedFiles = (page: Page) =>
  page.evaluate(async () => {
    const all = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return all.flatMap((requests) => requests.map(({ url }) => url.split('?')[0])).sort();
  });

const addressesOf = (site: string, files: Files) =>
  [...files.keys()]
    .filter((path) => path !== 'sw.js')
    .map((path) => site + path)
    .sort();

const expectNextRelease = (page: Page) =>
  expect(page.locator('html')).toHaveAttribute('data-release', 'next');

/** Opens the user's own matrix and takes a step. Returns the readouts there. */
async function settleIn(page: Page) {
  await bring(page, 'friends.csv', TRIANGLE);
  await expectShown(page, 'friends');
  await press(page, 'Step forward');
  await expectValues(page, { step: 1 });
  return { step: 1, score: await valueOf(page, 'score') };
}

test.describe('with service workers', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit to a sub-folder, every view works with the host off', async ({ page, host }) => {
    const site = host.publish('/my%20course/week-3/', builtSite());
    await visit(page, site, '?method=greedy&step=3');
    await expectValues(page, { step: 3 });
    const score = await valueOf(page, 'score');
    expect(await cachedFiles(page)).toEqual(addressesOf(site, builtSite()));
    host.stop();
    await expect(page.request.get(site)).rejects.toThrow('ECONNREFUSED');

    await page.reload();
    await expectValues(page, { step: 3, score });
    await goToView(page, 'Compare');
    await press(page, 'Jump to end');
    await expect(page.getByTestId('verdict')).toContainText(/\d/);
    await goToView(page, 'Solve');
    await expect(page.getByRole('button', { name: 'Undo' })).toBeVisible();
    await page.goto(`${site}index.html?view=learn&data=model&utm_source=x#y`);
    await expect(page.getByRole('link', { name: /Cautious against greedy/i })).toBeVisible();

    await page.goto(`${site}?view=lab&data=fence&prove=1`);
    await expect(page.getByText(/proved|proven/i).first()).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
    await page.goto(`${site}?data=five`);
    await settleIn(page);
    await press(page, 'Export');
    expect(String((await exported(page, 'Matrix CSV')).bytes)).toContain('Bob');
  });

  test('a page in use keeps its release, lazy code included, until its own user agrees', async ({
    page,
    context,
    host,
  }) => {
    const site = host.publish('/lop/', builtSite());
    await visit(page, site, '?data=five');
    const place = await settleIn(page);
    host.publish('/lop/', nextRelease());
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(page.getByTestId('notice-release')).toBeVisible();
    await press(page, 'Share');
    await expect(page.getByRole('button', { name: 'Copy link' })).toBeVisible();
    await press(page, 'Close');

    const other = await context.newPage();
    await other.goto(`${site}?data=five`);
    await expectNextRelease(other);
    await expectValues(other, { step: 0 });
    await goToView(page, 'Lab');
    await page
      .getByRole('button', { name: /^Prove/ })
      .first()
      .click();
    await expect(page.getByText(/proved|proven/i).first()).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expect(page.locator('html')).not.toHaveAttribute('data-release');

    await page.goBack();
    await page.goBack();
    await expectValues(page, place);
    await press(page, 'Reload the page');
    await expectNextRelease(page);
    await expectValues(page, place);
    await expect.poll(() => cachedFiles(page)).toEqual(addressesOf(site, nextRelease()));
  });

  test('a new release takes over on the next visit, at the same place, and leaves a copy in a folder below alone', async ({
    page,
    host,
  }) => {
    const outer = host.publish('/', builtSite());
    const inner = host.publish('/archive/', builtSite());
    await visit(page, outer, '?data=five');
    const place = await settleIn(page);
    await expect(page).toHaveURL(/step=1/);
    const link = page.url();
    await visit(page, inner, '?data=five');
    host.publish('/', nextRelease());
    await page.goto(link);
    await expectNextRelease(page);
    await expectValues(page, place);
    const kept = [...addressesOf(outer, nextRelease()), ...addressesOf(inner, builtSite())];
    await expect.poll(() => cachedFiles(page)).toEqual(kept.sort());

    host.stop();
    await page.reload();
    await expectNextRelease(page);
    await expectValues(page, place);
    await page.goto(`${inner}?view=compare&data=five`);
    await expect(page.getByTestId('run-greedy')).toBeVisible();
    await expect(page.locator('html')).not.toHaveAttribute('data-release');
  });

  test('the page asks for no heavy code, and registers only once its heatmap is there', async ({
    page,
    host,
  }) => {
    await page.addInitScript(() => {
      navigator.serviceWorker.register = () => {
        document.body.dataset.heatmaps = String(document.querySelectorAll('[data-testid=heatmap]').length);
        return Promise.reject(new DOMException('Blocked', 'SecurityError'));
      };
    });
    await page.goto(`${host.publish('/', builtSite())}?data=five&step=2`);
    await expect(page.locator('body')).toHaveAttribute('data-heatmaps', '1');
    await expectValues(page, { step: 2 });
    await expect(page.getByRole('alert')).toHaveCount(0);
    const heavy = /highs|xlsx|export/i;
    expect([...builtSite().keys()].filter((path) => heavy.test(path)).length).toBeGreaterThanOrEqual(4);
    expect(host.requested.filter((path) => heavy.test(path))).toEqual([]);
  });
});

test('without service workers, lazy code that a release has removed gives a message and a way on', async ({
  page,
  host,
  expected,
}) => {
  expected.push(/404|dynamically imported module/);
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  await page.goto(`${host.publish('/lop/', builtSite())}?data=five`);
  const place = await settleIn(page);
  host.publish('/lop/', nextRelease());

  await press(page, 'Export');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('The site may have been updated');
  await press(page, 'Close');
  await expectValues(page, place);
  await goToView(page, 'Compare');
  await expect(page.getByRole('alert')).toContainText('The site may have been updated');
  await press(page, 'Reload the page');
  await expectNextRelease(page);
  await expect(page.getByTestId('run-greedy')).toBeVisible();
  await expect(page).toHaveTitle(/^Compare: friends/);
});

test('the licences that Help links to cover the page, its workers, its font and its data', async ({
  page,
}) => {
  await page.goto('?data=five');
  await page.getByRole('button', { name: 'Help' }).click();
  const href = await page.getByRole('link', { name: 'other libraries' }).getAttribute('href');
  const text = await (await page.request.get(href)).text();
  for (const name of ['react', 'd3-zoom', 'highs', 'gifenc', 'papaparse', 'saxen', 'workbox-core'])
    expect(text).toMatch(new RegExp(`^${name} \\d`, 'm'));
  for (const phrase of ['Econ Order contributors', 'SIL OPEN FONT LICENSE', 'Stanford', 'OpenFootball'])
    expect(text).toContain(phrase);
});
