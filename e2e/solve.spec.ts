import type { Page } from '@playwright/test';
import { pairwiseBound } from '../src/core/matrix';
import { startOf } from '../src/core/order';
import { randomTable } from '../src/datasets/generatedTables';

import { bruteMoves, bruteOptimum, bruteScore, moved } from '../src/testing/oracles';
import { recordTexts, textsOf } from './support/ink';
import {
  expect,
  expectAccessible,
  expectValues,
  needsEconDat,
  pictureOf,
  press,
  test,
  valueOf,
  withMotion,
} from './support/page';

withMotion();

const { matrix, labels } = randomTable(5, 0);
const start = Array.from(startOf(5, 0, 1));
const score = (order: number[]) => bruteScore(matrix, order);
const FIVE = '?view=solve&data=random&n=5';

/** The middle of a row: on its label, in its cells, and in the strip beside it. */
async function rowAt(page: Page, row: number, n = 5) {
  const box = await page.getByTestId('handle').boundingBox();
  if (!box) throw new Error('The labels are not on the screen.');
  const y = box.y + (box.height * (row + 0.5)) / n;
  const left = box.x + box.width;
  return {
    label: { x: left - 15, y },
    cells: { x: left + box.height / 2, y },
    strip: { x: left + box.height + 25, y },
  };
}

const point = (page: Page, { x, y }: { x: number; y: number }) => page.mouse.move(x, y, { steps: 3 });

async function type(page: Page, ...keys: string[]) {
  await page.getByTestId('handle').waitFor();
  for (const key of keys) await page.keyboard.press(key);
}

