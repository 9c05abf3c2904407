import { truncateSync, writeFileSync } from 'node:fs';
import { madeUpEconDat } from '../src/testing/madeUpEconDat';
import { workbook } from '../src/testing/workbook';
import { bring, confirm, dataButton, expectShown, offer, paste, TRIANGLE } from './support/ownTables';
import { choose, expect, expectAccessible, expectValues, press, test, valueOf } from './support/page';

const SUPPLY = [
  ['Supply and use'],
  ['', 'Farms', 'Mills', 'Shops', 'Total', 'Homes'],
  ['Farms', 1, 20, 3, 24, 50],
  ['Mills', 4, 5, 60, 69, 70],
  ['Shops', 7, 8, 9, 24, 90],
  ['Total', 12, 33, 72, 117, 210],
];
const csv = (rows) => rows.map(String).join('\n');
const expectReading = (page, items, total) =>
  expectValues(page, { 'preview-items': items, 'preview-total': total });
const cell = (page, text) => page.getByRole('gridcell', { name: text, exact: true });
const field = (page, label) => page.getByRole('dialog').getByLabel(label, { exact: true });

async function finalOrder(page, score) {
  await press(page, 'Jump to end');
  await expectValues(page, { score });
  await choose(page, 'Order');
  return page.locator('.watch-panel').getByRole('listitem');
}

test.beforeEach(async ({ page }) => {
  await page.goto('?data=model&n=5');
  await expect(page.getByTestId('heatmap')).toBeVisible();
});

test('a picked file is previewed and sorts itself, and no request carries it', async ({
  page,
  context,
  baseURL,
}) => {
  const requests = [];
  context.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  await dataButton(page).click();
  const picker = page.waitForEvent('filechooser');
  await press(page, 'Open a file');
  await (
    await picker
  ).setFiles({ name: 'supply.csv', mimeType: 'text/csv', buffer: Buffer.from(csv(SUPPLY)) });
  await expectReading(page, 3, 102);
  await expect(page.getByRole('gridcell', { selected: true })).toHaveText('1 20 3 4 5 60 7 8 9'.split(' '));
  await expect(page.getByRole('dialog')).toContainText('from Farmsto Shops');
  await expect(page.getByRole('region', { name: 'Left out' })).toContainText('Homes');
  await expect(page.getByRole('region', { name: 'How it was read' })).toContainText('B3:D5');
  await expectAccessible(page);
  await confirm(page);
  await expectShown(page, 'supply');
  await press(page, 'Play');
  await expectValues(page, { score: 19, bound: 15 });
  expect(requests.join()).toContain('table.worker');
  expect(
    requests.filter((text) => text.replace(/(assets\/[\w.-]+|icon\.svg)$/, '') !== `GET ${baseURL}`),
  ).toEqual([]);
});

test('a file can be dropped, and cells pasted, anywhere', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.csv'));
    return transfer;
  }, TRIANGLE);
  await page.dispatchEvent('h1', 'dragenter', { dataTransfer });
  await expect(page.getByText('Drop the file')).toBeVisible();
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
  await expect(page.getByText('Drop the file')).toBeHidden();
  await confirm(page);
  await expectShown(page, 'dropped');

  await paste(page, 'from\tto\tweight\r\na\tb\t0,1\r\na\tb\t0,2\r\nb\ta\t0,3\r\n');
  await expectReading(page, 2, 0.6);
  await field(page, 'Name').fill('Even');
  await confirm(page);
  await expectShown(page, 'Even');
  await expect(page.getByText(/step 0 of 0/)).toBeVisible();

  await dataButton(page).click();
  await press(page, 'Paste cells');
  await field(page, 'Cells to read').fill('Ann, Bob, 3\nBob, Cy, 1');
  await press(page, 'Read these cells');
  await expectReading(page, 3, 4);
});

