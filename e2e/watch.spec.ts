import {
  choose,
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

test.describe('the 1985 economy', () => {
  needsEconDat();

  test('drains to the published results', async ({ page }) => {
    await page.goto('./');
    await expectValues(page, { score: 1_358_134, step: 0, bound: 321_656 });
    await press(page, 'Options');
    await expect(page.getByText('© 1993 Stanford University')).toBeVisible();
    await press(page, 'Jump to end');
    await expectValues(page, { score: 457_342, step: 39_418 });
    await expect(page.getByTestId('narration')).toContainText('This is a local minimum');
    await expect(page.getByLabel('The order, first to last').getByRole('listitem')).toHaveCount(79);

    await choose(page, 'Greedy');
    await expectValues(page, { score: 1_358_134, step: 0 });
    await page.getByLabel('Pace').selectOption('100');
    await press(page, 'Play');
    await expectValues(page, { score: 457_408, step: 93 });
    await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
  });

  test('lists repetitions, marks new bests, and replays one', async ({ page }) => {
    await page.goto('./?method=greedy&r=20');
    await expect(page.getByRole('button', { name: /^#20 / })).toHaveText(/456,315.*new best/);
    const second = page.getByRole('button', { name: /^#2 / });
    await expect(second).not.toContainText('new best');
    await second.click();
    await press(page, 'Jump to end');
    await expectValues(page, { score: 460_411, step: 83 });
    await expect(page).toHaveURL(/run=2&step=end/);
  });

  test('shows no stale result after a flurry of changes', async ({ page }) => {
    await page.goto('./?step=end');
    await press(page, 'Options');
    for (let round = 0; round < 6; round++) {
      await page.getByLabel('Sectors (n)').fill(String(78 - round));
      await page.getByLabel('Seed (t)').fill(String(round + 1));
      await choose(page, round % 2 ? 'Cautious' : 'Greedy');
    }
    await page.getByLabel('Sectors (n)').fill('79');
    await page.getByLabel('Seed (t)').fill('0');
    await choose(page, 'Greedy');
    await press(page, 'Jump to end');
    await expectValues(page, { score: 457_408, step: 93, bound: 321_656 });
  });
});

test('stepping back restores the score and the picture', async ({ page }) => {
  await page.goto('./?data=model&method=greedy&step=5');
  await expectValues(page, { step: 5 });
  const [score, picture] = [await valueOf(page, 'score'), await pictureOf(page)];
  await press(page, 'Step forward');
  await expectValues(page, { step: 6 });
  expect(await valueOf(page, 'score')).toBeLessThan(score);
  expect(await pictureOf(page)).not.toBe(picture);
  await press(page, 'Step back');
  await expectValues(page, { step: 5, score });
  await expect.poll(async () => (await pictureOf(page)) === picture).toBe(true);
});

test('a move is told with its parts, which add up to its gain', async ({ page }) => {
  await page.goto('./?data=five');
  await expectValues(page, { score: 32 });
  await page.keyboard.press('ArrowRight');
  await expect(page.getByTestId('narration')).toHaveText(
    'Move Forge down past 3 items, from position 1 to 4. That gains 1.',
  );
  await expect(page.getByLabel('The gain from passing').getByRole('listitem')).toHaveText([
    /Inn.*\+3/,
    /Farm.*−6/,
    /Bakery.*\+4/,
  ]);
  await expect(page.getByTestId('announcement')).toContainText('Step 1: Forge moves down past 3 items');
  await expectValues(page, { score: 31 });
});

test('the link holds the place through a reload and Back', async ({ page }) => {
  await page.goto('./?data=model&n=30&s=2&t=4');
  await expect(page.getByLabel('Step', { exact: true })).toHaveAttribute('aria-valuetext', /\d$/);
  await page.getByLabel('Step', { exact: true }).fill('123');
  await press(page, 'Picture options');
  await choose(page, 'Net flows');
  await press(page, 'Zoom in');
  await expect(page).toHaveURL(/show=net&zoom=2_.*step=123/);
  await page.mouse.move(0, 0);
  const [score, picture] = [await valueOf(page, 'score'), await pictureOf(page)];

  await page.reload();
  await expectValues(page, { step: 123, score });
  expect(await pictureOf(page)).toBe(picture);
  await choose(page, 'Greedy');
  await expect(page).toHaveURL(/method=greedy/);
  await page.goBack();
  await expectValues(page, { step: 123, score });
});

test('rewinding keeps the start, and New start changes it', async ({ page }) => {
  await page.goto('./?data=model');
  const score = await valueOf(page, 'score');
  await press(page, 'Jump to end');
  await expect(page.getByTestId('narration')).toContainText('local minimum');
  await press(page, 'Jump to start');
  await expectValues(page, { step: 0, score });
  await press(page, 'Options');
  await press(page, 'New start');
  await expect(page.getByLabel('Seed (t)')).toHaveValue('1');
  expect(await valueOf(page, 'score')).not.toBe(score);
});

test('the keys drive the transport', async ({ page }) => {
  await page.goto('./?data=five&pace=1');
  await expectValues(page, { step: 0 });
  for (const [key, step] of [
    ['End', 9],
    ['ArrowLeft', 8],
    ['Home', 0],
    ['ArrowRight', 1],
  ] as const) {
    await page.keyboard.press(key);
    await expectValues(page, { step });
  }
  await page.keyboard.press('+');
  await expect(page.getByLabel('Pace')).toHaveValue('2');
  for (let i = 0; i < 3; i++) await page.keyboard.press('-');
  await expect(page.getByLabel('Pace')).toHaveValue('0.2');
  await page.keyboard.press('Space');
  await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
  await page.keyboard.press('Space');
  await expect(page.getByRole('button', { name: 'Pause' })).toBeHidden();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Help' })).toContainText('Jump to end');
  await expectAccessible(page);
});

test('a drag sets a move’s details aside, and ends with them and the link at its last step', async ({
  page,
}) => {
  await page.clock.install();
  await page.goto('./?data=five&step=1');
  const rows = page.getByLabel('The gain from passing');
  await expect(rows).toBeVisible();
  await page.clock.pauseAt(Date.now() + 3_600_000);
  for (const step of [2, 3, 4]) await page.getByLabel('Step', { exact: true }).fill(String(step));
  await expectValues(page, { step: 4 });
  await expect(rows).toBeHidden();
  await page.clock.runFor(500);
  await expect(rows).toBeVisible();
  await expect(page.getByTestId('announcement')).toContainText('Step 4');
  await expect(page).toHaveURL(/step=4$/);
});

test('a click on the score chart seeks', async ({ page }) => {
  await page.goto('./?data=five&step=end');
  await expectValues(page, { step: 9 });
  const sheet = page.getByLabel('Score by step').locator('.overlay');
  await expect(async () => {
    await sheet.click({ position: { x: (await sheet.boundingBox()).width / 3, y: 10 } });
    expect(await valueOf(page, 'step')).toBe(3);
  }).toPass();
});

test('the tooltip gives both directions of a pair', async ({ page }) => {
  await page.goto('./?data=five&start=0.1.2.3.4');
  await expectValues(page, { step: 0 });
  const square = page.locator('.heatmap-square');
  const cell = (await square.boundingBox()).width / 5;
  await square.hover({ position: { x: 1.5 * cell, y: 0.5 * cell } });
  await expect(page.getByRole('tooltip')).toHaveText(/9 forward\s*Farm to Mill\s*1 backward\s*Mill to Farm/);
});

const numbersIn = (text) =>
  text.match(/[−+]?\$?\d[\d,]*/g).map((n) => Number(n.replace('−', '-').replace(/[$,]/g, '')));

test('the sentence, the rows and "Why this move?" all tell one move, with one sign', async ({ page }) => {
  for (const query of ['method=greedy&step=17', 'method=annealing&step=4', 'method=first&step=30']) {
    await page.goto(`./?data=model&${query}`);
    const narration = page.getByTestId('narration');
    await expect(narration).toContainText('from position');
    const sentence = await narration.innerText();
    const [from, to, size] = numbersIn(sentence.split('from position')[1]);
    const gain = sentence.includes('loses') ? -size : size;

    const list = page.getByLabel('The gain from passing');
    const rows = await list.locator('li > :last-child').allInnerTexts();
    expect(rows.flatMap(numbersIn).reduce((sum, part) => sum + part)).toBe(gain);
    expect(await list.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);

    await choose(page, 'Why this move?');
    expect(numbersIn((await page.getByTestId('choice').innerText()).split(':').at(-1))).toEqual([
      from,
      to,
      size,
    ]);
  }
});

test('"Why this move?" names the first move before it is made, and none at the end', async ({ page }) => {
  await page.goto('./?data=five&panel=why');
  await expect(page.getByTestId('choice')).toContainText(
    'will make the move that gains least: 1 → 4 gains 1',
  );
  await expect(page.getByLabel('pseudo-code').locator('[aria-current]')).toHaveText(/least gain.*1$/);
  await expectAccessible(page);
  await press(page, 'Jump to end');
  await expectValues(page, { improving: 0 });
  await expect(page.getByTestId('choice')).toBeHidden();
  await expect(page.getByLabel('pseudo-code').locator('[aria-current]')).toContainText('local minimum');
  await choose(page, 'This move');
  await expect(page.getByText('The last move gains')).toBeVisible();
  await expect(page.getByLabel('The order, first to last')).toBeHidden();
});

test('annealing shows its temperature falling, and the gauge rising above the start', async ({ page }) => {
  await page.goto('./?data=five');
  await page.getByLabel('More methods').selectOption('annealing');
  await expect(page.getByRole('radio', { name: 'Annealing' })).toBeChecked();
  const hot = await valueOf(page, 'temperature');
  // The bar has room for the run's highest score.
  const filled = (bar) =>
    [...bar.children].reduce((sum, part) => sum + part.offsetWidth, 0) / bar.offsetWidth;
  await expect.poll(() => page.locator('.gauge > .gauge-bar').evaluate(filled)).toBeLessThan(0.99);
  await press(page, 'Jump to end');
  await expect(page.getByTestId('narration')).toContainText('The temperature has fallen');
  expect(await valueOf(page, 'temperature')).toBeLessThan(hot / 2);
});

test('Auto drains the picture evenly, in about half a minute', async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 560 });
  await page.clock.install();
  await page.goto('./?step=end');
  await expect(page.getByTestId('narration')).toContainText('local minimum');
  const end = await valueOf(page, 'score');
  await press(page, 'Jump to start');
  const start = await valueOf(page, 'score');
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await press(page, 'Play');
  const drained = [0];
  // A frame may last a quarter of a second, and the clock's jumps give one frame each.
  for (let frame = 0; frame < 4 * 32; frame++) {
    await page.clock.fastForward(250);
    if (frame % 4 === 3) drained.push((start - (await valueOf(page, 'score'))) / (start - end));
  }
  expect(drained[10]).toBeGreaterThanOrEqual(0.15);
  expect(Math.max(...drained.slice(3).map((share, second) => share - drained[second]))).toBeLessThanOrEqual(
    0.25,
  );
  expect(drained[28]).toBeLessThan(1);
  expect(drained[32]).toBe(1);
});

test('the first screen is the picture, the score, the method and Play; a link opens the options that it uses', async ({
  page,
}) => {
  await page.goto('./?data=model');
  await expectValues(page, { step: 0 });
  await expect(page.getByLabel('Seed (t)').or(page.getByRole('radio', { name: 'This move' }))).toHaveCount(0);
  expect((await page.locator('body').innerText()).match(/\p{L}{2,}/gu).length).toBeLessThan(90);
  await page.goto('./?data=model&t=3');
  await expect(page.getByLabel('Seed (t)')).toHaveValue('3');
});

test('a bad link gives a working page that says what it corrected', async ({ page }) => {
  await page.goto('./?n=abc&t=1e99&step=-4');
  for (const part of ['n=abc', 't=1e99', 'step=-4']) await expect(page.getByText(part)).toBeVisible();
  await press(page, 'Step forward');
  await expectValues(page, { step: 1 });
  await page.goto('./?data=five&step=99');
  await expect(page.getByText('step=99 in the link is past the end')).toBeVisible();
  await expectValues(page, { step: 9 });
});

test('a long run plays while it is computed, and Stop works', async ({ page }) => {
  await page.goto('./?data=random&n=1000&pace=100');
  await press(page, 'Play');
  await expect.poll(() => valueOf(page, 'step')).toBeGreaterThan(20);
  await press(page, 'Stop computing');
  await page.keyboard.press('End');
  await expect(page.getByTestId('narration')).toContainText('may not be a local minimum');
  await expect.poll(() => page.workers().length).toBe(0);
  const stoppedAt = await valueOf(page, 'step');
  await press(page, 'Go on computing');
  await press(page, 'Jump to end');
  await expect.poll(() => valueOf(page, 'step')).toBeGreaterThan(stoppedAt);
});

test('the words fit the data', async ({ page }) => {
  await page.goto('./?data=model');
  await page.getByRole('button', { name: /^Data:/ }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: /Premier League/ }).click();
  await expect(page.getByTestId('score')).toHaveText(/\d+\sgoals/);
  await expect(page.getByRole('main')).toContainText('teams');
  await expect(page.getByRole('main')).not.toContainText(/sector|\$/);
});

test('one item, with nothing to move, is already a local minimum', async ({ page }) => {
  await page.goto('./?data=model&n=1');
  await expectValues(page, { score: 0, step: 0, bound: 0 });
  await expect(page.getByTestId('narration')).toContainText('local minimum');
});

test('a large table, which is worked through in slices, ends in the picture and the choices of its link', async ({
  page,
}) => {
  const open = (n) => page.goto(`./?data=random&n=${n}&method=greedy&panel=why`);
  const expectReady = () => expect(page.getByText('of 998,001 moves gain')).toBeVisible();
  await open(1000);
  await expectReady();
  const picture = await pictureOf(page);
  await open(20);
  for (const n of ['700', '400', '1000']) await page.getByLabel('Items (n)').fill(n);
  await expectReady();
  await expect.poll(async () => (await pictureOf(page)) === picture).toBe(true);

  const gain = Number(
    (await page.getByTestId('choice').innerText()).split('gains').at(-1).replace(/\D/g, ''),
  );
  const score = await valueOf(page, 'score');
  await press(page, 'Step forward');
  await expectValues(page, { score: score - gain });
});