test('a drag shows every landing place’s gain and previews the move, and the score falls by that gain', async ({
  page,
}) => {
  async function expectCellsIn(order: number[]) {
    await pictureOf(page);
    const numbers = (await textsOf(page)).filter(({ text }) => /^\d+$/.test(text));
    numbers.sort((a, b) => Math.round(a.y - b.y) || a.x - b.x);
    expect(numbers.map(({ text }) => Number(text))).toEqual(
      order.flatMap((a) => order.filter((b) => b !== a).map((b) => matrix.flows[5 * a + b])),
    );
  }
  await recordTexts(page);
  await page.goto(FIVE);
  await expectValues(page, { score: score(start), step: 0, bound: pairwiseBound(matrix) });
  await expectCellsIn(start);
  await point(page, (await rowAt(page, 0)).label);
  await page.mouse.down();
  await point(page, (await rowAt(page, 3)).label);

  const gains = start.map((_, to) => score(start) - score(moved(start, 0, to)));
  const written = gains.map((gain) => (gain > 0 ? `+${gain}` : String(gain).replace('-', '−')));
  await expect(page.getByTestId('landings').locator('text')).toHaveText(['now', ...written.slice(1)]);
  await expectValues(page, { gain: gains[3], score: score(start), step: 0 });
  await expect(page.getByTestId('sum')).toContainText(`= ${written[3].replace('+', '')}`);
  await expectCellsIn(moved(start, 0, 3));
  await page.mouse.up();
  await expectValues(page, { score: score(start) - gains[3], step: 1 });
  await expectCellsIn(moved(start, 0, 3));

  // The cells can be dragged too, and Escape calls a drag off.
  await point(page, (await rowAt(page, 4)).cells);
  await page.mouse.down();
  await point(page, (await rowAt(page, 1)).cells);
  await expect(page.getByTestId('narration')).toContainText('from position 5 to 2');
  await page.keyboard.press('Escape');
  await point(page, (await rowAt(page, 0)).cells);
  await page.mouse.up();
  await expect(page).toHaveURL(/moves=1-4$/);

  // A click picks up, and a click in the strip drops.
  await page.mouse.down();
  await page.mouse.up();
  await point(page, (await rowAt(page, 2)).strip);
  await expect(page.getByTestId('narration')).toContainText('from position 1 to 3');
  await page.mouse.down();
  await page.mouse.up();
  await expectValues(page, { score: score(moved(moved(start, 0, 3), 0, 2)), step: 2 });
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test('a finger drags a label or a long-pressed row, and a swipe on the cells scrolls', async ({
    page,
    context,
  }) => {
    await page.goto(FIVE);
    const session = await context.newCDPSession(page);
    const touch = (
      type: 'touchStart' | 'touchMove' | 'touchEnd',
      ...touchPoints: { x: number; y: number }[]
    ) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    async function slide(part: 'label' | 'cells', ...rows: number[]) {
      for (const row of rows) await touch('touchMove', (await rowAt(page, row))[part]);
    }

    await touch('touchStart', (await rowAt(page, 3)).label);
    await slide('label', 2, 1, 0);
    let order = moved(start, 3, 0);
    await expectValues(page, { gain: score(start) - score(order), step: 0 });
    await touch('touchEnd');
    await expectValues(page, { score: score(order), step: 1 });

    await touch('touchStart', (await rowAt(page, 4)).cells);
    await expect(page.getByTestId('landings')).toBeVisible();
    await slide('cells', 3, 2);
    await touch('touchEnd');
    await expectValues(page, { score: score((order = moved(order, 4, 2))), step: 2 });
    expect(await page.evaluate(() => scrollY)).toBe(0);

    // A tap in the strip only previews.
    const [first, last] = [await rowAt(page, 0), await rowAt(page, 4)];
    await page.touchscreen.tap(first.label.x, first.label.y);
    await page.touchscreen.tap(last.strip.x, last.strip.y);
    await expectValues(page, { gain: score(order) - score(moved(order, 0, 4)), step: 2 });
    await page.getByRole('button', { name: 'Drop' }).tap();
    await expectValues(page, { step: 3 });

    // Sent together, so that a slow machine cannot turn the swipe into a long press.
    const swipe = [40, 80, 120].map((up) => ({ x: last.cells.x, y: last.cells.y - up }));
    await Promise.all([
      touch('touchStart', last.cells),
      ...swipe.map((at) => touch('touchMove', at)),
      touch('touchEnd'),
    ]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await expectValues(page, { step: 3 });
  });
});

test('the keyboard moves, undoes and redoes, each step is announced, and the link restores it all', async ({
  page,
}) => {
  await page.goto(FIVE);
  const said = page.getByTestId('hand-announcement');
  await type(page, 'End', 'ArrowUp');
  await expect(said).toHaveText(`${labels[start[3]]}, position 4 of 5.`);
  await type(page, ' ', 'ArrowUp', 'ArrowUp');
  const first = moved(start, 3, 1);
  const gain = score(start) - score(first);
  const told = `up past 2 items, from position 4 to 2`;
  await expect(said).toContainText(`${told}, ${gain > 0 ? 'gains' : 'loses'} ${Math.abs(gain)}.`);
  await type(page, 'Enter');
  await expect(said).toContainText(`Move 1: ${labels[start[3]]} moves ${told}`);
  await type(page, 'Home', ' ', 'End', ' ');
  const second = moved(first, 0, 4);
  await expectValues(page, { score: score(second), step: 2 });
  await type(page, 'Control+z');
  await expect(said).toContainText(`Move 2 is undone. Flow running backward: ${score(first)}.`);

  await expect(page).toHaveURL(/moves=4-2\.1-5&undone=1$/);
  await page.reload();
  await expectValues(page, { score: score(first), step: 1 });
  await press(page, 'Redo');
  await expectValues(page, { score: score(second), step: 2 });
  await press(page, 'Start again');
  await expectValues(page, { score: score(start), step: 0 });
  await type(page, 'Control+Shift+z');
  await expectValues(page, { score: score(first), step: 1 });

  // A new move takes the place of the one that was undone.
  await page.getByLabel('Item to move').selectOption(labels[first[0]]);
  await page.getByLabel('to position').fill('3');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/moves=4-2\.1-3$/);
});

test('a worker that does not load is reported, moves still work, and it can be tried again', async ({
  page,
  context,
  expected,
}) => {
  expected.push(/Failed to load|solve\.worker/);
  await context.route('**/solve.worker*', (route) => route.abort());
  await page.goto(FIVE);
  await expect(page.getByText('The search for the best order stopped.')).toBeVisible();
  await type(page, ' ', 'End', ' ');
  await expectValues(page, { score: score(moved(start, 0, 4)) });
  await context.unroute('**/solve.worker*');
  await press(page, 'Try again');
  await expect(page.locator('.chart .optimum')).toHaveText(`optimum ${bruteOptimum(matrix)}`);
});

test('the solver is loaded only for a matrix that needs it', async ({ page }) => {
  const solver = [];
  page.on('request', (request) => request.url().endsWith('.wasm') && solver.push(request));
  for (const [n, requests] of [
    [17, 0],
    [30, 1],
  ]) {
    await page.goto(`?view=solve&data=model&n=${n}`);
    await expect(page.getByTestId('distance')).toContainText('above the optimum');
    expect(solver).toHaveLength(requests);
  }
});

