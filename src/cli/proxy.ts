import { InputError } from '../core/inputError.ts';
import type { Route } from '../datasets/econSource.ts';

/** Whether a list such as "localhost, .example.org:8080" has an address's host, or a domain above it. */
function isExempt({ hostname, port, protocol }: URL, list: string): boolean {
  const ownPort = port || (protocol === 'https:' ? '443' : '80');
  return list.split(/[\s,]+/).some((entry) => {
    const [, domain, only = ownPort] = /^\*?\.?(.+?)(?::(\d+))?$/.exec(entry.toLowerCase()) ?? [];
    return entry === '*' || (only === ownPort && `.${hostname}`.endsWith(`.${domain}`));
  });
}

/** A name or password should have its signs escaped, but is often written as it is. */
function escaped(secret: string): string {
  try {
    return encodeURIComponent(decodeURIComponent(secret));
  } catch {
    return encodeURIComponent(secret);
  }
}

/** The proxy that the environment names for an address, if any. Node's own fetch would ignore it. */
export async function routeTo(url: string, env: NodeJS.ProcessEnv): Promise<Route | undefined> {
  const name = url.startsWith('https:') ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const given = env[name.toLowerCase()] || env[name];
  const noProxy = env.no_proxy || env.NO_PROXY || '';
  if (!given || isExempt(new URL(url), noProxy)) return undefined;
  // Many set-ups leave out the scheme.
  const [, scheme = 'http', login, host] = /^(?:(\w+):\/\/)?(?:(.*)@)?(.*)$/s.exec(given.trim()) ?? [];
  const secrets = login?.split(/:(.*)/s, 2).map(escaped).join(':');
  const proxy = `${scheme}://${secrets ? `${secrets}@` : ''}${host}`;
  const refusal = `Could not download econ.dat: ${name}`;
  if (/^socks/i.test(scheme))
    throw new InputError(
      `${refusal} names a SOCKS proxy, which is not supported. Name an HTTP proxy, or list ${new URL(url).hostname} in NO_PROXY.`,
    );
  if (!URL.canParse(proxy) || !/^https?$/i.test(scheme))
    throw new InputError(`${refusal} is not an address like http://HOST:PORT.`);

  const undici = await import('undici');
  // The list is passed on for the hosts that a redirect may lead to.
  const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy: proxy, httpsProxy: proxy, noProxy });
  return {
    fetch: (address, { signal }) => undici.fetch(address, { signal, dispatcher }),
    // The host alone, since the address may hold a password.
    note: `${name} names the proxy ${new URL(proxy).host}`,
  };
}
