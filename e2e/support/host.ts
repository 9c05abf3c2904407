import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { filesUnder } from '../../tooling/offline';
import { test as base, siteFolder } from './page';

/** Contents by path. */
export type Files = Map<string, Buffer | string>;

const types = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export function builtSite(): Files {
  return new Map(filesUnder(siteFolder).map((path) => [path, readFileSync(join(siteFolder, path))]));
}

/** The site as a build leaves it that has not found the 1985 table (see tooling/econDat.test.ts). */
export function siteWithoutTable(): Files {
  const files = builtSite();
  files.delete('econ.dat');
  return files.set('index.html', String(files.get('index.html')).replace('<meta name="econ.dat">', ''));
}

/** The site as a later build would leave it: every script under a new name, and a page that says "next". */
export function nextRelease(): Files {
  const renamed = (text: string) => text.replace(/(-[\w-]{8})\.js\b/g, '$1-next.js');
  const files: Files = new Map();
  for (const [path, content] of builtSite())
    files.set(renamed(path), /\.(js|html)$/.test(path) ? renamed(String(content)) : content);
  const before = builtSite().get('index.html');
  const after = String(files.get('index.html')).replace('<html', '<html data-release="next"');
  const revision = (content) => createHash('md5').update(content).digest('hex');
  return files
    .set('index.html', after)
    .set('sw.js', String(files.get('sw.js')).replace(revision(before), revision(after)));
}

/** A static host on the loopback address, whose folders a test can replace and which it can switch off. */
async function startHost() {
  // The browser asks for this on a page that names no icon.
  const served: Files = new Map([['/favicon.ico', '']]);
  const requested: string[] = [];
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? '', 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
    requested.push(path);
    const type = types[extname(path)] ?? 'text/plain';
    // Without the browser's own cache, only the service worker can answer once the host is off.
    response.writeHead(served.has(path) ? 200 : 404, {
      'Content-Type': type,
      'Cache-Control': 'no-store',
      Vary: 'Origin',
    });
    response.end(served.get(path));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const published = new Map<string, Files>();

  return {
    requested,
    /** Replaces what a folder such as "/course/" holds, and returns its address. */
    publish(folder: string, files: Files) {
      for (const path of published.get(folder)?.keys() ?? []) served.delete(folder + path);
      for (const [path, content] of files) served.set(folder + path, content);
      published.set(folder, files);
      return origin + folder;
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export const test = base.extend<{ host: Awaited<ReturnType<typeof startHost>> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = await startHost();
    await use(host);
    host.stop();
  },
});
