import { endlessSearches } from './support/endlessSearches';
import { choose, expect, press, test } from './support/page';

test('every part copes with one item and with two', async ({ page }) => {
  for (const n of [1, 2]) {
    await page.goto(`./?view=lab&data=random&n=${n}&prove=1&find=1&race=1&trials=1`);
    await expect(page.getByTestId('verdict')).toContainText('Proved optimal');
    await choose(page, 'Race');
    await expect(page.locator('.race-table tbody td:last-child')).toHaveText(Array(9).fill('1/1'));
    await choose(page, 'Merge');
    await expect(page.getByTestId('lists')).toContainText(n === 2 ? '1 down, 1 across' : '0');
    await expect(page.locator('.stage')).not.toContainText(/NaN|undefined/);
  }
});

for (const [id, query, sign] of [
  ['proof', 'data=paley&n=43&prove=1', '[data-testid=round]'],
  ['find', 'data=random&n=300&find=1', 'text=found after'],
  ['race', 'lab=race&data=model&mems=1e11&race=1', '.runner text'],
  ['merge', 'lab=merge&data=random&n=1000&merges=100000', 'text=Merging…'],
])
  test(`a worker that dies during the ${id} is reported, and the work starts again`, async ({ page }) => {
    await endlessSearches(page);
    await page.addInitScript(() => {
      window.heard = [];
      window.Worker = class extends Worker {
        constructor(...given) {
          super(...given);
          this.addEventListener('message', ({ data }) => data.kind === 'alive' && window.heard.push(this));
        }
      };
    });
    await page.goto(`./?view=lab&${query}`);
    await expect(page.locator(sign).first()).toBeVisible();
    await page.waitForFunction('heard.length > 0');
    const address = page.url();
    await page.evaluate('heard.splice(0).forEach((worker) => worker.terminate())');
    const notice = page.getByTestId(`notice-${id}`);
    await expect(notice).toContainText('Your matrix and your place are kept');
    const stop = page.getByRole('button', { name: 'Stop', exact: true });
    await expect(stop).toBeHidden();

    await press(notice, 'Try again');
    await page.waitForFunction('heard.length > 0');
    await expect(page.locator(sign).first()).toBeVisible();
    await expect(notice).toBeHidden();
    expect(page.url()).toBe(address);
    await stop.click();
    await expect(stop).toBeHidden();
  });
