import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import type { Kit } from '../src/formats/stored/pageFile.ts';
import { filesUnder } from './offline.ts';
import { bundleScript } from './scriptText.ts';

const TYPES: Record<string, string> = { woff2: 'font/woff2', svg: 'image/svg+xml', png: 'image/png' };

/** Every style sheet, each after those of the chunks that its own imports, as on the site. */
function styleSheets(bundle: Rolldown.OutputBundle, entry: string): string[] {
  const [seen, sheets] = [new Set<string>(), new Set<string>()];
  const waiting = [entry];
  function visit(name: string): void {
    const chunk = bundle[name];
    if (seen.has(name) || chunk?.type !== 'chunk') return;
    seen.add(name);
    chunk.imports.forEach(visit);
    chunk.viteMetadata?.importedCss.forEach((sheet) => sheets.add(sheet));
    waiting.push(...chunk.dynamicImports);
  }
  for (const name of waiting) visit(name);
  return [...sheets];
}

/**
 * Writes page.json, from which formats/stored/pageFile.ts packs the built site into one HTML file. Packing
 * waits until someone asks, so the site holds no second copy of itself, and the build spends no time on it.
 */
export function pageKit(): Plugin {
  return {
    name: 'page-kit',
    writeBundle: {
      // The service worker's list of files is made after this.
      sequential: true,
      async handler({ dir = 'dist' }, bundle) {
        const read = (path: string, encoding: BufferEncoding = 'utf8'): string =>
          readFileSync(join(dir, path), encoding);
        const dataUrl = (path: string): string =>
          `data:${TYPES[path.replace(/.*\./, '')] ?? ''};base64,${read(path, 'base64')}`;

        const html = read('index.html');
        const [script, entry] = /<script type="module".*? src="\.\/(.+?)"><\/script>/.exec(html) ?? [];
        if (!script || !entry) throw new Error('index.html names no script for the one file to start.');
        const styles = styleSheets(bundle, entry)
          .map((sheet) => read(sheet))
          .join('')
          .replace(/url\(\.\/(.+?)\)/g, (_, name: string) => `url(${dataUrl(`assets/${name}`)})`);
        const { code } = await bundleScript('src/unpack/loader.ts');
        const shell = html
          .slice(0, html.lastIndexOf('</body>'))
          .replace(/\s*<link rel="(stylesheet|modulepreload)".*?>/g, '')
          .replace('./icon.svg', dataUrl('icon.svg'))
          .replace(script, () => `<style>${styles}</style>\n<script data-entry="${entry}">${code}</script>`);
        const paths = filesUnder(dir).filter((path) => /^assets\/.*(?<!\.css)$|\.(txt|dat)$/.test(path));
        writeFileSync(join(dir, 'page.json'), JSON.stringify({ shell, paths } satisfies Kit));
      },
    },
  };
}
