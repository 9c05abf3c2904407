import { axisOf, centreOf, pointsOf } from './support/charts';
import { exported, readSvg, thumbnailOf } from './support/exports';
import { expect, expectAccessible, expectValues, press, test } from './support/page';

const LANDSCAPE = './?view=compare&part=landscape';
const runsOf = (page) => [page.getByTestId('run-cautious'), page.getByTestId('run-greedy')];
const basinsOf = (run) =>
  run.getByTestId('basin').evaluateAll((all) => all.map(({ dataset }) => [+dataset.score, +dataset.starts]));

test('every order of the five trades stands at its score, and can be pointed at and played', async ({
  page,
}) => {
  await page.goto(`${LANDSCAPE}&data=five&pace=30`);
  const [cautious, greedy] = runsOf(page);
  await expect
    .poll(() => basinsOf(cautious))
    .toEqual([
      [15, 54],
      [17, 66],
    ]);
  expect(await basinsOf(greedy)).toEqual([
    [15, 72],
    [17, 48],
  ]);
  await expect(greedy).toContainText('72 starts, 60%');
  await page.evaluate(() => document.fonts.ready);

  const axis = await axisOf(cautious, 'y');
  const scoreAt = ({ y }) => Math.round(axis.valueAt(y));
  const [orders, others] = [
    await pointsOf(cautious.locator('.orders')),
    await pointsOf(greedy.locator('.orders')),
  ];
  const scores = orders.map(scoreAt).sort();
  // An order and its reverse together score the total, 56.
  expect(scores).toHaveLength(120);
  expect(scores.map((score) => 56 - score).reverse()).toEqual(scores);
  expect(others.map(scoreAt).sort()).toEqual(scores);
  const ends = await pointsOf(greedy.locator('.moves'));
  expect(ends.filter((end, i) => i % 2 === 1 && end.y > ends[i - 1].y)).toHaveLength(118);

  const top = orders.find((order) => scoreAt(order) === 41);
  await page.mouse.move(top.x, top.y);
  await expect(page.getByRole('region', { name: 'One order' })).toContainText('This order41');
  const stops = [await pointsOf(cautious.locator('.stops')), await pointsOf(greedy.locator('.stops'))];
  await page.mouse.click(top.x, top.y);
  await expect(page).toHaveURL(/start=.*step=end/);
  for (const [side, run] of [cautious, greedy].entries()) {
    await expectValues(run, { step: stops[side].length - 1, score: scoreAt(stops[side].at(-1)) });
    expect(scoreAt(await centreOf(run.locator('.route circle')))).toBe(scoreAt(stops[side].at(-1)));
  }
  await page.getByLabel('Step', { exact: true }).fill('1');
  for (const [side, run] of [cautious, greedy].entries()) {
    await expectValues(run, { score: scoreAt(stops[side][1]) });
    expect((await centreOf(run.locator('.route circle'))).x).toBeCloseTo(stops[side][1].x, 0);
  }

  await page.getByLabel('Light the 40 starts that end apart').check();
  expect(await pointsOf(greedy.locator('.lit'))).toHaveLength(40);
  await expectAccessible(page);
});

test('the keys go from order to order, and the figure is exported', async ({ page }) => {
  await page.goto(`${LANDSCAPE}&data=lunch&pace=100`);
  const paths = page.getByTestId('paths');
  await page.getByRole('application', { name: 'Greedy' }).focus();
  for (let move = 0; move < 8; move++) await page.keyboard.press('ArrowDown');
  await expect(paths).toContainText(/Greedy 0\smoves to 217/);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowUp');
  await expect(paths).toContainText(/Greedy 1\smove to 220/);
  await page.keyboard.press('Enter');
  await expectValues(runsOf(page)[1], { step: 1, score: 220 });

  await press(page, 'Export');
  const [svg, png] = [await exported(page, 'SVG'), await exported(page, 'PNG')];
  expect(svg.name).toBe('seven-lunches-cautious-greedy-landscape.svg');
  const { texts } = await readSvg(page, svg.bytes);
  expect(texts).toEqual(
    expect.arrayContaining([
      'Cautious descent',
      'Greedy descent',
      '217',
      '223',
      expect.stringMatching(/^48%/),
    ]),
  );
  const [drawn, pixels] = [
    await thumbnailOf(page, 'image/svg+xml', svg.bytes),
    await thumbnailOf(page, 'image/png', png.bytes),
  ];
  expect(pixels.width).toBe(2 * drawn.width);
  for (const { values } of [drawn, pixels]) {
    // Cautious's purple is on the left and greedy's green on the right, and neither is filled in.
    const tint = (half) =>
      values.reduce(
        (sum, red, i) => sum + (i % 4 === 0 && +((i / 4) % 48 >= 24) === half ? red - values[i + 1] : 0),
        0,
      );
    expect([tint(0) > 100, tint(1) < -100, Math.min(...values) > 60]).toEqual([true, true, true]);
  }
});

test('it says what it cannot draw, and offers what it can', async ({ page }) => {
  await page.goto(`${LANDSCAPE}&data=random&n=12&pair=first.annealing`);
  await expect(page.getByText(/These 12 have 479,001,600 orders/)).toBeVisible();
  await expect(page.getByRole('button', { name: 'Seven lunches' })).toBeVisible();
  await page.getByRole('button', { name: /with 8\sitems/ }).click();
  await expect(page.getByText(/annealing draws random numbers/)).toBeVisible();
  await press(page, 'Show cautious and greedy');
  await page.getByLabel('Second method').selectOption('first');
  const starts = async () =>
    (await basinsOf(page.getByTestId('run-first'))).reduce((sum, [, own]) => sum + own, 0);
  await expect.poll(starts).toBe(40_320);
  expect((await pointsOf(page.getByTestId('run-first').locator('.orders'))).length).toBeLessThan(1000);
});

test('a rule that picks as greedy does has greedy’s landscape', async ({ page }) => {
  await page.goto(`${LANDSCAPE}&data=five&pair=cautious.own`);
  await press(page, 'Run');
  await expect
    .poll(() => basinsOf(page.getByTestId('run-own')))
    .toEqual([
      [15, 72],
      [17, 48],
    ]);
});
