import { expect, press, test } from './support/page';

/** The texts on the page that are under 16 px, reach beyond the screen, or lie under others. drawings.spec.ts checks the canvas. */
function unreadable() {
  const [found, lines] = [[], []];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    const parent = node.parentElement;
    if (!node.data.trim() || parent.closest('.unseen, option') || !parent.checkVisibility()) continue;
    const range = new Range();
    range.selectNode(node);
    // Of a label that ends in an ellipsis, only its box is seen.
    const shown = parent.closest('.clipped') ?? range;
    const own = parent.closest('.long-list, .code-field') ? [] : [...shown.getClientRects()];
    const outside = own.some(({ right, bottom }) => right > innerWidth || bottom > innerHeight);
    const covered = own.some((a) =>
      lines.some(
        (b) =>
          Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 &&
          Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > a.height / 2,
      ),
    );
    lines.push(...own);
    if (outside || covered || parseFloat(getComputedStyle(parent).fontSize) < 16) found.push(node.data);
  }
  return found;
}

/** From the top of the first mark or label to the bottom of the last. */
function drawnHeight(canvas) {
  const { width, height } = canvas;
  const pixels = new Int32Array(canvas.getContext('2d').getImageData(0, 0, width, height).data.buffer);
  const isDrawn = (pixel) => pixel !== pixels[0];
  return (
    Math.floor(pixels.findLastIndex(isDrawn) / width) - Math.floor(pixels.findIndex(isDrawn) / width) + 1
  );
}

for (const [query, height] of [
  ['', 580],
  ['method=greedy&step=17', 580],
  ['method=annealing&step=900&panel=why&draw=arcs', 580],
  ['method=own', 580],
  ['view=compare&step=17', 460],
  ['view=compare&n=12&step=3', 460],
  ['view=compare&data=five&step=1', 460],
  ['view=compare&data=model&n=3', 460],
] as const)
  test(`presenting ?${query}, the picture is ${height} px high and all text can be read`, async ({
    page,
  }) => {
    await page.goto(`./?present=1&${query}`);
    const ready = query.includes('own')
      ? page.getByRole('button', { name: 'Run' })
      : page.getByText(/of [\d,]+$/);
    await ready.waitFor();
    const square = page.locator('.heatmap-square[style]').first();
    const canvas = page.locator('[data-testid=heatmap][data-draw]').first();
    // Three large cells reach the height only with their column labels.
    const measured = async () =>
      query.endsWith('n=3') ? canvas.evaluate(drawnHeight) : (await square.boundingBox()).height;
    await expect.poll(measured).toBeGreaterThanOrEqual(height);
    expect(await page.evaluate(unreadable)).toEqual([]);
    if (!query.includes('five')) return;
    await press(page, 'Chart');
    await expect(page.getByRole('img', { name: /^Score by step/ })).toBeVisible();
  });
