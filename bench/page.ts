// The built page in headless Chromium: node tooling/run.js bench/page.ts [PART…]
import type { AddressInfo } from 'node:net';
import process from 'node:process';
import { chromium } from '@playwright/test';
import { serve } from '../src/cli/serve';
import { browserPath } from '../tooling/browser';
import { reportFrames } from './page/frames';
import { reportLeaks } from './page/leaks';
import { reportOneFile } from './page/oneFile';
import { reportSeeking } from './page/seeking';
import { reportTasks } from './page/tasks';
import type { Visit } from './page/visit';
import { reportWeight } from './page/weight';

const folder = process.env.E2E_SITE ?? 'dist';
const server = await serve(folder, 0);
const browser = await chromium.launch({ executablePath: browserPath() });

const visit: Visit = async (query, measure) => {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
  });
  try {
    const page = await context.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/?${query}`);
    await page.locator('.heatmap-square[style], [aria-label="The race"]').first().waitFor();
    return await measure(page);
  } finally {
    await context.close();
  }
};

const parts = {
  weight: reportWeight,
  file: reportOneFile,
  frames: reportFrames,
  tasks: reportTasks,
  seeking: reportSeeking,
  leaks: reportLeaks,
};
const wanted = process.argv.slice(2);
console.log(`Chromium ${browser.version()}`);
try {
  for (const [name, part] of Object.entries(parts))
    if (wanted.length === 0 || wanted.includes(name)) await part(visit, folder);
} finally {
  await browser.close();
  server.close();
}
