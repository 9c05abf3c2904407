import type { Page } from '@playwright/test';
import { report } from '../report';
import type { Visit } from './visit';

const CHANGES = 200;
/** The first changes compile code and fill caches, which is no leak. */
const WARM_UP = 40;

interface Holding {
  readonly megabytes: number;
  readonly workers: number;
  readonly nodes: number;
}

async function holding(page: Page): Promise<Holding> {
  await page.waitForTimeout(3000);
  const session = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  const { nodes } = await session.send('Memory.getDOMCounters');
  return { megabytes: (usedSize + backingStorageSize) / 1e6, workers: page.workers().length, nodes };
}

/** Every 40 changes come back to the same parameters, so that like is compared with like. */
async function change(page: Page, count: number): Promise<void> {
  for (let i = 0; i < count; i += 4) {
    const round = (i / 4) % 10;
    await page.getByLabel('(n)').fill(String(39 + round));
    await page.getByLabel('Seed (t)').fill(String(round));
    await page.getByLabel('Repetitions (r)').fill(String(round % 3 === 0 ? 1 : 50));
    await page.getByRole('radio', { name: round % 2 ? 'Cautious' : 'Greedy' }).check();
  }
}

export async function reportLeaks(visit: Visit): Promise<void> {
  const [before, after] = await visit('n=39', async (page) => {
    await change(page, WARM_UP);
    const first = await holding(page);
    await change(page, CHANGES);
    return [first, await holding(page)];
  });
  const told = ({ megabytes, workers, nodes }: Holding): string =>
    `${megabytes.toFixed(1)} MB, ${workers} workers, ${nodes} nodes`;
  const flat =
    after.megabytes < 1.15 * before.megabytes &&
    after.nodes < 1.15 * before.nodes &&
    after.workers <= Math.max(2, before.workers);
  report(`${CHANGES} changes of parameters`, `from ${told(before)} to ${told(after)}`, 'within 15%', flat);
}
