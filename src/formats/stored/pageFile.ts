// The whole page as one HTML file: the built site's own files, each in a script element that no browser runs,
// and a loader (src/unpack/) that serves them. The page and the command line both write it with this.
import { strFromU8 } from 'fflate';
import type { Table } from '../../core/table';
import { toFragment } from './fragment';
import { packed } from './packedText';

/** What the file opens on. Its table and rule are written as in a link's fragment, but may be of any length. */
export interface Opening {
  readonly version: 1;
  readonly query: string;
  readonly table?: string;
  readonly rule?: string;
}

/** What the build leaves for this in page.json (see tooling/pageKit.ts). */
export interface Kit {
  /** index.html with its styles and the loader, up to where the body ends. */
  readonly shell: string;
  readonly paths: readonly string[];
}

export const KIT = 'page.json';

export const tablePart = (table: Table): string => toFragment(table);
export const rulePart = (text: string): string => `rule1.${packed(text)}`;

/** HTML would end the element early at the first two, and would change the others. */
const UNSAFE = /<\/script|<!--|[\r\0\ufffd]/i;

/** The licences and econ.dat stay as they are, for anyone to read. */
async function element(path: string, bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const text = /\.(txt|dat)$/.test(path) && new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  if (text && !UNSAFE.test(text)) return `<script type="text/plain" data-path="${path}">${text}</script>`;
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream('gzip'));
  const base64 = btoa(strFromU8(new Uint8Array(await new Response(stream).arrayBuffer()), true));
  return `<script type="application/gzip" data-path="${path}">${base64}</script>`;
}

/** `read` gives a file of the site. `more` names any that the build did not have. */
export async function pageFile(
  read: (path: string) => Promise<Uint8Array<ArrayBuffer>>,
  opening: Omit<Opening, 'version'>,
  more: readonly string[] = [],
): Promise<string> {
  const { shell, paths } = JSON.parse(new TextDecoder().decode(await read(KIT))) as Kit;
  // With the kit inside it, the file can write another.
  const all = [...new Set([...paths, ...more, KIT])];
  const elements = await Promise.all(all.map(async (path) => element(path, await read(path))));
  const json = JSON.stringify({ version: 1, ...opening } satisfies Opening).replaceAll('<', '\\u003c');
  // It comes last, so that the loader can tell a file that was cut short.
  const last = `<script type="application/json" id="opening">${json}</script>`;
  return [shell, ...elements, last, '</body>\n</html>\n'].join('\n');
}
