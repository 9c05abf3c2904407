import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { madeUpEconDat } from '../testing/madeUpEconDat';
import { findEconDat } from './findEconDat';

const text = madeUpEconDat();
const sha256 = createHash('sha256').update(text).digest('hex');
let requests, folder, root;

const mock = createServer((request, response) => {
  requests++;
  if (request.url === '/right') response.end(text);
  else if (request.url === '/wrong') response.end(text.replace('Trade 7:', 'Trade seven:'));
  else if (request.url === '/stalls') response.write(text.slice(0, 100));
  else if (request.url !== '/hangs') response.writeHead(404).end();
});
beforeAll(() => once(mock.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => {
  mock.closeAllConnections();
  mock.close();
});
beforeEach(() => {
  requests = 0;
  folder = mkdtempSync(join(tmpdir(), 'econ-order-'));
  root = join(folder, 'package');
});
afterEach(() => rmSync(folder, { recursive: true }));

async function hunt(path, env = {}, timeoutMs = 20_000, scheme = 'http') {
  const warnings = [];
  const source = { url: `${scheme}://127.0.0.1:${mock.address().port}${path}`, sha256, timeoutMs };
  const found = await findEconDat({
    root,
    env,
    source,
    systemCopy: join(folder, 'system.dat'),
    warn: (line) => warnings.push(line),
  });
  return { text: found && Buffer.from(found.bytes).toString(), warnings: warnings.join('\n') };
}

function put(path, content) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
  return join(folder, path);
}

test('downloads the table once, and keeps it unchanged', async () => {
  expect(await hunt('/right')).toEqual({ text, warnings: '' });
  expect(readFileSync(join(root, '.cache/econ.dat'), 'utf8')).toBe(text);
  expect(await hunt('/right')).toEqual({ text, warnings: '' });
  expect(requests).toBe(1);
});

test.each([
  ['/missing', 'answered 404', 20_000],
  ['/wrong', 'SHA-256', 20_000],
  ['/hangs', 'no answer came within 0.2 s', 200],
  ['/stalls', 'no answer came within 0.2 s', 200],
])('a download from %s gives nothing, says why, and leaves no file', async (path, cause, timeoutMs) => {
  expect(await hunt(path, {}, timeoutMs)).toEqual({
    text: undefined,
    warnings: expect.stringContaining(cause),
  });
  expect(existsSync(join(root, '.cache'))).toBe(false);
});

const places = ['package/dist/econ.dat', 'package/.cache/econ.dat', 'shared/data/econ.dat', 'system.dat'];

test.each(places.map((place, i) => [place, places.slice(0, i)]))(
  'finds %s, after passing over damaged copies in the places before it',
  async (place, before) => {
    for (const other of places) put(other, other === place ? text : 'damaged');
    const found = await hunt('/right');
    expect(found.text).toBe(text);
    expect(found.warnings.split('\n').filter(Boolean)).toEqual(
      before.map((other) => expect.stringContaining(join(other))),
    );
    expect(requests).toBe(0);
  },
);

test('with ECON_DAT set, nowhere else is tried', async () => {
  put(places[0], text);
  expect(await hunt('/right', { ECON_DAT: join(folder, 'absent') })).toEqual({
    text: undefined,
    warnings: expect.stringContaining('no such file'),
  });
  expect(requests).toBe(0);
});

test('an altered table is used only when ECON_DAT names it, and with a warning', async () => {
  const altered = text.replace('0,2,4', '0,3,4');
  const path = put(places[0], altered);
  expect(await hunt('/right', { ECON_DAT: path })).toEqual({
    text: altered,
    warnings: expect.stringContaining('differs'),
  });
  expect((await hunt('/right')).text).toBe(text);
});

test('ECON_ORDER_OFFLINE=1 downloads nothing', async () => {
  expect((await hunt('/right', { ECON_ORDER_OFFLINE: '1' })).text).toBeUndefined();
  expect(requests).toBe(0);
});

describe('behind a proxy', () => {
  let tunnels, address;
  /** Lets only those through who give a password, and only to the mock. */
  const proxy = createServer().on('connect', ({ url, headers }, client) => {
    tunnels.push(url);
    client.on('error', () => client.destroy());
    if (
      !['secret', '100%', 'a#b/c@d:%zz'].some(
        (password) => headers['proxy-authorization'] === `Basic ${btoa(`ann:${password}`)}`,
      )
    )
      return client.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    const server = connect(mock.address().port, '127.0.0.1').on('error', () => client.destroy());
    client.pipe(server).pipe(client);
  });
  beforeAll(async () => {
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    address = `127.0.0.1:${proxy.address().port}`;
  });
  afterAll(() => proxy.close());
  beforeEach(() => void (tunnels = []));

  test('the download goes through it', async () => {
    expect(await hunt('/right', { http_proxy: `ann:secret@${address}` })).toEqual({ text, warnings: '' });
    expect(tunnels).toEqual([`127.0.0.1:${mock.address().port}`]);
  });

  test('HTTPS_PROXY serves an HTTPS address, and a refusal names the proxy but no password', async () => {
    const { warnings } = await hunt(
      '/right',
      { HTTPS_PROXY: `http://ann:wrong@${address}` },
      20_000,
      'https',
    );
    expect(tunnels).toEqual([`127.0.0.1:${mock.address().port}`]);
    expect(warnings).toContain(`HTTPS_PROXY names the proxy ${address}`);
    expect(warnings).not.toContain('wrong');
  });

  test.each(['100%', '100%25', 'a#b/c@d:%zz'])('the password may be written %s', async (password) => {
    expect(await hunt('/right', { HTTP_PROXY: `http://ann:${password}@${address}` })).toEqual({
      text,
      warnings: '',
    });
  });

  test.each([
    ['http', { NO_PROXY: '127.0.0.1' }],
    ['http', { no_proxy: '', NO_PROXY: 'localhost, 127.0.0.1' }],
    ['socks5', { NO_PROXY: '127.0.0.1' }],
    ['socks5h', { no_proxy: '*' }],
  ])('a host is exempt from a %s proxy by %j', async (scheme, exempt) => {
    expect((await hunt('/right', { HTTP_PROXY: `${scheme}://${address}`, ...exempt })).text).toBe(text);
    expect(tunnels).toEqual([]);
  });

  test('a SOCKS proxy is refused as such for any other host or port', async () => {
    const { warnings } = await hunt('/right', {
      HTTP_PROXY: `socks5://${address}`,
      NO_PROXY: '27.0.0.1,127.0.0.1:1',
    });
    expect(warnings).toContain('names a SOCKS proxy');
  });

  test('an address that is none is named', async () => {
    expect((await hunt('/right', { HTTP_PROXY: 'not a proxy' })).warnings).toContain('HTTP_PROXY is not an');
  });
});
