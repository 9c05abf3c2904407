import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve, whereServed } from './serve';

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

test('refuses an empty address, which would mean every one', () =>
  expect(serve(site, 0, ' ')).rejects.toThrow('--host needs an address'));

test('names the addresses that a room can reach, the likeliest first', () => {
  const ipv4 = (address, internal = false) => ({ family: 'IPv4', address, internal });
  const adapters = {
    lo: [ipv4('127.0.0.1', true)],
    docker0: [ipv4('172.17.0.1')],
    eth0: [ipv4('169.254.3.4')],
    wlan0: [{ family: 'IPv6', address: 'fe80::1' }, ipv4('192.168.1.20')],
  };
  const said = (address, known = adapters) =>
    whereServed({ address: () => ({ address, port: 80 }) }, () => known);
  expect(said('0.0.0.0').match(/http\S+/g)).toEqual(['http://192.168.1.20:80/', 'http://172.17.0.1:80/']);
  expect(said('10.0.0.7')).toMatch(/at http:\/\/10.0.0.7:80\/.*Anyone on this network/s);
  expect(said('::1')).toBe('Econ Order is at http://[::1]:80/ (Ctrl-C stops it)\n');
  expect(said('0.0.0.0', { lo: adapters.lo })).toMatch(/127.0.0.1.*on no network/s);
});

test('tells a page the room’s address only where it listens beyond loopback', async () => {
  const bound = server.address();
  const room = async () =>
    (await fetch(`http://127.0.0.1:${bound.port}/`, { method: 'HEAD' })).headers.get('Room-Address');
  expect(await room()).toBeNull();
  server.address = () => ({ ...bound, address: '192.168.1.20' });
  expect(await room()).toBe(`http://192.168.1.20:${bound.port}/`);
  delete server.address;
});
