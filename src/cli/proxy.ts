import { InputError } from '../core/inputError.ts';
import type { Route } from '../datasets/econSource.ts';

/** The proxy that the environment names for an address, if any. Node's own fetch would ignore it. */
export async function routeTo(url: string, env: NodeJS.ProcessEnv): Promise<Route | undefined> {
  const name = url.startsWith('https:') ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const given = env[name.toLowerCase()] || env[name];
  if (!given) return undefined;
  // Many set-ups leave out the scheme.
  const proxy = given.includes('://') ? given : `http://${given}`;
  if (!URL.canParse(proxy) || !/^https?:/i.test(proxy))
    throw new InputError(`Could not download econ.dat: ${name} is not an address like http://HOST:PORT.`);

  const undici = await import('undici');
  const noProxy = env.no_proxy ?? env.NO_PROXY ?? '';
  const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy: proxy, httpsProxy: proxy, noProxy });
  return {
    fetch: (address, { signal }) => undici.fetch(address, { signal, dispatcher }),
    // The host alone, since the address may hold a password.
    note: `${name} names the proxy ${new URL(proxy).host}`,
  };
}
