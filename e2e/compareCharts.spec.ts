import { axisOf, centreOf, pointsOf } from './support/charts';
import { choose, expect, expectValues, test, valueOf } from './support/page';

const series = (page, kind: string, method: string) => page.locator(`.${kind}[data-series=${method}]`);

test('the charts of two runs draw each score and gain, also of moves that lose', async ({ page }) => {
  // Steps that share a pixel are drawn as one mark, so the chart must be wider than the run is long.
  await page.setViewportSize({ width: 2560, height: 720 });
  await page.goto('./?view=compare&data=five&clock=step&axis=linear&step=end');
  await page.getByLabel('First method').selectOption('annealing');
  await expect(page).toHaveURL(/pair=annealing.greedy/);
  const run = page.getByTestId('run-annealing');
  const chart = page.getByRole('region', { name: 'Chart' });
  const scrubber = page.getByLabel('Step', { exact: true });
  await expect(page.getByText(/of \d\d+$/)).toBeVisible();
  await expect(run.getByTestId('temperature')).toBeVisible();
  // The readout's scores, step by step, are what the charts must draw.
  const scores = await scrubber.evaluate(async (input) => {
    const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
    const read = [];
    for (let step = 0; step <= Number(input.max); step++) {
      setValue.call(input, step);
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await Promise.resolve();
      read.push(
        Number(document.querySelector('[data-testid=run-annealing] [data-testid=score]').dataset.value),
      );
    }
    return read;
  });
  const gains = scores.slice(1).map((score, step) => scores[step] - score);
  expect(Math.min(...gains)).toBeLessThan(0);

  const curve = series(page, 'curve', 'annealing');
  await expect.poll(async () => (await pointsOf(curve.locator('.ahead'))).length).toBe(scores.length);
  const [steps, heights] = [await axisOf(chart, 'x'), await axisOf(chart, 'y')];
  const read = ({ x, y }) => [Math.abs(Math.round(steps.valueAt(x))), Math.round(heights.valueAt(y))];
  const corners = await pointsOf(curve.locator('.ahead'));
  expect(corners.map(read)).toEqual([...scores.entries()]);
  await page.mouse.click(corners[20].x, corners[20].y);
  await expectValues(run, { step: 20, score: scores[20] });
  expect(read(await centreOf(curve.locator('circle')))).toEqual([20, scores[20]]);

  await choose(page, 'Gain');
  const gainAxis = await axisOf(chart, 'y');
  const marks = (await pointsOf(series(page, 'marks', 'annealing').locator('path'))).filter(
    (_, i) => i % 2 === 0,
  );
  expect(marks.map(({ y }, step) => gainAxis.agrees(y, gains[step]))).toEqual(gains.map(() => true));

  await choose(page, 'Orders');
  const lines = await chart
    .locator('.slope')
    .evaluateAll((all) => all.map((line) => [line.y1.baseVal.value, line.y2.baseVal.value]));
  const crossings = lines.flatMap(([a, b]) => lines.filter(([c, d]) => a < c && b > d)).length;
  expect([lines.length, crossings > 0, crossings]).toEqual([5, true, await valueOf(page, 'kendall')]);
});

test('the charts of restarts agree with the tally', async ({ page }) => {
  await page.goto('./?view=compare&data=football&r=40&pair=greedy.random');
  const verdict = page.getByTestId('restart-verdict');
  await expect(verdict).toHaveText(/^From 40\sstarts/);
  await page.evaluate(() => document.fonts.ready);
  const [, won, lost, tied] = (await verdict.innerText()).match(/\d+/g).map(Number);
  const chart = page.getByRole('region', { name: 'Chart' });
  const dotsOf = (method: string) => pointsOf(series(page, 'dots', method).locator('path'));

  const excess = await axisOf(chart, 'y');
  const best = Number(/best, (\d+)/.exec(await chart.textContent())[1]);
  for (const method of ['greedy', 'random']) {
    const dots = await dotsOf(method);
    expect(dots).toHaveLength(40);
    const listed = await page
      .getByRole('list', { name: new RegExp(`New bests of ${method}`) })
      .getByRole('button')
      .allInnerTexts();
    const bests = listed.map((text) => text.match(/\d+/g).map(Number));
    for (const [run, score] of bests) expect(excess.agrees(dots[run - 1].y, score - best, 2.5)).toBe(true);
    const levels = new Set(
      (await pointsOf(series(page, 'stairs', method).locator('path'))).map(({ y }) => y),
    );
    expect([...levels]).toEqual(bests.map(([run]) => expect.closeTo(dots[run - 1].y, 0)));
  }

  await choose(page, 'Where they end');
  const sizes = await Promise.all(
    ['greedy', 'random'].map((method) =>
      series(page, 'bars', method)
        .locator('rect')
        .evaluateAll((bars) => bars.reduce((sum, bar) => sum + bar.height.baseVal.value, 0)),
    ),
  );
  const labels = await chart
    .locator('.axis[text-anchor=end] .tick')
    .evaluateAll((all) => all.map((tick) => [+tick.textContent, tick.getScreenCTM().f]));
  const perStart = Math.abs((labels[1][1] - labels[0][1]) / (labels[1][0] - labels[0][0]));
  expect(sizes.map((size) => Math.round(size / perStart))).toEqual([40, 40]);

  await choose(page, 'Who wins');
  const { x, y, width, height } = await chart.locator('.even').boundingBox();
  const side = (dot) => Math.sign(Math.round((y + height * (1 - (dot.x - x) / width) - dot.y) / 3)) + 0;
  const sides = await Promise.all(
    ['greedy', 'random', 'tie'].map(async (method) => (await dotsOf(method)).map(side)),
  );
  expect(sides).toEqual([Array(won).fill(1), Array(lost).fill(-1), Array(tied).fill(0)]);
});
