import { expect, expectAccessible, test } from './support/page';

test('the list of lessons leads to a slide', async ({ page }) => {
  await page.goto('./?view=learn&data=model');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'The floor of the gauge' }).click();
  await expect(page.getByTestId('lesson-text')).toContainText(await page.getByTestId('bound').innerText());
});
