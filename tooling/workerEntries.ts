import type { Plugin } from 'vite';

/**
 * Keeps a worker's entry from exporting anything, so that code which it shares with its lazy chunks gets a chunk
 * of its own. WebKit evaluates an entry again when a chunk imports it: every job then runs twice, and every
 * class exists twice, which breaks `instanceof`. Vite overrides this option where it is given as a setting.
 */
export const workerEntries = (): Plugin => ({
  name: 'worker-entries',
  options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }),
});
