import type { Page } from '@playwright/test';
import { exported, exportedRows, readGif, readSvg, thumbnailOf } from './support/exports';
import { bring, expectShown } from './support/ownTables';
import { expect, expectAccessible, expectValues, press, test, valueOf } from './support/page';

const belowDiagonal = ([, ...rows]: string[][]) =>
  rows.flatMap((row, p) => row.slice(1, p + 1)).reduce((sum, cell) => sum + Number(cell), 0);

/** Opens a link, and the dialog once the runs are computed. */
async function openExport(page: Page, query: string) {
  await page.goto(`?${query}`);
  await expect(page.getByTestId('heatmap').first()).toBeVisible();
  await press(page, 'Export');
  await expect(page.getByText('From the start to the end')).toBeVisible();
}

/** The PNG is the page's own drawing, so an SVG that looks like it has missed nothing. */
async function expectSamePicture(page: Page, svg: Buffer) {
  const vector = await thumbnailOf(page, 'image/svg+xml', svg);
  const raster = await thumbnailOf(page, 'image/png', (await exported(page, 'PNG')).bytes);
  expect([raster.width, raster.height]).toEqual([2 * vector.width, 2 * vector.height]);
  const differences = raster.values.map((value, at) => Math.abs(value - vector.values[at]));
  expect(Math.max(...differences)).toBeLessThan(30);
  expect(new Set(raster.values).size, 'not blank').toBeGreaterThan(50);
}

test('SVG and PNG show title, labels, score, legend and credit', async ({ page }) => {
  await openExport(page, 'data=model&method=greedy&step=20');
  const score = await valueOf(page, 'score');
  const { name, bytes } = await exported(page, 'SVG');
  expect(name).toMatch(/^model-economy.*-greedy-step-20\.svg$/);
  const { texts, elements } = await readSvg(page, bytes);
  expect(elements).not.toContain('image');
  for (const text of [`$${score.toLocaleString('en-US')}\u00a0M`, 'forward', 'backward', '$ million'])
    expect(texts).toContain(text);
  expect(texts.join('\n')).toMatch(/^Model economy[^]*^Data: synthetic[^]*^step 20 of \d+$/m);

  const [, ...order] = await exportedRows(page, 'Order CSV');
  const written = (label: string) =>
    texts.some((text) => text.length > 2 && label.startsWith(text.replace(/…$/, '')));
  expect(order.length).toBeGreaterThan(40);
  expect(order.filter(([, label]) => !written(label))).toEqual([]);
  await expectSamePicture(page, bytes);
  await expectAccessible(page);
});

for (const query of ['draw=discs&n=50', 'draw=arcs&n=50', 'draw=arcs&n=6'])
  test(`an SVG is all shapes, and looks like the PNG, with ${query}`, async ({ page }) => {
    await openExport(page, `data=model&method=greedy&step=2&${query}`);
    const { bytes } = await exported(page, 'SVG');
    expect((await readSvg(page, bytes)).elements).not.toContain('image');
    expect(String(bytes).match(/ d="M[^"]*A/g).length).toBeGreaterThan(query.endsWith('50') ? 300 : 15);
    await expectSamePicture(page, bytes);
  });

test('the CSV files agree with the page and with each other', async ({ page }) => {
  await openExport(page, 'data=model&n=30');
  const start = await valueOf(page, 'score');
  const order = (await exportedRows(page, 'Order CSV')).slice(1).map(([, label]) => label);
  const [header, first, ...moves] = await exportedRows(page, 'Trace CSV');
  expect(header).toEqual(['step', 'label', 'from position', 'to position', 'gain', 'score']);
  expect(first).toEqual(['0', expect.stringMatching(/^start=\d+(\.\d+){29}$/), '', '', '', String(start)]);
  for (const [, , from, to] of moves) order.splice(Number(to) - 1, 0, ...order.splice(Number(from) - 1, 1));

  await openExport(page, 'data=model&n=30&step=end');
  const end = start - moves.reduce((sum, move) => sum + Number(move[4]), 0);
  await expectValues(page, { step: moves.length, score: end });
  const matrix = await exportedRows(page, 'Matrix CSV');
  expect(matrix[0].slice(1)).toEqual(order);
  expect(belowDiagonal(matrix)).toBe(end);
});

