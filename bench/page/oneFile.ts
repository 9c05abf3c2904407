import { rmSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { writePage } from '../../src/cli/page';
import { report } from '../report';
import { quantile } from './quantile';
import type { Visit } from './visit';

const PAIRS = 9;
const FILE = '.cache/bench-page.html';

/** Milliseconds from the start of a navigation to the frame after the first picture. */
async function timeToPicture(page: Page, url: string): Promise<number> {
  const fresh = await page.context().browser()?.newPage({ serviceWorkers: 'block' });
  if (!fresh) throw new Error('The browser has gone.');
  await fresh.addInitScript(() => {
    const drawn = new Promise((resolve) => {
      new MutationObserver(() => {
        if (document.querySelector('.heatmap-square[style]'))
          requestAnimationFrame(() => resolve(performance.now()));
      }).observe(document, { subtree: true, attributeFilter: ['style'] });
    });
    Object.assign(window, { drawn });
  });
  await fresh.goto(url);
  return fresh.evaluate<number>('drawn').finally(() => fresh.close());
}

/** The one file's size, and its first picture from the disk against the site's from loopback, taken in turns. */
export async function reportOneFile(visit: Visit, folder: string): Promise<void> {
  await writePage(folder, { out: FILE });
  const megabytes = statSync(FILE).size / 1e6;
  report('One file', `${megabytes.toFixed(2)} MB`, '5', megabytes <= 5);

  const [ofSite, ofFile]: number[][] = [[], []];
  await visit('', async (page) => {
    for (let pair = 0; pair < PAIRS; pair++) {
      ofSite.push(await timeToPicture(page, page.url()));
      ofFile.push(await timeToPicture(page, pathToFileURL(FILE).href));
    }
  });
  rmSync(FILE);
  const [site, file] = [quantile(ofSite, 0.5), quantile(ofFile, 0.5)];
  const figure = `${(file / site).toFixed(2)} times the site's (${file.toFixed(0)} and ${site.toFixed(0)} ms)`;
  report("One file's first picture", figure, '2', file <= 2 * site);
}
