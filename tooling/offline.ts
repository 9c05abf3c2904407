import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Plugin } from 'vite';
import { bundleScript } from './scriptText.ts';

/** The libraries inside sw.js, which is bundled after the site. */
export const serviceWorkerPackages = ['core', 'precaching', 'routing', 'strategies'].map(
  (part) => `workbox-${part}`,
);

/** The paths of all files under a folder, as they stand in an address. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll(sep, '/'))
    .sort();
}

/** Writes sw.js: src/workers/serviceWorker.ts, with the list of the files that the build has just written. */
export function offline(): Plugin {
  return {
    name: 'offline',
    async writeBundle({ dir = 'dist' }) {
      const hashOf = (path: string): string =>
        createHash('md5')
          .update(readFileSync(join(dir, path)))
          .digest('hex');
      const files = filesUnder(dir)
        .filter((url) => url !== 'sw.js')
        .map((url) => ({ url, revision: url.startsWith('assets/') ? null : hashOf(url) }));
      const { code } = await bundleScript('src/workers/serviceWorker.ts', { __SITE_FILES__: files });
      writeFileSync(join(dir, 'sw.js'), code);
    },
  };
}
