import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport, type Plugin, type Rolldown } from 'vite';

const FILE = 'licences.txt';
const RULE = '='.repeat(78);

interface Manifest {
  readonly version: string;
  readonly license: string;
  readonly author?: string | { readonly name: string };
  readonly dependencies?: Record<string, string>;
}

const read = (...path: string[]): string =>
  readFileSync(join(...path), 'utf8')
    .replace(/\r\n?/g, '\n')
    .trim();
const manifestOf = (folder: string): Manifest => JSON.parse(read(folder, 'package.json')) as Manifest;
const folderOf = (name: string): string => join('node_modules', name);

/** The folders of the packages that a bundle takes code or files from. */
function packagesIn(bundle: Rolldown.OutputBundle): string[] {
  return Object.values(bundle)
    .flatMap((output) => (output.type === 'chunk' ? output.moduleIds : output.originalFileNames))
    .flatMap((path) => /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
}

/** The dev server has no bundle, so it lists the packages that the source names, and those that they need. */
function packagesInSource(): string[] {
  const names = new Set(
    readdirSync('src', { recursive: true, encoding: 'utf8' })
      .filter((path) => /\.(tsx?|css)$/.test(path) && !/^(cli|testing)\b|\.test\./.test(path))
      .flatMap((path) => [...read('src', path).matchAll(/(?:from |import\(|url\()'((?:@[\w-]+\/)?[\w-]+)/g)])
      .map(([, name]) => name),
  );
  for (const name of names)
    if (!existsSync(folderOf(name))) names.delete(name);
    else for (const needed in manifestOf(folderOf(name)).dependencies) names.add(needed);
  return [...names].map(folderOf);
}

/** A few packages ship no text, and only name their licence and author. */
function licenceIn(folder: string): string {
  const file = readdirSync(folder).find((name) => /^(licen[cs]e|copying)/i.test(name));
  if (file) return read(folder, file);
  const { author = 'its authors', license } = manifestOf(folder);
  const holder = typeof author === 'string' ? author : author.name;
  const ours = read('LICENSE');
  const terms = license === 'MIT' ? ours.slice(ours.indexOf('Permission')) : `Under the ${license} licence.`;
  return `Copyright (c) ${holder}\n\n${terms}`;
}

/** One section for each licence text, headed by the packages that share it. */
function packageSections(folders: Iterable<string>): string[] {
  const byText = new Map<string, Set<string>>();
  const nameOf = (folder: string): string => folder.replace(/.*node_modules./, '');
  for (const folder of [...folders].sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en'))) {
    const { version, license } = manifestOf(folder);
    const text = licenceIn(folder);
    byText.set(
      text,
      (byText.get(text) ?? new Set<string>()).add(`${nameOf(folder)} ${version} (${license})`),
    );
  }
  return [...byText].map(([text, names]) => section([...names].join('\n'), text));
}

const section = (heading: string, text: string): string => `${RULE}\n${heading}\n${RULE}\n\n${text}\n`;

async function licencesText(folders: Iterable<string>): Promise<string> {
  const { module } = await runnerImport<typeof import('../src/datasets/examples.ts')>(
    './src/datasets/examples.ts',
  );
  const credits = module.examples.flatMap(({ name, credit }) => (credit ? `${name}: ${credit}.` : []));
  const terms = 'econ.dat is not under the MIT licence. It may be copied freely, but not changed.';
  const sections = [
    section('Econ Order', read('LICENSE')),
    section('Data', [...credits, '', terms].join('\n')),
    ...packageSections(folders),
  ];
  // Many hosts name no encoding for a text file. The byte order mark does.
  return `\ufeff${sections.join('\n')}`;
}

/**
 * Writes licences.txt beside a bundle. Vite's own `build.license` misses workers and fonts. Workers are
 * bundled apart, and report through `inWorker`. `copied` names packages that get in by other ways.
 */
export function licences(copied: readonly string[] = []): { plugin: Plugin; inWorker: () => Plugin } {
  const folders = new Set(copied.map(folderOf));
  const note = (bundle: Rolldown.OutputBundle): void =>
    packagesIn(bundle).forEach((folder) => folders.add(folder));
  return {
    inWorker: () => ({ name: 'worker-licences', generateBundle: (_, bundle) => note(bundle) }),
    plugin: {
      name: 'licences',
      configureServer({ middlewares }) {
        middlewares.use(`/${FILE}`, (_, response, next) =>
          licencesText(packagesInSource()).then(
            (text) => response.setHeader('Content-Type', 'text/plain; charset=utf-8').end(text),
            next,
          ),
        );
      },
      async generateBundle(_, bundle) {
        note(bundle);
        this.emitFile({ type: 'asset', fileName: FILE, source: await licencesText(folders) });
      },
    },
  };
}
