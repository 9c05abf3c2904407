import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import {
  bring,
  confirm,
  dataButton,
  expectShown,
  listed,
  offer,
  scattered,
  TRIANGLE,
} from './support/ownTables';
import { expect, expectAccessible, expectValues, press, test, valueOf } from './support/page';

const MODEL = 'Model economy (synthetic)';

async function rename(page, from, to) {
  await press(page, `Rename ${from}`);
  await page.getByLabel('New name').fill(to);
  await page.keyboard.press('Enter');
}

async function remove(page, title) {
  await press(page, `Delete ${title}`);
  await press(page, 'Delete');
}

/** A page in a browser that has never seen this site. */
const stranger = (browser, baseURL) => browser.newPage({ baseURL, serviceWorkers: 'block' });

test('matrices survive a reload, and can be renamed and deleted', async ({ page }) => {
  await page.goto('?data=model&n=5');
  await bring(page, 'triangle.csv', TRIANGLE);
  await bring(page, 'large.lop', scattered(120));
  await press(page, 'Step forward');
  await expect(page).toHaveURL(/\?data=own-\w+&step=1$/);
  const score = await valueOf(page, 'score');
  await dataButton(page).click();
  await rename(page, 'large', 'Noise');
  await expect(listed(page)).toHaveText(['Noise', 'triangle']);
  await expectAccessible(page);

  await page.reload();
  await expectShown(page, 'Noise');
  await expectValues(page, { step: 1, score });
  await dataButton(page).click();
  await listed(page).last().click();
  await expectValues(page, { bound: 3 });
  await page.goBack();
  await expectShown(page, 'Noise');

  const address = page.url();
  await dataButton(page).click();
  await remove(page, 'Noise');
  await expect(listed(page)).toHaveText(['triangle']);
  await page.goto(address);
  await expect(page.getByRole('alert')).toContainText('not saved in this browser');
  await expect(page.getByTestId('heatmap')).toBeVisible();
});

test('two tabs lose no update, and neither takes a matrix from under the other', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  for (const [tab, name] of [
    [page, 'one.csv'],
    [other, 'two.csv'],
  ]) {
    await tab.goto('?data=model&n=5');
    await offer(tab, name, TRIANGLE);
  }
  await Promise.all([page, other].map(confirm));
  for (const tab of [page, other]) {
    await dataButton(tab).click();
    await expect(listed(tab)).toHaveCount(2);
  }
  await rename(other, 'one', 'first');
  await expect(listed(page).filter({ hasText: 'first' })).toBeVisible();
  await press(page, 'Close');
  await expectShown(page, 'first');

  await remove(other, 'first');
  await expect(page.getByTestId('notice-storage')).toContainText('deleted in another tab');
  await expect(listed(other)).toHaveText(['two']);
  await press(page, 'Jump to end');
  await expectValues(page, { score: 7 });
  await press(page, 'Save it again');
  await expect(listed(other)).toHaveText(['first', 'two']);
});

test('full storage is told of, and the matrix can be saved once there is room, even where a Blob cannot', async ({
  page,
}) => {
  await page.goto('?data=model&n=5');
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      // From now on it is like Safari's in a private window.
      IDBObjectStore.prototype.put = function (value, key) {
        if (value instanceof Blob) throw new DOMException('Error preparing Blob/File data', 'UnknownError');
        return put.call(this, value, key);
      };
      throw new DOMException('No room', 'QuotaExceededError');
    };
  });
  await bring(page, 'triangle.csv', TRIANGLE);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expectValues(page, { bound: 3 });
  await press(page, 'Try again');
  await expect(page.getByRole('alert')).toBeHidden();
  await page.goto('?data=model&n=5');
  await dataButton(page).click();
  await expect(listed(page)).toHaveText(['triangle']);
});

test('with storage blocked a matrix still works, and its link survives a reload', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await page.goto('?data=model&n=5');
  await bring(page, 'triangle.csv', TRIANGLE);
  await expect(page.getByRole('alert')).toContainText('storage is blocked');
  await page.reload();
  await expectValues(page, { bound: 3 });
  await dataButton(page).click();
  await expect(page.getByRole('alert')).toContainText('storage is blocked');
  await expect(page.getByRole('list', { name: 'Your matrices' })).toContainText('not saved');
});

