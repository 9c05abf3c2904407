import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { assemblyScript } from './tooling/assemblyScript.ts';
import { econDat } from './tooling/econDat.ts';
import { executable } from './tooling/executable.ts';
import { licences } from './tooling/licences.ts';
import { offline, serviceWorkerPackages } from './tooling/offline.ts';
import { oldestBrowsers } from './tooling/oldestBrowsers.ts';
import { pageKit } from './tooling/pageKit.ts';
import { scriptText } from './tooling/scriptText.ts';
import { solverFile } from './tooling/solverFile.ts';
import { unitTests } from './tooling/unitTests.ts';
import { workerEntries } from './tooling/workerEntries.ts';

const siteLicences = licences(serviceWorkerPackages);

const site: ViteUserConfig = {
  // Relative addresses let the site work from any folder of any host.
  base: './',
  plugins: [
    assemblyScript(),
    scriptText(),
    econDat(),
    siteLicences.plugin,
    pageKit(),
    offline(),
    oldestBrowsers(),
    react(),
  ],
  // The dev server reloads the page when it meets a new package, so it must know the workers' from the start.
  optimizeDeps: { entries: ['index.html', 'src/workers/*.worker.ts'] },
  worker: {
    format: 'es',
    plugins: () => [assemblyScript(), workerEntries(), siteLicences.inWorker()],
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  build: { rolldownOptions: { checks: { bundlerTimings: false } } },
  test: unitTests(),
};

/** Every dependency is bundled, so the installed package needs no other. */
const commandLine: ViteUserConfig = {
  plugins: [assemblyScript(), solverFile(), licences().plugin, executable()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    outDir: 'bin',
    emitAssets: true,
    target: 'node20',
    rolldownOptions: {
      input: {
        'econ-order': 'src/cli/main.ts',
        'rule-thread': 'src/cli/ruleThread.ts',
        library: 'src/cli/library.ts',
      },
      output: { banner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : '') },
      checks: { bundlerTimings: false },
    },
  },
};

/** For tooling/run.js, which names its own entry. */
const script: ViteUserConfig = { plugins: [assemblyScript()], build: site.build };

export default defineConfig(({ isSsrBuild, mode }) =>
  mode === 'script' ? script : isSsrBuild ? commandLine : site,
);
