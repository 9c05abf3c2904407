import type { Page } from '@playwright/test';
import { report } from '../report';
import { quantile } from './quantile';
import { importMatrix, press, scrub, waitForSteps, type Visit } from './visit';

const LIMIT_MS = 100;
/** A task's time includes that in which other threads held the processor, so the median of several trials is judged. */
const TRIALS = 5;

/** The main thread's longest task during some work. The browser tells only of those above 50 ms. */
async function longestTask(page: Page, work: () => Promise<unknown>): Promise<number> {
  // The page's own loading is not what is measured.
  await page.waitForTimeout(1000);
  const durations = await page.evaluateHandle(() => {
    const found: number[] = [];
    new PerformanceObserver((list) =>
      found.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
    return found;
  });
  await work();
  await page.waitForTimeout(1500);
  return Math.max(0, ...(await durations.jsonValue()));
}

const resize = (n: number) => async (page: Page) => {
  await page.getByLabel('(n)').fill(String(n));
  await page.locator(`[aria-valuetext^="${n} "]`).waitFor();
  await press(page, 'Play');
  await page.waitForTimeout(2000);
};

const starting = (button: string) => async (page: Page) => {
  await press(page, button);
  await page.waitForTimeout(3000);
};

async function scrubbing(page: Page): Promise<void> {
  await waitForSteps(page, 500);
  await scrub(page, 60);
}

async function switching(page: Page): Promise<void> {
  for (const name of ['Discs', 'Arcs', 'Paths', 'Cells']) {
    await page.getByRole('radio', { name }).check();
    await page.locator(`[data-draw=${name.toLowerCase()}]`).waitFor();
  }
}

const cases: [what: string, query: string, work: (page: Page) => Promise<unknown>][] = [
  ['solving 79 sectors', 'n=20', resize(79)],
  ['solving 1,000 items', 'data=random&n=20', resize(1000)],
  ['solving 1,000 items in Compare', 'view=compare&data=random&n=20', resize(1000)],
  ['proving 79 sectors', 'view=lab', starting('Prove it')],
  ['racing on 79 sectors', 'view=lab&lab=race', starting('Run the race')],
  ['scrubbing 79 sectors', 'panel=why', scrubbing],
  ['scrubbing 1,000 items', 'data=random&n=1000', scrubbing],
  ['scrubbing 1,000 items with "Why this move?"', 'data=random&n=1000&panel=why', scrubbing],
  ['scrubbing 1,000 items in Compare', 'view=compare&data=random&n=1000', scrubbing],
  ['scrubbing 1,000 items as discs', 'data=random&n=1000&draw=discs', scrubbing],
  ['scrubbing 1,000 items as arcs', 'data=random&n=1000&draw=arcs', scrubbing],
  ['scrubbing 1,000 items as paths', 'data=random&n=1000&draw=paths', scrubbing],
  ['switching drawings of 1,000 items', 'data=random&n=1000', switching],
  ['importing 250 items', '', (page) => importMatrix(page, 250)],
  ['importing 1,000 items', '', (page) => importMatrix(page, 1000)],
  ['importing 2,000 items', '', (page) => importMatrix(page, 2000)],
];

export async function reportTasks(visit: Visit): Promise<void> {
  for (const [what, query, work] of cases) {
    const longest: number[] = [];
    while (longest.length < TRIALS)
      longest.push(await visit(query, (page) => longestTask(page, () => work(page))));
    const [median, worst] = [quantile(longest, 0.5), Math.max(...longest)];
    const told = (ms: number): string => (ms ? `${ms.toFixed(0)} ms` : 'under 50 ms');
    report(
      `Longest task, ${what}`,
      `median ${told(median)}, worst ${told(worst)}`,
      `${LIMIT_MS}`,
      median <= LIMIT_MS,
    );
  }
}
