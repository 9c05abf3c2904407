import { endlessSearches } from './support/endlessSearches';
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
} from './support/page';

const verdict = (page) => page.getByTestId('verdict');
const proved = (page) => expect(verdict(page)).toContainText('Proved optimal');
const visit = (page, view) => page.getByRole('link', { name: view, exact: true }).click();

test('456,295 is proved for the 79 sectors, and Watch and Compare then show it', async ({ page }) => {
  needsEconDat();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('./?step=end');
  await expectValues(page, { score: 457342 });
  await visit(page, 'Lab');
  await expect(verdict(page)).toContainText('Is this the best order?');
  await expectValues(page, { score: 457342, 'lower-bound': 321656 });
  expect(requests.filter((url) => url.includes('highs'))).toEqual([]);

  await press(page, 'Prove it');
  await proved(page);
  await expectValues(page, { score: 456295, 'lower-bound': 456295 });
  await expect(verdict(page)).toContainText('It is not the only best order');
  await expect(verdict(page)).toContainText('is 0.23% higher');
  await expect(page.getByText('2 strongly connected components')).toBeVisible();
  expect(requests.filter((url) => /highs.*\.wasm/.test(url))).toHaveLength(1);

  await visit(page, 'Compare');
  await expect(page.getByText('optimum 456,295')).toBeVisible();
  await expect(page.getByTestId('run-greedy').getByTestId('above-optimal')).toContainText('above optimal');
  await visit(page, 'Watch');
  await press(page, 'Jump to end');
  await expect(page).toHaveURL(/step=end/);
  await page.reload();
  await expect(page.getByTestId('above-optimal')).toHaveText('0.23% above optimal');
  await expect(page.getByText('optimum 456,295')).toBeVisible();
});

test('the rounds can be scrubbed, and a link restores one', async ({ page }) => {
  await page.goto('./?view=lab&data=random&n=24');
  await expect(verdict(page)).toBeVisible();
  await page.keyboard.press('q');
  await proved(page);
  const [last, optimum] = [await valueOf(page, 'round'), await valueOf(page, 'score')];
  const bounds = [];
  for (let round = 0; round <= last; round++) {
    await page.getByRole('slider', { name: 'Round' }).fill(String(round));
    await expectValues(page, { round });
    bounds.push(await valueOf(page, 'round-bound'));
  }
  expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
  expect([bounds[0] < optimum, bounds.at(-1)]).toEqual([true, optimum]);

  const order = await pictureOf(page);
  for (let i = 0; i < 3; i++) await press(page, 'Previous round');
  await expect(page.getByText(/with \d+\spairs undecided/)).toBeVisible();
  const fractional = await pictureOf(page);
  expect(fractional).not.toBe(order);
  await page.reload();
  await proved(page);
  await expectValues(page, { round: last - 3 });
  expect(await pictureOf(page)).toBe(fractional);
  await expectAccessible(page);
});

test('Stop keeps the order and a true bound, and so does its link', async ({ page }) => {
  // No proof of this tournament ends in any time that we have.
  await page.goto('./?view=lab&data=paley&n=43&prove=1');
  await expect.poll(() => valueOf(page, 'round')).toBeGreaterThan(3);
  await press(page, 'Stop');
  await expect(verdict(page)).toContainText('Not proved. The proof was stopped.');
  await expect.poll(() => page.workers().length).toBe(0);
  const [score, bound] = [await valueOf(page, 'score'), await valueOf(page, 'lower-bound')];
  await expect(verdict(page)).toContainText(new RegExp(`within ${score - bound}\\s`));
  const said = await verdict(page).innerText();
  await page.reload();
  await expect(verdict(page)).toHaveText(said);
  await expectValues(page, { score, 'lower-bound': bound });
});

test('a proof that goes on behind another view can be stopped there', async ({ page }) => {
  await page.clock.install();
  await page.goto('./?data=paley&n=43&prove=1');
  await expect(page.getByTestId('heatmap')).toBeVisible();
  await page.clock.fastForward(60_000);
  await press(page, 'Stop the Lab');
  await expect(page).toHaveURL(/stop=\d+/);
  await expect(page.getByTestId('notice-lab-busy')).toBeHidden();
});

test('a graph with no cycle is proved without the solver', async ({ page }) => {
  await page.route('**/highs*', (route) => route.abort());
  await page.goto('./?view=lab&data=acyclic&n=60&prove=1');
  await proved(page);
  await expectValues(page, { score: 0 });
  await expect(page.getByText('there is no cycle')).toBeVisible();
});

test('a search alone claims no proof, and a long one stops', async ({ page }) => {
  await page.goto('./?view=lab&data=football&find=1');
  await expect(page.getByTestId('finding')).toContainText('Search done');
  await expect(verdict(page)).toContainText('Not proved');
  await expectAccessible(page);
  const score = await valueOf(page, 'score');
  await press(page, 'Prove it');
  await proved(page);
  await expectValues(page, { score });

  await endlessSearches(page);
  await page.goto('./?view=lab&data=random&n=300&find=1');
  await expect(page.getByTestId('finding')).toContainText('found after');
  await page.keyboard.press('Escape');
  await expect(page.getByTestId('finding')).toContainText('Search stopped:');
  await expect.poll(() => page.workers().length).toBe(0);
});

test('the fence inequality lifts the 3-fence from 1.5 to 2', async ({ page }) => {
  await page.goto('./?view=lab&data=fence');
  await choose(page, 'All triangles');
  await expectValues(page, { relaxation: 1.5 });
  await expect(page.locator('.arc text')).toHaveText(['0.5', '0.5', '0.5']);
  await expectAccessible(page);
  await choose(page, 'With the fence inequality');
  await page.reload();
  await expectValues(page, { relaxation: 2 });
});

test('a solver that does not load is reported, and can be tried again', async ({ page, expected }) => {
  expected.push(/Failed to load resource|wasm|ArrayBuffer/);
  await page.route('**/highs*.wasm', (route) => route.fulfill({ status: 404 }));
  await page.goto('./?view=lab&data=football&prove=1');
  const notice = page.getByTestId('notice-proof');
  await expect(notice).toContainText('The solver did not load');
  await expect(verdict(page)).toContainText('Not proved');
  const address = page.url();
  await page.unrouteAll();
  await press(notice, 'Try again');
  await proved(page);
  await expect(notice).toBeHidden();
  expect(page.url()).toBe(address);
});

test('a proof that branches draws its tree, and a branch shows its pair', async ({ page }) => {
  await page.goto('./?view=lab&data=paley&n=11&prove=1&by=cuts');
  await proved(page);
  const plain = await pictureOf(page);
  const { x, y, width, height } = await page.locator('.twig.bound path').first().boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(page.getByTestId('branch')).toContainText(
    /^\w+ before \w+.*nothing in it beats the best order/,
  );
  await expect.poll(() => pictureOf(page)).not.toBe(plain);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByTestId('branch')).toContainText('so it was split');
  await expectAccessible(page);
});
