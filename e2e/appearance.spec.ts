import { expect, expectAccessible, expectValues, pictureOf, press, test } from './support/page';

for (const query of [
  'data=model',
  'data=model&r=5&step=end',
  'data=five&step=2&present=1',
  'data=football&embed=1',
  'data=model&view=compare&step=9',
  'data=model&view=compare&r=12',
  'data=model&view=learn&lesson=matrix',
])
  test(`?${query} is accessible, and fits a projector and a phone`, async ({ page }) => {
    await page.goto(`./?${query}`);
    await expect(page.getByRole('img', { name: /order|minimum|repetition/ }).first()).toBeVisible();
    await expect(page.getByText(/Working out| runs$/)).toBeHidden();
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(720);
    await expectAccessible(page);
  });

test('presentation mode enlarges the type', async ({ page }) => {
  await page.goto('./?data=model');
  const size = () => page.getByTestId('narration').evaluate((p) => parseFloat(getComputedStyle(p).fontSize));
  const before = await size();
  await press(page, 'Presentation mode');
  await expect.poll(size).toBeGreaterThanOrEqual(1.25 * before);
  await expect(page).toHaveURL(/present=1/);
});

test('a chosen theme outlasts a reload', async ({ page }) => {
  await page.goto('./?data=five');
  await press(page, 'Switch light and dark');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('a picture is drawn again when its font comes late, also where no event says so', async ({ page }) => {
  await page.addInitScript(() => (document.fonts.addEventListener = () => undefined));
  const font = new Promise((held) => page.route('**/*.woff2', held));
  await page.goto('./?data=five', { waitUntil: 'commit' });
  await expect(page.getByText('of 9')).toBeVisible();
  await page.locator('.heatmap-square[style]').waitFor();
  const wiped = await page.getByTestId('heatmap').evaluate((canvas) => {
    canvas.getContext('2d').clearRect(0, 0, canvas.width, canvas.height);
    return canvas.toDataURL();
  });
  await (await font).continue();
  await expect.poll(async () => (await pictureOf(page)) === wiped).toBe(false);
});

test('embed leaves only the picture and the transport', async ({ page }) => {
  await page.goto('./?data=five&embed=1');
  await press(page, 'Jump to end');
  await expectValues(page, { step: 9 });
  await expect(page.getByTestId('heatmap')).toBeVisible();
  await expect(page.getByRole('navigation').or(page.getByLabel('Seed (t)'))).toHaveCount(0);
});

for (const [reducedMotion, slides] of [
  ['no-preference', true],
  ['reduce', false],
] as const)
  test(`with the motion setting "${reducedMotion}", a move ${slides ? 'slides' : 'jumps'}`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await page.clock.install();
    await page.goto('./?data=five');
    await expect(page.getByText('of 9', { exact: false })).toBeVisible();
    await page.evaluate(() => document.fonts.ready);
    await page.clock.pauseAt(Date.now() + 3_600_000);
    await page.keyboard.press('ArrowRight');
    const frames = new Set();
    for (let frame = 0; frame < 5; frame++) {
      await page.clock.runFor(150);
      frames.add(await page.getByTestId('heatmap').evaluate((canvas) => canvas.toDataURL()));
    }
    expect(frames.size).toBe(slides ? 5 : 1);
  });
