import type { Page } from '@playwright/test';
import { exported, readSvg } from './support/exports';
import { drawAs, inkOf, orangeOf, recordTexts, squareOf, textsOf } from './support/ink';
import { bring, expectShown } from './support/ownTables';
import { expect, expectValues, needsEconDat, press, test, valueOf } from './support/page';

async function open(page: Page, query: string) {
  await page.goto(`?${query}`);
  await expect(page.getByTestId('key')).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
}

/** The boxes of the cells of an n × n matrix, without their edges. */
async function cellsOf(page: Page, n: number, places: number[][]) {
  const { x, y, width } = await squareOf(page);
  const cell = width / n;
  return places.map(([row, column]) => ({
    x: x + column * cell + 2,
    y: y + row * cell + 2,
    width: cell - 4,
    height: cell - 4,
  }));
}

/** Shows a table of n items in its own order. It has only the flows that are given. */
async function openFlows(
  page: Page,
  n: number,
  flows: Record<string, number>,
  name = (item) => `Item ${item}`,
) {
  const labels = Array.from({ length: n }, (_, item) => name(item));
  const entries = labels.flatMap((_, a) => labels.map((_, b) => flows[`${a}>${b}`] ?? 0));
  const table = { title: 'Made up', subject: 'plain', labels, decimals: 0, flows: entries };
  await open(page, 'data=five');
  await bring(page, 'made.json', JSON.stringify({ format: 'econ-order', version: 1, table }));
  await expectShown(page, 'Made up');
  await expect(page).toHaveURL(/data=(?!five)/);
  const data = new URL(page.url()).searchParams.get('data');
  await open(page, `view=watch&data=${data}&method=greedy&start=${[...labels.keys()].join('.')}`);
}

for (const [data, limits] of [
  ['econ', { Cells: 1 / 3, Discs: 1 / 4, Arcs: 1 / 4 }],
  ['model', { Cells: 1 / 3 }],
  ['football', { Cells: 1 / 3 }],
] as const)
  test(`the orange drains away over the default run on ${data}`, async ({ page }) => {
    if (data === 'econ') needsEconDat();
    await open(page, `data=${data}&step=end`);
    await expect(page.getByTestId('narration')).toContainText('local minimum');
    for (const [drawing, limit] of Object.entries(limits)) {
      const step = await valueOf(page, 'step');
      await drawAs(page, drawing);
      await expectValues(page, { step });
      const end = await orangeOf(page);
      await press(page, 'Jump to start');
      await expectValues(page, { step: 0 });
      expect(end / (await orangeOf(page)), drawing).toBeLessThanOrEqual(limit);
      expect(end).toBeGreaterThan(0);
      await press(page, 'Jump to end');
      await expectValues(page, { step });
    }
  });

// Fourteen items are drawn as shapes, and sixty pixel by pixel.
for (const n of [14, 60])
  test(`cells and discs of ${n} items show what is unavoidable, and the size of the rest`, async ({
    page,
  }) => {
    await openFlows(page, n, { '8>1': 400, '12>5': 100, '4>2': 100, '2>4': 100, '6>11': 100 });
    const places = [
      [8, 1],
      [12, 5],
      [4, 2],
      [2, 4],
      [6, 11],
      [11, 6],
    ];
    const [heavy, light, even, mirror, forward, empty] = await inkOf(page, await cellsOf(page, n, places));
    expect(heavy.orange).toBeGreaterThan(light.orange);
    expect([light.orange, even.grey, forward.blue].map(Math.sign)).toEqual([1, 1, 1]);
    expect([even.orange, mirror.blue, forward.orange, mirror.grey]).toEqual([0, 0, 0, even.grey]);
    expect(empty).toEqual({ orange: 0, blue: 0, grey: 0, black: 0 });

    await drawAs(page, 'Discs');
    const around = (await cellsOf(page, n, places)).map(({ x, y, width }) => ({
      x: x - 4,
      y: y - 4,
      width: width + 8,
      height: width + 8,
    }));
    const [large, small, core] = await inkOf(page, around);
    expect(large.orange / small.orange).toBeCloseTo(4, 0);
    expect([core.orange, Math.sign(core.grey)]).toEqual([0, 1]);
  });

