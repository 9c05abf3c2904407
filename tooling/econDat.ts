import type { Plugin } from 'vite';
import { findEconDat, type FoundTable } from '../src/cli/findEconDat.ts';

/** Puts econ.dat beside the page, unchanged, and tells the page whether it is there to ask for. */
export function econDat(): Plugin {
  let found: FoundTable | undefined;
  return {
    name: 'econ-dat',
    apply: (_, { isPreview, mode }) => !isPreview && mode !== 'test',
    async config({ root = process.cwd() }) {
      found = await findEconDat({ root, warn: console.warn });
      if (!found) console.warn('Going on without econ.dat: the page will open on the model economy.');
    },
    transformIndexHtml: () => (found ? [{ tag: 'meta', attrs: { name: 'econ.dat' }, injectTo: 'head' }] : []),
    configureServer({ middlewares }) {
      middlewares.use('/econ.dat', (_, response, next) => (found ? response.end(found.bytes) : next()));
    },
    generateBundle() {
      if (found) this.emitFile({ type: 'asset', fileName: 'econ.dat', source: found.bytes });
    },
  };
}