test('labels stay text in a spreadsheet and in SVG, and the matrix imports again unchanged', async ({
  page,
}) => {
  const labels = ['=1+1', '+SUM(A1)', '-x', '@cmd', '<img src=x onerror=alert(1)>', 'a ]]> & "é"'];
  const quoted = labels.map((label) => `"${label.replaceAll('"', '""')}"`);
  const rows = quoted.map((label, a) => [
    label,
    ...labels.map((_, b) => (((a + 2) * (b + 5) + a) % 11) - 1.25),
  ]);
  await page.goto('?data=five');
  await bring(page, 'odd.csv', [['', ...quoted], ...rows].join('\n'));
  await press(page, 'Step forward');
  await expectValues(page, { step: 1 });
  await press(page, 'Export');

  const { texts, titles, elements } = await readSvg(page, (await exported(page, 'SVG')).bytes);
  expect(elements).not.toContain('parsererror');
  expect(elements).not.toContain('img');
  // A label that is wrapped stands whole in a title.
  expect([...texts, ...titles]).toEqual(expect.arrayContaining([...labels, 'negative']));

  for (const button of ['Order CSV', 'Matrix CSV', 'Trace CSV']) {
    const cells = (await exportedRows(page, button)).flat();
    expect(cells.filter((cell) => /^[=+\-@]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
    expect(cells.filter((cell) => /^'[=+\-@]/.test(cell)).length).toBeGreaterThan(0);
  }

  const { bytes } = await exported(page, 'Matrix CSV');
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  await press(page, 'Close');
  await bring(page, 'again.csv', bytes);
  await expectShown(page, 'again');
  await openExport(page, `data=${new URL(page.url()).searchParams.get('data')}&start=0.1.2.3.4.5`);
  expect(String((await exported(page, 'Matrix CSV')).bytes)).toBe(String(bytes));
});

test('characters that XML cannot hold do not break the SVG', async ({ page }) => {
  const labels = ['a\u0000b', 'c\ud800d', 'e\uffff😀'];
  const table = { title: 'Odd', subject: 'plain', labels, decimals: 0, flows: [0, 1, 2, 3, 0, 4, 5, 6, 0] };
  await page.goto('?data=five');
  await bring(page, 'odd.json', JSON.stringify({ format: 'econ-order', version: 1, table }));
  await expectShown(page, 'Odd');
  await press(page, 'Export');
  const { texts, elements } = await readSvg(page, (await exported(page, 'SVG')).bytes);
  expect(elements).not.toContain('parsererror');
  expect(texts).toEqual(expect.arrayContaining(['a\ufffdb', 'c\ufffdd', 'e\ufffd😀']));
});

test('Compare exports both heatmaps, and the numbers of either run', async ({ page }) => {
  await openExport(page, 'view=compare&data=football&step=end');
  const { bytes } = await exported(page, 'SVG');
  const { texts } = await readSvg(page, bytes);
  for (const method of ['Cautious', 'Greedy']) {
    const score = await valueOf(page.getByTestId(`run-${method.toLowerCase()}`), 'score');
    expect(texts).toEqual(expect.arrayContaining([`${method} descent`, `${score}\u00a0goals`]));
    await page.getByLabel('Taken from').selectOption(`${method} descent`);
    expect(belowDiagonal(await exportedRows(page, 'Matrix CSV'))).toBe(score);
  }
  await expectSamePicture(page, bytes);
});

test('a fractional order in the Lab gets its own legend', async ({ page }) => {
  await page.goto('?view=lab&data=fence&prove=1&picture=fractional');
  await expect(page.getByRole('heading', { name: 'The fractional order' })).toBeVisible();
  await press(page, 'Export');
  const { texts } = await readSvg(page, (await exported(page, 'SVG')).bytes);
  expect(texts).toContain('row before column');
  expect(texts).not.toContain('backward');
});

test('an SVG of 1,000 items stays small, and a zoomed one is all shapes', async ({ page }) => {
  await page.goto('?data=random&n=1000&method=greedy');
  await expect(page.getByTestId('heatmap')).toBeVisible();
  await press(page, 'Export');
  const { bytes } = await exported(page, 'SVG');
  expect(bytes.length).toBeLessThan(2_500_000);
  await expectSamePicture(page, bytes);

  await openExport(page, 'data=random&n=200&method=greedy&zoom=8_0.5_0.45');
  const zoomed = (await exported(page, 'SVG')).bytes;
  expect((await readSvg(page, zoomed)).elements).not.toContain('image');
  await expectSamePicture(page, zoomed);
});

test('the GIF loops through the run, in which the orange drains away', async ({ page }) => {
  await openExport(page, 'data=acyclic&n=6&method=greedy');
  const { bytes } = await exported(page, 'Animated GIF');
  expect(bytes.length).toBeLessThan(5_000_000);
  const { frames, loops } = await readGif(page, bytes);
  expect(loops).toBe(true);
  expect(new Set(frames.map(({ orange }) => orange)).size).toBeGreaterThan(10);
  expect(frames.at(-1).orange).toBeLessThan(frames[0].orange / 3);
  expect(frames.at(-1).ms).toBeGreaterThan(frames[1].ms);
});

test('an export can be cancelled, and one that fails says so and can be tried again', async ({
  page,
  expected,
}) => {
  expected.push(/Failed to load resource|net::ERR/);
  const downloads: string[] = [];
  page.on('download', (download) => downloads.push(download.suggestedFilename()));
  await openExport(page, 'data=five');
  await page.route('**/export.worker*', () => undefined);
  await press(page, 'Animated GIF');
  await expect(page.getByRole('progressbar', { name: 'Export' })).toBeVisible();
  await press(page, 'Cancel');
  await expect(page.getByText('Cancelled. Nothing was saved.')).toBeVisible();

  await page.route('**/export.worker*', (route) => route.abort());
  await press(page, 'Matrix CSV');
  await expect(page.getByText('could not be made')).toBeVisible();
  await page.unrouteAll();
  await exported(page, 'Matrix CSV');
  expect(downloads).toEqual(['five-trades-cautious-step-0-matrix.csv']);
});

test('what cannot be exported is said plainly', async ({ page }) => {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  await page.goto('?view=learn&data=five');
  await press(page, 'Export');
  await expect(page.getByText('nothing to export')).toBeVisible();

  await page.goto('?data=random&n=1');
  await press(page, 'Export');
  await expect(page.getByText('nothing to animate')).toBeVisible();
  await expect(button('Animated GIF')).toBeDisabled();
  expect(await exportedRows(page, 'Trace CSV')).toHaveLength(2);

  await page.goto('?view=solve&data=five&moves=5-1');
  const score = await valueOf(page, 'score');
  await press(page, 'Export');
  await expect(page.getByText('An animation needs a run')).toBeVisible();
  await expect(button('Trace CSV')).toBeDisabled();
  expect(belowDiagonal(await exportedRows(page, 'Matrix CSV'))).toBe(score);
});
