import { pointsOf } from './support/charts';
import { choose, expect, expectValues, needsEconDat, pictureOf, press, test, valueOf } from './support/page';

const runsOf = (page) => [page.getByTestId('run-cautious'), page.getByTestId('run-greedy')];

async function setClock(page, clock: string) {
  await press(page, 'Picture options');
  await choose(page, clock);
  await page.keyboard.press('Escape');
}

test.describe('the 1985 economy', () => {
  needsEconDat();

  test('runs both methods from one start, on each clock', async ({ page }) => {
    await page.goto('./?view=compare');
    const [cautious, greedy] = runsOf(page);
    for (const run of [cautious, greedy]) {
      await expectValues(run, { score: 1_358_134, bound: 321_656 });
      await expect(run.getByTestId('heatmap')).toBeInViewport({ ratio: 1 });
    }
    await expect(page.getByTestId('verdict')).toHaveText(/^Cautious makes the move that gains least/);

    const scrubber = page.getByLabel('Step', { exact: true });
    await scrubber.fill('31');
    await expectValues(greedy, { step: 31 });
    await expectValues(cautious, { step: Math.round(39_418 / 3) });

    await setClock(page, 'Same step');
    await scrubber.fill('500');
    await expectValues(cautious, { step: 500 });
    await expectValues(greedy, { step: 93 });

    await setClock(page, 'Same score');
    await scrubber.fill('5');
    await expectValues(greedy, { step: 5 });
    expect((await valueOf(cautious, 'score')) / (await valueOf(greedy, 'score'))).toBeCloseTo(1, 2);

    await press(page, 'Jump to end');
    await expectValues(cautious, { score: 457_342, step: 39_418 });
    await expectValues(greedy, { score: 457_408, step: 93 });
    await expect(page.getByTestId('verdict')).toHaveText(/Cautious ends \$66\sM lower .* 424 times/);
  });

  test('finds the published new bests', async ({ page }) => {
    // Cautious descent would take a hundred times as long as the other method here.
    await page.goto('./?view=compare&r=268&pair=random.greedy');
    const bests = page.getByRole('list', { name: 'New bests of greedy descent' }).getByRole('button');
    await expect(bests.last()).toHaveText(/^#268 \$456,295/);
    await expect(bests.nth(-2)).toHaveText(/^#20 \$456,315/);
    // The dots fill the chart's height, and do not crowd along its foot.
    const chart = page.getByRole('img', { name: 'Where each repetition ends' });
    const [box, dots] = [await chart.boundingBox(), await pointsOf(chart.locator('.dots path'))];
    expect(dots.filter(({ y }) => y > box.y + 0.75 * box.height).length).toBeLessThan(dots.length / 4);
    await bests.last().click();
    await press(page, 'Jump to end');
    await expectValues(page, { score: 456_295 });
  });
});

test('restarts stop, go on, and replay the run of a clicked dot', async ({ page }) => {
  await page.goto('./?view=compare&data=model&r=10000');
  await expect(page.getByTestId('restart-verdict')).toHaveText(/^From [1-9]/);
  await press(page, 'Stop');
  await expect(page.getByText(/Stopped at .* of 20,000 runs/)).toBeVisible();
  await press(page, 'Go on');
  await expect(page.getByRole('button', { name: 'Stop' })).toBeVisible();

  await page.getByLabel('Repetitions (r)').fill('6');
  await expect(page.getByTestId('restart-verdict')).toHaveText(/^From 6\sstarts/);
  const dot = (await pointsOf(page.locator('.dots[data-series=greedy] path'))).at(-1);
  await page.mouse.click(dot.x, dot.y);
  await expect(page).toHaveURL(/run=6/);
  await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
});

test('a link restores Compare exactly', async ({ page }) => {
  await page.goto('./?view=compare&data=model&t=3');
  const [cautious, greedy] = runsOf(page);
  await setClock(page, 'Same score');
  await choose(page, 'Gain');
  await expect(page.getByText(/of \d+$/)).toBeVisible();
  await page.getByLabel('Step', { exact: true }).fill('7');
  await expect(page).toHaveURL(/step=7/);
  const seen = async () => [
    await pictureOf(cautious),
    await pictureOf(greedy),
    await page.getByRole('main').innerText(),
  ];
  const before = await seen();
  await page.reload();
  await expectValues(greedy, { step: 7 });
  await expect.poll(seen).toEqual(before);
});

test('a projector shows large pictures and type, and a phone both runs at once', async ({ page }) => {
  const smallestType = () =>
    page.locator('main').evaluate((main) => {
      const written = [...main.querySelectorAll('*')].filter(
        (element) =>
          !element.closest('.unseen') &&
          [...element.childNodes].some((node) => node.nodeType === 3 && node.textContent.trim()),
      );
      return Math.min(...written.map((element) => parseFloat(getComputedStyle(element).fontSize)));
    });
  await page.goto('./?view=compare&data=model&n=40&present=1&step=3');
  for (const run of runsOf(page))
    await expect
      .poll(async () => (await run.locator('.heatmap-square').boundingBox())?.height)
      .toBeGreaterThanOrEqual(460);
  await expect(page.locator('.chart text').first()).toBeVisible();
  expect(await smallestType()).toBeGreaterThanOrEqual(16);
  for (const [part, mark] of [
    ['restarts&r=9', '.dots'],
    ['landscape', '.caption'],
  ]) {
    await page.goto(`./?view=compare&data=five&present=1&part=${part}`);
    await page.locator(mark).first().waitFor({ state: 'attached' });
    expect(await smallestType()).toBeGreaterThanOrEqual(16);
  }

  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('./?view=compare&data=model');
  const transport = await page.getByLabel('Step', { exact: true }).boundingBox();
  for (const run of runsOf(page)) {
    await expect(run.getByTestId('score')).toBeInViewport({ ratio: 1 });
    const { y, height } = await run.getByTestId('heatmap').boundingBox();
    expect([height > 200, y + height <= transport.y]).toEqual([true, true]);
  }
});
