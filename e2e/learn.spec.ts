import { expect, expectValues, needsEconDat, pictureOf, press, test, violationsOf } from './support/page';
import { clickOn, measureSlide, noteCanvasText } from './support/slides';

const slide = (query: string) => `./?view=learn&data=model&${query}`;

// Axe sees every page in the one theme, and every kind of figure in the other.
for (const [data, colorScheme] of [
  ['model', 'light'],
  ['econ', 'dark'],
] as const)
  test(`every slide is fit to project, on ${data}`, async ({ page }) => {
    if (data === 'econ') needsEconDat();
    test.slow();
    await page.emulateMedia({ colorScheme });
    await noteCanvasText(page);
    await page.goto(`./?view=learn&data=${data}&present=1`);
    const links = page.locator('.lesson-pages a');
    await expect(page.getByRole('heading', { level: 3 })).toHaveCount(13);
    const titles = await links.allInnerTexts();
    await links.first().click();

    const audited = new Set();
    for (const title of titles)
      for (let unanswered = true; unanswered; await clickOn(page)) {
        const shown = await measureSlide(page);
        unanswered = shown.unanswered;
        expect(shown.title).toBe(title);
        const { words, smallestText, pictureHeight, clipped, alerts, text } = shown;
        const faults = [
          words > 90 && `${words} words`,
          smallestText < 16 && `text of ${smallestText} px`,
          !(pictureHeight >= 440) && `a picture of ${pictureHeight} px`,
          /NaN|undefined|Infinity/.test(text) && text,
          ...clipped.map((part) => `clipped: ${part}`),
          ...alerts,
        ];
        const subject = colorScheme === 'light' ? title : shown.figure;
        if (!unanswered && !audited.has(subject)) {
          audited.add(subject);
          faults.push(...(await violationsOf(page)));
        }
        expect.soft(faults.filter(Boolean), title).toEqual([]);
      }
    await expect(page.getByRole('heading', { name: 'Lessons' })).toBeVisible();
  });

test('on a phone the figure and its words are on the screen together', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('./?view=learn&data=model');
  await expect(page.getByRole('heading', { name: 'Lessons' })).toBeVisible();
  expect(await violationsOf(page)).toEqual([]);
  for (const title of ['Step for step', 'Why not try every order?', 'The fence inequality']) {
    await page.getByRole('link', { name: title }).click();
    if ((await measureSlide(page)).unanswered) await clickOn(page);
    const { clipped, figureToText, pictureHeight } = await measureSlide(page);
    expect(clipped, title).toEqual([]);
    expect(figureToText, title).toBeLessThan(60);
    expect(pictureHeight, title).toBeGreaterThan(160);
    await page.getByRole('link', { name: 'all lessons' }).click();
  }
});

test('a phrase lights its cells by hover, focus and the clicker, and an answer waits for its click', async ({
  page,
}) => {
  await page.goto(slide('lesson=move'));
  const picture = () => page.getByTestId('heatmap').evaluate((canvas) => canvas.toDataURL());
  const plain = await pictureOf(page);
  const phrase = page.getByText('the orange cells', { exact: true });
  await phrase.hover();
  await expect.poll(picture).not.toBe(plain);
  const lit = await picture();
  for (const [act, shown] of [
    [() => page.mouse.move(0, 0), plain],
    [() => phrase.focus(), lit],
    [() => phrase.blur(), plain],
    [() => page.keyboard.press('PageDown'), lit],
  ]) {
    await act();
    await expect.poll(async () => (await picture()) === shown).toBe(true);
  }

  await expect(
    page.getByRole('main').getByText('32').filter({ visible: true }).and(page.locator(':not(.unseen)')),
  ).toHaveCount(0);
  await press(page, 'Next');
  await page.reload();
  await expect(page.getByTestId('answer')).toContainText('= 32');
});

test('turning the page moves the picture, and Watch takes it over as it is', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.goto(slide('lesson=matrix&page=4'));
  await pictureOf(page);
  const canvas = await page.getByTestId('heatmap').elementHandle();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.getByRole('link', { name: 'A supply chain appears' }).click();
  const frames = new Set();
  for (let frame = 0; frame < 4; frame++) {
    await page.clock.runFor(200);
    frames.add(await canvas.evaluate((shown) => shown.toDataURL()));
  }
  expect(frames.size).toBe(4);
  await page.clock.resume();

  await page.getByRole('link', { name: 'Open this in Watch' }).click();
  await expect(page).toHaveURL(/\?data=model&method=greedy&step=end$/);
  await expectValues(page, { score: 239_309 });
});

test('a sentence waits for its numbers, and a link plays its page', async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/descent\.worker/, async (route) => held.then(() => route.continue()));
  await page.goto(slide('lesson=move&page=3&reveal=1'));
  const text = page.getByTestId('lesson-text');
  await expect(text).toHaveText(/these orange\.By how much will the score fall\?Working it out…$/);
  await expect(text).toHaveAttribute('aria-busy', 'true');
  release();
  await expect(text).toContainText('The difference, 11,');
  await expectValues(page, { score: 21 });
});

test('a branch shows the cells of its bound, whether a phrase, a click or an arrow key has chosen it', async ({
  page,
}) => {
  await page.goto(slide('lesson=branch&page=2&reveal=1'));
  await expect(page.locator('.tree-label')).toHaveText([
    '6',
    'Farm 13',
    'Forge 13',
    'Bakery 14',
    'Inn 16',
    'Mill 18',
  ]);
  const before = await pictureOf(page);
  await page.keyboard.press('PageDown');
  await expectValues(page, { 'branch-bound': 16 });
  expect(await pictureOf(page)).not.toBe(before);
  await page.locator('.twig[data-node="5"] path').click({ force: true });
  await expectValues(page, { 'branch-bound': 18 });

  await page.getByRole('link', { name: 'Split what is still open' }).click();
  await page.keyboard.press('ArrowRight');
  await expectValues(page, { split: 2, 'branch-bound': 13 });
});

test('the lesson on sorting gives the known ends of the 1985 economy', async ({ page }) => {
  needsEconDat();
  await page.goto('./?view=learn&lesson=sorting&page=4');
  await expect(page.locator('.starts tbody tr')).toHaveText([
    /random1,358,134457,34239,418.steps457,40893.steps/,
    /given1,292,423459,00047,636.steps/,
    /sorted749,784466,99223,438.steps459,62465.steps/,
  ]);
});