test('hints lead to a local minimum, which is measured against the proved optimum', async ({ page }) => {
  const { matrix } = randomTable(9, 0);
  const optimum = bruteOptimum(matrix);
  let order = Array.from(startOf(9, 0, 1));
  await page.goto('?view=solve&data=random&n=9');
  const gap = bruteScore(matrix, order) - optimum;
  await expect(page.getByTestId('distance')).toHaveText(`You are ${gap} above the optimum, ${optimum}.`);
  await expect(page.getByTestId('above-optimal')).toHaveText(
    `${Math.round((100 * gap) / optimum)}% above optimal`,
  );
  await expect(page.locator('.chart .optimum')).toHaveText(`optimum ${optimum}`);
  for (;;) {
    const best = bruteMoves(matrix, order).reduce((a, b) => (b.gain > a.gain ? b : a));
    if (best.gain <= 0) break;
    await expect(page.getByTestId('prospect')).toContainText('of 64 possible moves');
    await press(page, 'Hint');
    await expectValues(page, { gain: best.gain });
    await press(page, 'Drop');
    order = moved(order, best.from, best.to);
    await expectValues(page, { score: bruteScore(matrix, order) });
  }
  await expect(page.getByTestId('prospect')).toContainText('This is a local minimum');
  await expect(page.getByTestId('hand-announcement')).toContainText('This is a local minimum');
  await press(page, 'Hint');
  await expect(page.getByTestId('hand-announcement')).toContainText('There is no hint to give');
});

test('the 1985 table is measured against its published optimum', async ({ page }) => {
  needsEconDat();
  await page.goto('?view=solve&data=econ');
  await expectValues(page, { score: 1358134, bound: 321656 });
  await expect(page.getByTestId('distance')).toContainText('above the optimum, $456,295', {
    timeout: 100_000,
  });
});

test('either descent goes on from the order made by hand, and Back returns to it', async ({ page }) => {
  const order = moved(start, 1, 4);
  await page.goto(`${FIVE}&moves=2-5.1-2&undone=1`);
  for (const method of ['cautious', 'greedy']) {
    await press(page, `Let ${method} go on`);
    await expect(page.getByRole('radio', { name: method })).toBeChecked();
    await expect(page).toHaveURL(new RegExp(`start=${order.join('\\.')}`));
    await expect.poll(() => valueOf(page, 'score')).toBeLessThan(score(order));
    await page.goBack();
    await expect(page.getByRole('region', { name: 'Moves' })).toContainText('move 1 of 2');
    await expectValues(page, { score: score(order) });
  }
});

test('at 1,000 items a hint comes from the worker, and a zoomed picture follows it', async ({ page }) => {
  await page.goto('?view=solve&data=random&n=1000&zoom=40_0_0');
  const before = await valueOf(page, 'score');
  await type(page, 'h');
  const gain = await valueOf(page, 'gain');
  expect(gain).toBeGreaterThan(0);
  await expect(page.getByTestId('landings').locator('.aimed')).toHaveText(`+${gain.toLocaleString('en-US')}`);
  await type(page, ' ');
  await expectValues(page, { score: before - gain, step: 1 });
  await expect(page.getByTestId('prospect')).toContainText('of 998,001 possible moves');

  // Scans that are overtaken must not leave their answers behind.
  await type(page, 'Control+z', 'Control+y', 'Control+z', 'h');
  await expectValues(page, { gain, step: 0 });
});

test('bad values in a link fall back and say why, and one item is no trouble', async ({ page }) => {
  for (const [query, notice, step] of [
    ['moves=up', 'moves=up in the link is not a list of moves', 0],
    ['moves=1-2.9-1.2-3', 'moves=9-1 in the link goes past the last position, 5', 1],
    ['moves=1-2&undone=4', 'undone=4 in the link is more than its 1 move', 0],
  ] as const) {
    await page.goto(`${FIVE}&${query}`);
    await expect(page.getByText(notice)).toBeVisible();
    await expectValues(page, { step });
  }
  await page.goto('?view=solve&data=random&n=1');
  await type(page, ' ', 'ArrowDown', ' ', 'h');
  await expect(page.getByTestId('distance')).toContainText('No order is better');
  await expectValues(page, { score: 0, step: 0 });
});

test('it is accessible with an item in hand, and fits the screen', async ({ page }) => {
  await page.goto('?view=solve&data=model&n=12&moves=1-9');
  await type(page, 'h');
  await expect(page.getByTestId('landings')).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(720);
  await expectAccessible(page);
});
