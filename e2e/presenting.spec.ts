import { expect, test } from './support/page';

/** The texts on the page that are under 16 px, or that reach beyond the screen. drawings.spec.ts checks the canvas. */
function unreadable() {
  const found = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    const parent = node.parentElement;
    if (!node.data.trim() || parent.closest('.unseen, option') || !parent.checkVisibility()) continue;
    const { right, bottom } = parent.getBoundingClientRect();
    const outside = !parent.closest('.long-list') && (right > innerWidth || bottom > innerHeight);
    if (outside || parseFloat(getComputedStyle(parent).fontSize) < 16) found.push(node.data);
  }
  return found;
}

for (const [query, height] of [
  ['', 580],
  ['method=greedy&step=17', 580],
  ['method=annealing&step=900&panel=why&draw=arcs', 580],
  ['view=compare&step=17', 460],
  ['view=compare&n=12&step=3', 460],
] as const)
  test(`presenting ?${query}, the picture is ${height} px high and all text can be read`, async ({
    page,
  }) => {
    // Naming the model spares a site without econ.dat the notice that offers it.
    await page.goto(`./?present=1&data=model&${query}`);
    await expect(page.getByLabel('Step', { exact: true })).toHaveAttribute('aria-valuetext', /\d$/);
    const square = page.locator('.heatmap-square[style]').first();
    await expect.poll(async () => (await square.boundingBox()).height).toBeGreaterThanOrEqual(height);
    expect(await page.evaluate(unreadable)).toEqual([]);
  });
