import { decode } from 'fast-png';
import jsQR from 'jsqr';
import { expect, expectAccessible, press, siteFolder, test } from './support/page';

test('the QR code decodes to the link, and is large', async ({ page }) => {
  // The built site answers under a public name. No request leaves the browser.
  await page.route('http://course.example/**', (route) =>
    route
      .fulfill({ path: siteFolder + new URL(route.request().url()).pathname.replace(/\/$/, '/index.html') })
      .catch(() => route.fulfill({ status: 204 })),
  );
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('http://course.example/?data=five&method=greedy&step=1');
  await press(page, 'Share');
  const { data, width, height, channels } = decode(
    await page.getByRole('img', { name: 'QR code' }).screenshot(),
  );
  const rgba = Uint8ClampedArray.from({ length: 4 * width * height }, (_, i) => data[(i >> 2) * channels]);
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  expect(link).toBe('http://course.example/?data=five&method=greedy&step=1');
  expect(jsQR(rgba, width, height, { inversionAttempts: 'dontInvert' })?.data).toBe(link);
  expect(height).toBeGreaterThan(500);
  await expectAccessible(page);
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
