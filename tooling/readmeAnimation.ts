// Remakes the README's animation with the built page's own export: node tooling/run.js tooling/readmeAnimation.ts
import { copyFileSync, statSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { chromium } from '@playwright/test';
import { serve } from '../src/cli/serve';
import { browserPath } from './browser';

const LINK = '?data=model&n=20&method=greedy&draw=discs';
const FILE = 'docs/drain.gif';
const MOST_BYTES = 1_500_000;

const server = await serve('dist', 0);
const browser = await chromium.launch({ executablePath: browserPath() });
try {
  const page = await browser.newPage({ colorScheme: 'light', serviceWorkers: 'block' });
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${LINK}`);
  await page.locator('[data-draw]').waitFor();
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByText('From the start to the end').waitFor();
  const [download] = await Promise.all([
    page.waitForEvent('download', { timeout: 120_000 }),
    page.getByRole('button', { name: 'Animated GIF' }).click(),
  ]);
  const made = await download.path();
  const { size } = statSync(made);
  if (size >= MOST_BYTES)
    throw new Error(`The animation has ${size} bytes, and must stay under ${MOST_BYTES}.`);
  copyFileSync(made, FILE);
  console.log(`${FILE}: ${size} bytes`);
} finally {
  await browser.close();
  server.close();
}
