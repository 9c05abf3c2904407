/** A file of the site as the one file holds it (see formats/stored/pageFile.ts). */
export interface Held {
  readonly text: string;
  /** If so, the text is Base64. */
  readonly gzipped: boolean;
}

export type Find = (path: string) => Promise<Held | undefined>;

/** Where the site's code believes itself to be. No such host can exist, and none is ever asked. */
const ROOT = 'https://econ-order.invalid/';

/** The path of the site's file that an address names, if it names one. */
export function pathOf(address: string | URL): string | undefined {
  const { href, pathname } = new URL(address, ROOT);
  return href.startsWith(ROOT) ? pathname.slice(1) : undefined;
}

/** An import of another chunk, as the build writes it. The hash in the name keeps other text from matching. */
export const IMPORT = /\b(from|import|import\()\s*["'`]\.\/([^"'`/]+-[\w-]{8}\.js)["'`]/g;
/** Vite's list of what to preload with a lazy chunk. Here there is nothing to fetch, and every style is in. */
const PRELOADS = /^const __vite__mapDeps=.*/m;

function responseOf({ text, gzipped }: Held, path: string): Response {
  const headers = {
    'Content-Type': path.endsWith('.wasm') ? 'application/wasm' : 'text/plain;charset=utf-8',
  };
  if (!gzipped) return new Response(text, { headers });
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip')), { headers });
}

export const blobUrl = (code: string): string =>
  URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

/** Makes `fetch` answer from the held files, and returns what imports a module from among them. */
export function serveSite(find: Find, urlOf = blobUrl): (path: string) => Promise<unknown> {
  const network = fetch;
  globalThis.fetch = async (input, options) => {
    const path = pathOf(input instanceof Request ? input.url : input);
    if (path === undefined) return network(input, options);
    const held = await find(path);
    return held ? responseOf(held, path) : new Response(null, { status: 404 });
  };

  /** A blob has no folder, so a module must name the blobs of those that it imports. */
  async function link(path: string): Promise<string> {
    const response = await fetch(path);
    if (!response.ok) throw new Error(`The file lacks ${path}`);
    const code = await response.text();
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const urls = new Map<string, string>();
    await Promise.all(
      [...code.matchAll(IMPORT)].map(async ([, how, name]) => {
        if (how !== 'import(') urls.set(name, await linked(folder + name));
      }),
    );
    const relinked = code
      .replace(PRELOADS, 'const __vite__mapDeps=()=>[];')
      .replace(IMPORT, (_, how: string, name: string) =>
        how === 'import(' ? `importHeld("${folder}${name}"` : `${how}"${urls.get(name)}"`,
      );
    return urlOf(`import.meta.url="${ROOT}${path}";${relinked}`);
  }

  const links = new Map<string, Promise<string>>();
  function linked(path: string): Promise<string> {
    const url = links.get(path) ?? link(path);
    links.set(path, url);
    return url;
  }

  const importHeld = async (path: string): Promise<unknown> => import(/* @vite-ignore */ await linked(path));
  Object.assign(globalThis, { importHeld });
  return importHeld;
}
