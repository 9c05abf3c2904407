import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { hasSharedData, NO_SHARED_DATA, sharedPath } from '../../src/testing/sharedData';

export { expect };
export const siteFolder = process.env.E2E_SITE ?? 'dist';

/**
 * Every test fails on a console error, an uncaught exception, or a request to another machine. One that
 * provokes such things on purpose adds a pattern for them to `expected`.
 */
export const test = base.extend<{ expected: RegExp[] }>({
  expected: [
    async ({ context, page }, use) => {
      const complaints: string[] = [];
      const expected: RegExp[] = [];
      context.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
      context.on('weberror', (error) => complaints.push(String(error.error())));
      // The browser can reach no other machine (see playwright.config.ts), so any request to one fails.
      context.on('requestfailed', (request) => {
        if (/^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()))
          complaints.push(`Request to ${request.url()}`);
      });
      // Playwright empties the storage of the tab that tests share, but not its history.
      const session = await context.newCDPSession(page);
      await session.send('Page.resetNavigationHistory');
      await session.detach();
      await use(expected);
      expect(complaints.filter((text) => !expected.some((pattern) => pattern.test(text)))).toEqual([]);
    },
    { auto: true },
  ],
});

/** Skips a test, or a group of them, where the site was built without the 1985 table. */
export function needsEconDat() {
  test.skip(
    !hasSharedData && !existsSync(`${siteFolder}/econ.dat`),
    'needs econ.dat, which the build did not find',
  );
}

/** Lets moves slide in a file's tests, or a group's. In all others they jump. */
export const withMotion = () =>
  test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'no-preference' }));

export function needsSharedData(part = 'econ.dat') {
  test.skip(!existsSync(sharedPath(part)) && !process.env.REQUIRE_SHARED_DATA, NO_SHARED_DATA);
}

export const press = (scope: Page | Locator, name: string) =>
  scope.getByRole('button', { name, exact: true }).click();

export const choose = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).check();

/** Waits until the readouts with these test ids hold these numbers. */
export async function expectValues(scope: Page | Locator, values: Record<string, number>) {
  for (const [id, value] of Object.entries(values))
    await expect(scope.getByTestId(id)).toHaveAttribute('data-value', String(value));
}

export const valueOf = async (scope: Page | Locator, id: string) =>
  Number(await scope.getByTestId(id).getAttribute('data-value'));

/** The heatmap's pixels, once nothing on the page asks for another frame. */
export function pictureOf(scope: Page | Locator) {
  return scope
    .locator('[data-testid=heatmap][data-draw]')
    .first()
    .evaluate(async (canvas: HTMLCanvasElement) => {
      await document.fonts.ready;
      const nextFrame = window.requestAnimationFrame;
      let quietFrames = 0;
      window.requestAnimationFrame = (draw) => ((quietFrames = 0), nextFrame(draw));
      // A change takes up to three frames to pass through layout, React and the painter.
      while (quietFrames++ < 4) await new Promise((resolve) => nextFrame(() => setTimeout(resolve)));
      window.requestAnimationFrame = nextFrame;
      return canvas.toDataURL();
    });
}

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe finds wrong with the page as it stands, by all its rules or only by those named. */
export async function violationsOf(page: Page, runOnly?: readonly string[]): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${axeSource};0`);
  return page.evaluate(async (runOnly) => {
    // Describing what passes, and sending that here, would take longer than the checks.
    const options = { preload: false, resultTypes: ['violations'], selectors: false };
    const { violations } = await axe.run(runOnly ? { ...options, runOnly } : options);
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
  }, runOnly);
}

/** No axe violation in either theme, and no horizontal scroll on a phone, for the page as it stands. */
export async function expectAccessible(page: Page) {
  // A theme changes only colours, so the second look needs only the rules on those.
  for (const [colorScheme, width, height, runOnly] of [
    ['light', 1280, 720],
    ['dark', 1280, 720, ['color-contrast', 'link-in-text-block']],
    ['dark', 390, 844],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    expect(await violationsOf(page, runOnly), `${colorScheme}, ${width} px`).toEqual([]);
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth - innerWidth))
      .toBeLessThanOrEqual(0);
  }
  await page.setViewportSize({ width: 1280, height: 720 });
}