test('a link carries a small matrix and its state to another browser', async ({ page, browser, baseURL }) => {
  await page.goto('?data=model&n=5&method=greedy&t=7');
  await bring(page, 'small.lop', scattered(12));
  await press(page, 'Step forward');
  await expect(page).toHaveURL(/step=1#table1\./);
  await press(page, 'Share');
  await expect(page.getByRole('dialog')).toContainText('The link carries your whole matrix');

  const visitor = await stranger(browser, baseURL);
  await visitor.goto(page.url());
  await expectShown(visitor, 'small');
  await expectValues(visitor, { step: 1, score: await valueOf(page, 'score') });
  await expect(visitor.getByRole('radio', { name: 'Greedy' })).toBeChecked();
  await dataButton(visitor).click();
  await press(visitor, 'Save small');
  await expect(visitor.getByRole('list', { name: 'Your matrices' })).not.toContainText('not saved');
  await visitor.goto(page.url().replace(/#.*/, ''));
  await expectShown(visitor, 'small');
  await visitor.close();
});

test('a file carries a large matrix and its state', async ({ page, browser, baseURL }) => {
  await page.goto('?data=model&n=5&method=greedy&t=7');
  await bring(page, 'large.lop', scattered(120));
  await press(page, 'Step forward');
  await press(page, 'Share');
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  const download = page.waitForEvent('download');
  await press(page, 'Save as a file');
  const file = await download;

  const visitor = await stranger(browser, baseURL);
  await visitor.goto('?data=model&n=5');
  await bring(visitor, file.suggestedFilename(), readFileSync(await file.path()));
  await expectValues(visitor, { step: 1, score: await valueOf(page, 'score') });
  await expect(visitor).toHaveURL(page.url());
  await visitor.close();
});

// What version 1 wrote. People have these in their browsers and slides: never change them, only add to them.
const LINK_1 =
  '?data=own-0123456789ab&step=end#table1.eJwVjLEKwjAURX9F7nyFRKhC_sDFRTfpkLavGImNvEQdSv_Lwa0_JpnOGQ5nxpj04QscpE_TNukgCuItmkOa4CxRfBcFbkYJpQouNxXZjKIaJIPIr-4ufX08ow8TiOg7iRnuitP61QHEef1VHHMUtMQgfXj4mlhijOlTY8OmoTW0OxruDQ-GtqFpl-UPRqQ08Q';
const RECORDS_1 = {
  entry: { version: 1, id: 'own-ba9876543210', title: 'Renamed', n: 2, savedAt: 1790000000000 },
  table:
    '{"format":"econ-order","version":1,"table":{"title":"Derby","subject":"goals","labels":["Reds","Blues"],"decimals":0,"flows":[0,5,2,0]}}',
};

const BUFFER_RECORDS_1 = {
  entry: { version: 1, id: 'own-0a1b2c3d4e5f', title: 'Rematch', n: 2, savedAt: 1797000000000 },
  table:
    '{"format":"econ-order","version":1,"table":{"title":"Rematch","subject":"goals","labels":["Reds","Blues"],"decimals":0,"flows":[0,3,4,0]}}',
  asBuffer: true,
};

const putRecords = (page, records) =>
  page.evaluate(async ({ entry, table, asBuffer }) => {
    const request = indexedDB.open('econ-order');
    request.onupgradeneeded = () => request.result.createObjectStore('tables');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const store = request.result.transaction('tables', 'readwrite').objectStore('tables');
    store.put(entry, `entry:${entry.id}`);
    store.put(asBuffer ? new TextEncoder().encode(table).buffer : new Blob([table]), `table:${entry.id}`);
    await new Promise((resolve) => (store.transaction.oncomplete = resolve));
  }, records);

test('a link, and a matrix stored as a Blob or as an ArrayBuffer, of version 1 open', async ({ page }) => {
  await page.goto(LINK_1);
  await expectShown(page, 'Three ferries');
  await expectValues(page, { bound: 3.7, score: 8 });
  await putRecords(page, RECORDS_1);
  await page.goto('?data=own-ba9876543210&step=end');
  await expectShown(page, 'Renamed');
  await expect(page.getByTestId('score')).toContainText('2 goals');
  await putRecords(page, BUFFER_RECORDS_1);
  await page.goto('?data=own-0a1b2c3d4e5f&step=end');
  await expectShown(page, 'Rematch');
  await expect(page.getByTestId('score')).toContainText('3 goals');
});

test('a stored matrix of a later version is explained, and kept', async ({ page }) => {
  await page.goto('?data=model&n=5');
  await putRecords(page, { ...RECORDS_1, table: '{"format":"econ-order","version":99}' });
  await dataButton(page).click();
  await listed(page).click();
  await expect(page.getByRole('alert')).toContainText('newer Econ Order');
  await expect(listed(page)).toHaveText(['Renamed']);
  await press(page, 'Close');
  await expectShown(page, MODEL);
});

test('a damaged or oversize fragment gives a message and a working page', async ({ page }) => {
  const bomb = deflateSync(Buffer.alloc(60e6, ' ')).toString('base64url');
  for (const [link, message] of [
    [LINK_1.slice(0, -9), 'damaged or cut short'],
    [`#table1.${bomb}`, 'limit of 50 MB'],
    [LINK_1.replace('table1', 'table3'), 'another version'],
  ]) {
    await page.goto(link);
    await expect(page.getByRole('alert')).toContainText(message);
    await press(page, 'Step forward');
    await expectValues(page, { step: 1 });
  }
});
