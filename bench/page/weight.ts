import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { report } from '../report';
import { waitForSteps, type Visit } from './visit';

/** The code that the page and its workers have fetched by the time the first picture is drawn. */
export async function reportWeight(visit: Visit, folder: string): Promise<void> {
  const fetched = await visit('', async (page) => {
    const names = (): string[] => performance.getEntriesByType('resource').map(({ name }) => name);
    await waitForSteps(page, 1);
    return [...(await page.evaluate(names)), ...page.workers().map((worker) => worker.url())];
  });
  const files = [...new Set(fetched)]
    .map((url) => new URL(url).pathname)
    .filter((path) => /\.(js|wasm)$/.test(path));
  const kB = files.reduce((sum, path) => sum + gzipSync(readFileSync(folder + path)).length, 0) / 1000;
  report('First picture', `${kB.toFixed(0)} kB of gzipped code in ${files.length} files`, '200', kB <= 200);
}
