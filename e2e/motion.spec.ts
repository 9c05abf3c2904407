import type { Page } from '@playwright/test';
import { exported, readSvg } from './support/exports';
import { drawAs, recordTexts, squareOf, textsOf } from './support/ink';
import { expect, expectAccessible, expectValues, pictureOf, press, test, valueOf } from './support/page';

/** A frame of the driven clock. */
const FRAME_MS = 16;

async function open(page: Page, query: string) {
  await page.goto(`?${query}`);
  await expect(page.getByRole('slider', { name: 'Step' })).toHaveAttribute('aria-valuetext', /of [\d,]+$/);
}

/** Presses the first picture, at shares of the width and height of its marks. */
async function pressAt(page: Page, across: number, down: number) {
  const { x, y, width, height } = await squareOf(page.locator('.heatmap').first());
  const canvas = await page.getByTestId('heatmap').first().boundingBox();
  await page.mouse.click(canvas.x + x + across * width, canvas.y + y + down * height);
}

test('in a fast run the canvas changes little from frame to frame, and a pause gives the exact picture', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.clock.install({ time: 0 });
  await recordTexts(page);
  await open(page, 'data=model&step=2000&pace=1000');
  const row = (await squareOf(page)).height / 48;
  await page.clock.pauseAt(3_600_000);
  await press(page, 'Play');
  await page.clock.runFor(1000);
  const frames = [];
  for (let frame = 0; frame < 12; frame++) {
    await page.clock.runFor(FRAME_MS);
    const changed = await page.getByTestId('heatmap').evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const before = Reflect.get(canvas, 'pixels') ?? data;
      Object.assign(canvas, { pixels: data });
      let [change, ink] = [0, 0];
      for (let at = 1; at < data.length; at += 4)
        [change, ink] = [change + Math.abs(data[at] - before[at]), ink + 255 - data[at]];
      return change / ink;
    });
    frames.push({ changed, heights: new Map((await textsOf(page)).map(({ text, y }) => [text, y])) });
  }
  // Two unrelated orders differ by about 1.6 times their ink.
  expect(Math.max(...frames.map(({ changed }) => changed))).toBeLessThan(0.5);
  expect(frames.at(-1).changed).toBeGreaterThan(0);
  const leaps = frames
    .slice(1)
    .flatMap(({ heights }, i) =>
      [...heights].map(([text, y]) => Math.abs(y - (frames[i].heights.get(text) ?? y))),
    );
  expect(Math.max(...leaps) / row).toBeLessThanOrEqual(3);

  await page.keyboard.press('Space');
  await page.clock.runFor(500);
  const paused = await page
    .getByTestId('heatmap')
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const step = await valueOf(page, 'step');
  await page.clock.resume();
  await open(page, `data=model&step=${step}`);
  expect((await pictureOf(page)) === paused, 'the paused picture is that of its step').toBe(true);
});

test('an item is followed by a press, by its name or by the arrow keys, and stays named', async ({
  page,
}) => {
  await recordTexts(page);
  await open(page, 'data=five&start=given&method=greedy');
  const followed = page.getByTestId('followed');
  await pressAt(page, 0.1, 0.5);
  await expect(page).toHaveURL(/follow=2/);
  await expect(followed).toContainText('position 3, not moved');
  await page.keyboard.press('ArrowDown');
  await expect(followed).toContainText('position 4');
  await pressAt(page, -0.08, 0.7);
  await expect(followed).toBeHidden();

  await open(page, 'data=model&method=greedy&step=end');
  await page.keyboard.press('/');
  await page.keyboard.type('no such');
  await expect(page.getByText('has that in its name')).toBeVisible();
  await page.getByRole('combobox', { name: 'Follow' }).fill('gravel');
  await page.keyboard.press('Enter');
  const name = await followed.locator('mark').textContent();
  expect(name).toBe('Sand and gravel');
  for (const drawing of ['Discs', 'Arcs', 'Paths', 'Cells']) {
    await drawAs(page, drawing);
    await expect.poll(async () => (await textsOf(page)).map(({ text }) => text), drawing).toContain(name);
  }
  await page.keyboard.press('Escape');
  await expect(followed).toBeHidden();
});

test('Paths seeks by a press, follows on both sides of Compare, and exports as lines', async ({ page }) => {
  await recordTexts(page);
  await open(page, 'data=five&draw=paths');
  await expect.poll(async () => (await textsOf(page)).length).toBeGreaterThan(5);
  await pressAt(page, 4 / 9, 0.02);
  await expectValues(page, { step: 4 });

  await open(page, 'view=compare&data=model&draw=paths&step=end&follow=3');
  for (const method of ['cautious', 'greedy'])
    await expect(page.getByTestId(`run-${method}`).getByTestId('followed')).toContainText(/position \d+/);
  await expect
    .poll(() =>
      page
        .getByTestId('heatmap')
        .evaluateAll((all) => all.map((one) => Reflect.get(one, 'texts')?.length > 6)),
    )
    .toEqual([true, true]);
  await expectAccessible(page);
  await press(page, 'Export');
  const { texts, elements } = await readSvg(page, (await exported(page, 'SVG')).bytes);
  expect(texts.filter((text) => text.includes('share of the fall'))).toHaveLength(2);
  expect(elements).not.toContain('image');
});

test('a clicker steps through Watch and Compare when presenting', async ({ page }) => {
  for (const view of ['watch', 'compare']) {
    await open(page, `view=${view}&data=five&present=1`);
    for (const key of ['PageDown', 'PageDown', 'PageUp']) await page.keyboard.press(key);
    await expect(page.getByRole('slider', { name: 'Step' })).toHaveValue('1');
  }
});
