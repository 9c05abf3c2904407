import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { hasSharedData, NO_SHARED_DATA } from './src/testing/sharedData.ts';
import { browserPath } from './tooling/browser.ts';

/** E2E_SITE and E2E_PORT let the tests run against another build, beside a run that is under way. */
const site = process.env.E2E_SITE ?? 'dist';
const port = process.env.E2E_PORT ?? '4871';

// The list of results does not say why a test is skipped.
if (!hasSharedData && !process.env.TEST_WORKER_INDEX)
  console.warn(`Any test that is skipped below ${NO_SHARED_DATA}.`);

export default defineConfig({
  testDir: 'e2e',
  outputDir: `test-results/${port}`,
  fullyParallel: true,
  // One more than the cores, since a test spends some of its time waiting.
  workers: Math.min(availableParallelism() + 1, 6),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 720 },
    // Requests that a service worker answers cannot be intercepted. The offline tests allow it.
    serviceWorkers: 'block',
    // A new window costs Chrome more than most tests do. Playwright clears the old one's storage, scripts and clock.
    reuseContext: true,
    // A slide costs sixty frames. Tests of what moves ask for motion.
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: {
      executablePath: browserPath(),
      args: [
        // An emulated graphics card is slower than none.
        '--disable-gpu',
        '--disable-software-rasterizer',
        // A test's page is soon gone, so only its hottest code is worth optimising.
        '--js-flags=--no-maglev --invocation-count-for-turbofan=40000 --wasm-tiering-budget=200000000',
        // A process that lives on keeps the page's compiled code for the next test.
        '--process-per-site',
        // No test can reach another machine. Under the name room.test, this one is no secure context.
        '--no-proxy-server',
        '--host-resolver-rules=MAP room.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    },
  },
  webServer: {
    command: `node tooling/serveSite.js ${site} ${port}`,
    url: `http://127.0.0.1:${port}/`,
  },
});