test('an arc is as wide as its net flow, reaches as far as its ends lie apart, and changes sides', async ({
  page,
}) => {
  await recordTexts(page);
  await openFlows(page, 6, { '5>1': 9, '1>5': 2, '0>2': 3 });
  const [printed] = await inkOf(page, await cellsOf(page, 6, [[1, 5]]));
  expect(printed.blue, 'a matrix that prints its numbers has no grey').toBeGreaterThan(printed.grey * 20);

  await drawAs(page, 'Arcs');
  const { x, y, width, height } = await squareOf(page);
  const sides = [x, x + width / 2].map((left) => ({ x: left, y, width: width / 2, height }));
  const [left, right] = await inkOf(page, sides);
  expect([left.blue, right.orange]).toEqual([0, 0]);
  // Seven against three, over twice the length.
  expect(left.orange / right.blue).toBeGreaterThan(4);
  expect(left.orange / right.blue).toBeLessThan(8);
  expect((await textsOf(page)).map(({ text }) => text)).toEqual(expect.arrayContaining(['7', '3', 'Item 5']));

  const row = Array.from({ length: width / 2 }, (_, i) => ({
    x: x + i,
    y: y + height / 2,
    width: 1,
    height: 1,
  }));
  const across = (await inkOf(page, row)).findIndex(({ orange }) => orange > 0);
  const canvas = await page.getByTestId('heatmap').boundingBox();
  await page.mouse.move(canvas.x + x + across + 2, canvas.y + y + height / 2);
  await expect(page.getByRole('tooltip')).toHaveText(/9 backward\s*Item 5 to Item 1.*Net: 7 backward/);

  await press(page, 'Jump to end');
  await expectValues(page, { score: 2 });
  const [drained, filled] = await inkOf(page, sides);
  expect(drained.orange).toBe(0);
  expect(filled.blue).toBeGreaterThan(right.blue);
});

test('a large graph draws its heaviest arcs, and says so', async ({ page }) => {
  await open(page, 'data=random&n=100&draw=arcs');
  await expect(page.getByTestId('key')).toContainText(/heaviest 400 of 4,\d{3} arcs/);
  const { x, y, width, height } = await squareOf(page);
  const [left, right] = await inkOf(
    page,
    [x, x + width / 2].map((at) => ({ x: at, y, width: width / 2, height })),
  );
  expect([left.blue, right.orange]).toEqual([0, 0]);
  expect(left.orange / right.blue).toBeGreaterThan(0.7);
  expect(left.orange / right.blue).toBeLessThan(2);
});

test('a paused step shows where the row came from, and outlines the cells that crossed', async ({ page }) => {
  // Item 5 gains most, by moving up to the top. A smaller gain is left for the next move.
  await openFlows(page, 8, {
    '5>0': 9,
    '5>1': 9,
    '0>1': 9,
    '1>2': 30,
    '2>3': 30,
    '3>4': 30,
    '5>6': 30,
    '7>6': 1,
  });
  await page.goto(`${page.url()}&step=1`);
  await expectValues(page, { step: 1, score: 1 });
  await expect(page.getByTestId('key')).toBeVisible();
  const { x, y, width } = await squareOf(page);
  const cell = width / 8;
  const edge = (row, column) => ({
    x: x + (column + 0.2) * cell,
    y: y + row * cell - 2,
    width: cell * 0.6,
    height: 4,
  });
  const [crossed, untouched, gap, noGap] = await inkOf(page, [
    edge(1, 5),
    edge(1, 6),
    edge(6, 3),
    edge(7, 3),
  ]);
  expect(crossed.black).toBeGreaterThan(cell);
  expect(gap.black + gap.grey).toBeGreaterThan(cell / 3);
  expect([untouched.black, noGap.black + noGap.grey]).toEqual([0, 0]);
});

test('in presentation mode no text on the canvas is under 16 px, and no number is lost or cut', async ({
  page,
}) => {
  await recordTexts(page);
  for (const n of [7, 12, 40]) {
    await open(page, `data=model&n=${n}&step=2&present=1`);
    const numbers = {};
    for (const drawing of ['Cells', 'Discs', 'Arcs']) {
      await drawAs(page, drawing);
      const [texts, square] = [await textsOf(page), await squareOf(page)];
      const printed = texts.filter(({ text }) => /^[1-9]/.test(text));
      numbers[drawing] = printed.length;
      expect(printed.filter(({ y, size }) => y + size / 3 > square.y + square.height)).toEqual([]);
      expect(texts.length).toBeGreaterThan(n === 12 && drawing === 'Cells' ? 12 * 11 : 7);
      expect(texts.filter(({ size }) => size < 16)).toEqual([]);
    }
    expect(numbers.Discs).toBe(numbers.Cells);
  }
});

test('labels that begin alike look different, and an SVG holds them whole', async ({ page }) => {
  await recordTexts(page);
  const name = (item) =>
    `The cooperative of growers and packers of the upper and lower valleys, and of the hills, shed ${item}`;
  await openFlows(page, 13, { '3>1': 1 }, name);
  const labels = (await textsOf(page)).map(({ text }) => text).filter((text) => /\d$/.test(text));
  expect(new Set(labels.map((text) => /\d+$/.exec(text)[0])).size).toBe(13);
  await press(page, 'Export');
  const { titles } = await readSvg(page, (await exported(page, 'SVG')).bytes);
  expect(titles).toEqual(expect.arrayContaining(Array.from({ length: 13 }, (_, item) => name(item))));
});

test('a row is dragged by hand in every drawing', async ({ page }) => {
  for (const draw of ['discs', 'arcs']) {
    await open(page, `view=solve&data=five&draw=${draw}`);
    const { x, y, width, height } = await page.getByTestId('handle').boundingBox();
    await page.mouse.move(x + width / 2, y + height * 0.9);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height * 0.1, { steps: 3 });
    await page.mouse.up();
    await expect(page).toHaveURL(/moves=5-1/);
    await expect(page.getByTestId('heatmap')).toHaveAttribute('data-draw', draw);
  }
});
