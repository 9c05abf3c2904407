import { readFileSync } from 'node:fs';
import type { ViteUserConfig } from 'vitest/config';
import { filesUnder } from './offline.ts';

/** Whether a test file changes what outlives it: the store, a module, a global or the clock. */
const leavesTraces = (path: string): boolean =>
  path.startsWith('src/state/') || /\bvi\.|testing\/workers/.test(readFileSync(path, 'utf8'));

/** Starting afresh costs more than most test files do, so those that leave no traces share their processes. */
export function unitTests(): ViteUserConfig['test'] {
  const files = ['src', 'tooling']
    .flatMap((folder) => filesUnder(folder).map((path) => `${folder}/${path}`))
    .filter((path) => path.endsWith('.test.ts'));
  return {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
    // Reading these would make each start of the command line four times as slow, and no test uses them.
    env: { NODE_EXTRA_CA_CERTS: '' },
    projects: [
      {
        extends: true,
        test: { name: 'shared', isolate: false, include: files.filter((path) => !leavesTraces(path)) },
      },
      { extends: true, test: { name: 'isolated', include: files.filter(leavesTraces) } },
    ],
  };
}
