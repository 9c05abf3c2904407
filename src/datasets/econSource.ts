import { InputError } from '../core/inputError.ts';

export interface Source {
  readonly url: string;
  readonly sha256: string;
  readonly timeoutMs: number;
}

/** A fixed commit of the GraphBase's sources, so that the bytes can be checked. */
export const econSource: Source = {
  url: 'https://raw.githubusercontent.com/ascherer/sgb/da6f944b5d5702ba1a6973b9edb411e08ae6afa9/econ.dat',
  sha256: '191916c847d7b39f95b363bb680f6dd9c7da38273428ad7fc284f328a45b86de',
  timeoutMs: 6000,
};

export const ALTERED_TABLE =
  'This econ.dat differs from the Stanford GraphBase’s, so its results may not be the published ones.';

/** The browser's own digest is withheld from a page that is served over plain HTTP. */
async function sha256(text: string): Promise<string> {
  const hashes = await import('@noble/hashes/sha2.js');
  const digest = hashes.sha256(new TextEncoder().encode(text));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Whether a copy says something else than the original. Its line ends do not matter. */
export async function isAltered(text: string, source = econSource): Promise<boolean> {
  return (await sha256(text.replace(/\r\n?/g, '\n'))) !== source.sha256;
}

/** Another way to the server than the usual one. A message about a failure ends with its note. */
export interface Route {
  readonly fetch: (
    url: string,
    options: { signal: AbortSignal },
  ) => Promise<Pick<Response, 'ok' | 'status' | 'text'>>;
  readonly note: string;
}

export async function downloadEconDat(
  { url, sha256: expected, timeoutMs }: Source = econSource,
  route?: Route,
): Promise<string> {
  const refuse = (cause: string): InputError =>
    new InputError(`Could not download econ.dat: ${cause}${route ? ` (${route.note})` : ''}.`);
  const signal = AbortSignal.timeout(timeoutMs);
  const unreachable = (): never => {
    throw refuse(
      signal.aborted ? `no answer came within ${timeoutMs / 1000} s` : 'the server cannot be reached',
    );
  };
  const response = await (route?.fetch ?? fetch)(url, { signal }).catch(unreachable);
  if (!response.ok) throw refuse(`the server answered ${response.status}`);
  const text = await response.text().catch(unreachable);
  if ((await sha256(text)) !== expected) throw refuse('what came does not have the right SHA-256 checksum');
  return text;
}
