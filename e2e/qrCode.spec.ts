import { decode } from 'fast-png';
import jsQR from 'jsqr';
import { bring, TRIANGLE } from './support/ownTables';
import { expect, expectAccessible, expectValues, press, test } from './support/page';

async function scanned(page) {
  const { data, width, height, channels } = decode(
    await page.getByRole('img', { name: 'QR code' }).screenshot(),
  );
  expect(height).toBeGreaterThan(500);
  const rgba = Uint8ClampedArray.from({ length: 4 * width * height }, (_, i) => data[(i >> 2) * channels]);
  return jsQR(rgba, width, height, { inversionAttempts: 'dontInvert' })?.data;
}

test('over plain HTTP, which is no secure context, the QR code is the link, and the page works', async ({
  page,
  baseURL,
}) => {
  const room = baseURL.replace('127.0.0.1', 'room.test');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(`${room}?data=five&method=greedy&step=1`);
  expect(await page.evaluate('isSecureContext')).toBe(false);
  await press(page, 'Share');
  expect(await scanned(page)).toBe(`${room}?data=five&method=greedy&step=1`);
  await press(page, 'Copy link');
  await expect(page.getByText('Copied.')).toBeVisible();
  await Promise.all([page.waitForEvent('download'), press(page, 'Save as one HTML file')]);
  await expectAccessible(page);

  await page.goto(`${room}?method=own&pace=1000`);
  await bring(page, 'Ours.csv', TRIANGLE);
  await press(page, 'Run');
  await expectValues(page, { score: 7 });
  await page.goto(`${room}?data=model&n=40&view=lab&prove=1`);
  await expect(page.getByText('The proof is by cutting planes')).toBeVisible();
});

test('opened as localhost under serve --host, the code has the address that the room can reach', async ({
  page,
}) => {
  // Only a server that listens beyond loopback sends this, so here it is played.
  await page.route(
    (url) => url.pathname === '/' && !url.search,
    (route) => route.fulfill({ headers: { 'Room-Address': 'http://room.test:4173/' } }),
  );
  await page.goto('./?data=five&step=2');
  await press(page, 'Share');
  expect(await scanned(page)).toBe('http://room.test:4173/?data=five&step=2');
  await expect(page.getByLabel('Embed code')).toHaveValue(/src="http:\/\/room.test:4173\//);
});

test('on one’s own computer Share says why there is no code, and loads none', async ({ page }) => {
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.goto('./?data=five');
  await press(page, 'Share');
  await expect(page.getByText(/no QR code, because the page runs on your own computer/)).toBeVisible();
  await expect(page.getByRole('img', { name: 'QR code' })).toHaveCount(0);
  expect(requested.filter((url) => url.includes('QrCode'))).toEqual([]);
});
