import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { renderANSI } from 'uqr';
import { InputError, messageOf } from '../core/inputError';

const urlOf = (address: string, port: number): string =>
  `http://${isIPv6(address) ? `[${address}]` : address}:${port}/`;

/** Adapters of containers, virtual machines and tunnels, which the room is unlikely to reach. */
const VIRTUAL = /^(docker|br-|bridge|veth|virbr|vmnet|vbox|u?tun|tap|wg|tailscale)|virtual|vmware/i;

/** Where other computers can reach a server, the likeliest first. */
function roomUrls({ address, port }: AddressInfo, adapters = networkInterfaces): string[] {
  if (/^(127\.|::1$)/.test(address)) return [];
  if (address !== '0.0.0.0' && address !== '::') return [urlOf(address, port)];
  return Object.entries(adapters())
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses = []]) => addresses)
    .filter((one) => one.family === 'IPv4' && !one.internal && !one.address.startsWith('169.254.'))
    .map((one) => urlOf(one.address, port));
}

/** What to tell the user once a server listens. */
export function whereServed(server: Pick<Server, 'address'>, adapters = networkInterfaces): string {
  const bound = server.address() as AddressInfo;
  const [room, ...others] = roomUrls(bound, adapters);
  const everywhere = bound.address === '0.0.0.0' || bound.address === '::';
  const url = room ?? urlOf(everywhere ? '127.0.0.1' : bound.address, bound.port);
  const lines = [`Econ Order is at ${url} (Ctrl-C stops it)`];
  if (others.length > 0) lines.push(`If the room cannot reach that, open ${others.join(' or ')}`);
  if (room) lines.push('Anyone on this network can open it, if the firewall allows.');
  else if (everywhere) lines.push('This computer is on no network, so no one else can open it yet.');
  if (room && process.stdout.isTTY) lines.push(renderANSI(room, { border: 2 }));
  return `${lines.join('\n')}\n`;
}

function refusal(error: NodeJS.ErrnoException, host: string, port: number): InputError {
  if (error.code === 'EADDRNOTAVAIL' || error.syscall === 'getaddrinfo')
    return new InputError(
      `Cannot serve on "${host}": it is not an address of this computer. --host 0.0.0.0 serves on all of them.`,
    );
  const cause = error.code === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
  return new InputError(`Cannot serve on port ${port}: ${cause}. Choose another with --port N.`);
}

/** Serves a folder. Port 0 takes any free one. */
export async function serve(folder: string, port: number, host = '127.0.0.1'): Promise<Server> {
  // To Node, no address means every address.
  if (host.trim() === '') throw new InputError('--host needs an address, such as 0.0.0.0.');
  if (!existsSync(join(folder, 'index.html')))
    throw new InputError(`The page is not built: ${folder} has no index.html. Run "npm run build".`);
  // sirv lists the folder once and answers only from that list, so no URL can name a file outside it.
  const files = sirv(folder, {
    etag: true,
    setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache'),
  });
  const server = createServer((request, response) => {
    // A page opened as localhost asks for this, so that its links and QR code work for the room.
    const room = request.method === 'HEAD' && roomUrls(server.address() as AddressInfo).at(0);
    if (room) response.setHeader('Room-Address', room);
    files(request, response);
  }).listen(port, host.replace(/^\[(.*)\]$/, '$1'));
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw refusal(error, host, port);
  });
  return server;
}
