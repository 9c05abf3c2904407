import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve } from './serve';

const folder = mkdtempSync(join(tmpdir(), 'econ-order-'));
const site = join(folder, 'site');
let server;

beforeAll(async () => {
  mkdirSync(site);
  writeFileSync(join(site, 'index.html'), 'the page');
  writeFileSync(join(site, 'solver.wasm'), 'code');
  writeFileSync(join(folder, 'outside.txt'), 'not for the web');
  server = await serve(site, 0);
});
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** fetch would tidy the path before sending it. */
async function ask(path) {
  const [response] = await once(
    get({ host: '127.0.0.1', port: server.address().port, path, agent: false }),
    'response',
  );
  return { status: response.statusCode, type: response.headers['content-type'], body: await text(response) };
}

test('serves the site on the loopback address alone', async () => {
  expect(server.address().address).toBe('127.0.0.1');
  expect(await ask('/?view=lab')).toMatchObject({ status: 200, body: 'the page' });
  expect(await ask('/solver.wasm')).toMatchObject({ status: 200, type: 'application/wasm' });
});

test.each([
  '/../outside.txt',
  '/%2e%2e/outside.txt',
  '/..%2foutside.txt',
  '/..\\outside.txt',
  encodeURI(`/${folder}/outside.txt`),
  '/%',
  '/%00',
  '/constructor',
])('has nothing at %s, and goes on serving', async (path) => {
  expect(await ask(path)).toMatchObject({ status: 404, body: '' });
  expect((await ask('/')).status).toBe(200);
});

test('says when the port is taken, or the page is not built', async () => {
  await expect(serve(site, server.address().port)).rejects.toThrow(/in use.*--port/);
  await expect(serve(folder, 0)).rejects.toThrow('npm run build');
});