test('the sheet, block, direction and items can be changed', async ({ page }) => {
  const other = [
    ['', 'x', 'y'],
    ['x', 0, 1],
    ['y', 2, 0],
  ];
  await offer(page, 'book.xlsx', workbook({ Supply: SUPPLY, Other: other }));
  await field(page, 'Sheet').selectOption('Other');
  await expectReading(page, 2, 3);
  await field(page, 'Sheet').selectOption('Supply');
  await expectReading(page, 3, 102);

  await field(page, 'Block').fill('B3:C4');
  await page.keyboard.press('Enter');
  await expectReading(page, 2, 24);
  await cell(page, '5').dragTo(cell(page, '9'));
  await expectReading(page, 2, 68);
  await cell(page, '117').click();
  await cell(page, '1').click();
  await expect(field(page, 'Block')).toHaveValue('B3:E6');
  await expectReading(page, 4, 336);
  for (const key of ['Enter', 'ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expectReading(page, 2, 24);
  await press(page, 'Guess again');
  await expectReading(page, 3, 102);

  await choose(page, 'Items');
  await field(page, 'Mills').uncheck();
  await expectReading(page, 2, 10);
  await expectAccessible(page);
  await field(page, 'Transpose').check();
  await choose(page, 'The matrix');
  await expect(page.getByRole('gridcell')).toHaveText(['1', '7', '3', '9']);
  await expectAccessible(page);
  await confirm(page);
  await expect(await finalOrder(page, 3)).toHaveText([/Farms/, /Shops/]);
});

test('the columns, rows and reading of a list can be changed', async ({ page }) => {
  await offer(
    page,
    'trade.csv',
    'year,from,to,value,tons\n2020,a,b,10,1\n2020,b,c,20,2\n2021,c,a,40,4\n2021,a,d,80,8',
  );
  await field(page, 'Weight').selectOption('E');
  await expectReading(page, 4, 15);
  await field(page, 'Only rows where').selectOption('A');
  await field(page, 'equals').fill('2020');
  await page.keyboard.press('Enter');
  await expectReading(page, 3, 3);
  await field(page, 'Weight').selectOption('Each row counts 1');
  await expectReading(page, 3, 2);

  await offer(page, 'cup.csv', 'Home,Score,Away\nAjax,3-1,Bari\nBari,2-2,Celta\nCelta,0-4,Ajax');
  await expectReading(page, 3, 12);
  await field(page, 'Count').selectOption('Wins');
  await expectReading(page, 3, 2);
});

test('of two readings either can be picked, and a refused sheet can still be read', async ({ page }) => {
  await offer(page, 'drinks.csv', 'Tea,Milk,Wine\n1,2,3\n3,1,2\n1,3,2');
  await expect(page.getByRole('radio', { name: /^Ballots/ })).toBeChecked();
  await expectReading(page, 3, 9);
  await page.getByRole('radio', { name: /matrix in A2:C4/ }).check();
  await expectReading(page, 3, 14);
  await page.getByRole('radio', { name: /^Ballots/ }).check();
  await expectReading(page, 3, 9);

  await offer(page, 'trade.dot', 'digraph { a -> b [tons=2, euros=30]; b -> a [tons=5, euros=10] }');
  await page.getByRole('radio', { name: /weighted by "euros"/ }).check();
  await expectReading(page, 2, 40);

  await offer(page, 'fixtures.csv', 'home,away,referee\nAsh,Elm,Ida\nElm,Oak,Jon');
  await expect(page.getByRole('alert')).toContainText('no column holds their scores');
  await expect(cell(page, 'Ida')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('radio', { name: /^Edges/ }).check();
  await expectReading(page, 3, 2);
});

test('the advice of a refusal or a notice can be followed in the preview', async ({ page }) => {
  await offer(page, 'stars.csv', 'Tea,Milk,Wine,Rum\n5,3,0,0\n4,4,2,0\n5,0,3,1\n2,5,2,0\n3,2,2,1');
  await expect(page.getByRole('alert')).toContainText('as ratings if the highest is');
  await page.getByRole('radio', { name: /with ratings/ }).check();
  await expectReading(page, 4, 26);
  // As ranks, a 0 ranks nobody.
  await field(page, 'Cells hold').selectOption('ranks');
  await expectReading(page, 4, 13);

  await offer(page, 'pond.csv', ',Pike,Snail,Otter\nSnail,2,0,0\nPike,0,0,6\nMoss,0,8,0\nSilt,1,3,0');
  await expectReading(page, 2, 2);
  await page.getByRole('radio', { name: /^All the items/ }).check();
  await expectReading(page, 5, 20);

  await offer(page, 'loads.dot', 'digraph { a -> b [weight=heavy] }');
  await page.getByRole('radio', { name: /each count 1/ }).check();
  await expectReading(page, 2, 1);
});

test('an error names its cell, leaves the work alone, and can be mended', async ({ page }) => {
  await press(page, 'Step forward');
  await expect(page).toHaveURL(/step=1/);
  const [address, score] = [page.url(), await valueOf(page, 'score')];
  await offer(page, 'typo.csv', ',a,b,c,d\na,0,1,2,3\nb,4,0,5,6\nc,7,8,0,9\nd,1,2O,3,0');
  await expect(page.getByRole('alert')).toContainText(/Row 5, column C: "2O" is not a number\. \w+/);
  await expect(page.getByRole('button', { name: 'Use this matrix' })).toBeDisabled();
  await expectAccessible(page);
  await field(page, 'Block').fill('B2:D4');
  await page.keyboard.press('Enter');
  await expectReading(page, 3, 27);
  await press(page, 'Cancel');
  await expectValues(page, { step: 1, score });
  expect(page.url()).toBe(address);
});

test('an oversize file is refused unread, and so is a claim of a billion items', async ({
  page,
}, testInfo) => {
  let readers = 0;
  page.on('worker', (worker) => (readers += Number(worker.url().includes('table.worker'))));
  const path = testInfo.outputPath('huge.csv');
  writeFileSync(path, TRIANGLE);
  truncateSync(path, 60e6);
  await page.getByTestId('open-file').setInputFiles(path);
  await expect(page.getByRole('alert')).toContainText('limit of 50 MB');
  expect(readers).toBe(0);
  await offer(page, 'claim.d', 'p claim 1000000000 1\na 1 2 1\n');
  await expect(page.getByRole('alert')).toContainText('2,000 items');
  expect(readers).toBe(1);
});

test('a reading shows progress, can be cancelled, and outlives its worker', async ({ page, context }) => {
  const script = /table\.worker/;
  const stalled = `onmessage = () => postMessage({ kind: 'value', value: 0.4 })`;
  await context.route(script, (route) => route.fulfill({ contentType: 'text/javascript', body: stalled }));
  let started = page.waitForEvent('worker', (worker) => script.test(worker.url()));
  await offer(page, 'slow.csv', TRIANGLE);
  await expect(page.getByRole('progressbar', { name: 'Reading' })).toHaveAttribute('value', '0.4');
  const ended = (await started).waitForEvent('close');
  await press(page, 'Cancel');
  await ended;
  await expectShown(page, 'Model economy (synthetic)');

  started = page.waitForEvent('worker', (worker) => script.test(worker.url()));
  await offer(page, 'slow.csv', TRIANGLE);
  await expect(page.getByRole('progressbar', { name: 'Reading' })).toHaveAttribute('value', '0.4');
  await (await started).evaluate(() => void setTimeout(() => reportError(new Error('Out of memory'))));
  await expect(page.getByRole('alert')).toContainText('Out of memory');
  await context.unroute(script);
  await press(page, 'Try again');
  await expectReading(page, 3, 21);
});

test('markup in a label or a name stays text', async ({ page }) => {
  const label = '<img src=x onerror=alert(1)>';
  await offer(page, `${label}.csv`, `,${label},b\n${label},0,2\nb,1,0`);
  await expect(cell(page, label)).toHaveCount(2);
  await choose(page, 'The matrix');
  await expect(page.getByRole('rowheader').first()).toHaveText(label);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
  await confirm(page);
  await expectShown(page, label);
  await expect(await finalOrder(page, 1)).toContainText([label, 'b']);
  await page.locator('.heatmap-square').hover({ position: { x: 10, y: 10 } });
  await expect(page.getByRole('tooltip')).toContainText(label);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('an econ.dat becomes the economy, whose sectors can be merged', async ({ page }) => {
  // The real tree begins with several groups in a row, which is how the file is told.
  await bring(page, 'econ.dat', madeUpEconDat().replace('Trade 1:1\nGroup 2:', 'Group 2:\nTrade 1:1'));
  await expect(page).toHaveURL(/data=econ&n=5$/);
  await press(page, 'Jump to end');
  await choose(page, 'Order');
  const sectors = page.locator('.watch-panel').getByRole('listitem');
  await expect(sectors).toHaveText(Array(5).fill(/Trade|Group/));
  await page.getByRole('spinbutton', { name: 'Sectors (n)' }).fill('8');
  await expect(page).toHaveURL(/n=8/);
  await press(page, 'Jump to end');
  await expect(sectors).toHaveText(Array(8).fill(/Trade|Group/));
});
