import { expect, expectValues, pictureOf, press, test, valueOf, violationsOf } from './support/page';

test('a worker that dies is reported, and the run goes on from where it was', async ({ page }) => {
  await page.addInitScript(() => {
    const Real = Worker;
    window.hired = [];
    window.Worker = class extends Real {
      constructor(...given) {
        super(...given);
        window.hired.push(this);
      }
    };
  });
  await page.goto('./?data=random&n=600&step=40');
  await expectValues(page, { step: 40 });
  const score = await valueOf(page, 'score');
  // Ended behind the page's back, as when the browser runs short of memory.
  await page.evaluate(() => window.hired.forEach((worker) => worker.terminate()));
  await expect(page.getByText('The descent stopped before its end')).toBeVisible();
  await expectValues(page, { step: 40, score });
  const length = async () => Number(await page.getByLabel('Step', { exact: true }).getAttribute('max'));
  const before = await length();
  await press(page, 'Try again');
  await expect.poll(length).toBeGreaterThan(before);
  await expectValues(page, { step: 40, score });
});

for (const [what, query] of [
  ['The descent', 'data=five&step=4'],
  ['The repetitions', 'view=compare&data=five&r=4'],
])
  test(`${what.toLowerCase()} can be tried again when the worker’s script does not load`, async ({
    page,
    expected,
  }) => {
    expected.push(/Failed to load resource/);
    await page.route('**/descent.worker*', (route) => route.abort());
    await page.goto(`./?${query}`);
    const notice = page.locator('.notice', { hasText: `${what} stopped` });
    await expect(notice).toBeVisible();
    await page.unrouteAll();
    await press(notice, 'Try again');
    if (query.includes('step')) await expectValues(page, { step: 4 });
    else await expect(page.getByTestId('restart-verdict')).toContainText('From 4 starts');
  });

test('without WebAssembly the plain scan makes the same moves', async ({ page }) => {
  await page.goto('./?data=model&step=end');
  await expect(page.getByTestId('narration')).toContainText('local minimum');
  const values = { score: await valueOf(page, 'score'), step: await valueOf(page, 'step') };
  await page.route('**/descent.worker*', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `delete globalThis.WebAssembly;${await response.text()}` });
  });
  await page.reload();
  await expectValues(page, values);
  expect(await page.workers()[0].evaluate('typeof WebAssembly')).toBe('undefined');
});

test('an error while drawing is contained, and the place is kept', async ({ page, expected }) => {
  expected.push(/out of ink/);
  await page.goto('./?data=model&method=greedy&step=8');
  await expectValues(page, { step: 8 });
  const picture = await pictureOf(page);
  await press(page, 'Step back');
  await page.evaluate(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillRect } = prototype;
    window.mend = () => (prototype.fillRect = fillRect);
    prototype.fillRect = () => {
      throw new Error('out of ink');
    };
  });
  await press(page, 'Step forward');
  await expect(page.getByRole('alert')).toContainText('This could not be drawn. (out of ink)');
  await page.evaluate('mend()');
  await press(page, 'Try again');
  await expectValues(page, { step: 8 });
  await page.mouse.move(0, 0);
  expect(await pictureOf(page)).toBe(picture);
});

test('an error that no part contains gives a message and a way on', async ({ page, expected }) => {
  expected.push(/no more icons/);
  await page.goto('./?data=five&step=2');
  await expectValues(page, { step: 2 });
  await page.evaluate(() => {
    document.createElementNS = () => {
      throw new Error('no more icons');
    };
  });
  // The header needs a new icon for this.
  await press(page, 'Switch light and dark');
  await expect(page.getByRole('alert')).toContainText('no more icons');
  await press(page, 'Try again');
  await expect(page.getByRole('alert')).toContainText('no more icons');
  expect(await violationsOf(page)).toEqual([]);
  await page.evaluate(() => delete document.createElementNS);
  await press(page, 'Try again');
  await expectValues(page, { step: 2 });
  await expect(page.getByRole('alert')).toHaveCount(0);
});
