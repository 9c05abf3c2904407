// Text as it travels in a link's fragment: compressed with zlib, and in URL-safe Base64.
import { strFromU8, strToU8, Unzlib, zlibSync } from 'fflate';
import { InputError } from '../../core/inputError';
import { inflateWithinLimit } from '../bytes/inflate';
import { checkSize } from '../limits';

export const ANOTHER_VERSION =
  'This link was made by another version of Econ Order. Reload the page to update it.';

export function packed(text: string): string {
  const bytes = zlibSync(strToU8(text));
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The Adler-32 sum that ends a zlib stream. fflate writes it but does not check it. */
function adlerSum(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let i = 0; i < bytes.length; i++) {
    low = (low + bytes[i]) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

/** `what` names the text in a message. */
export function unpacked(base64: string, what: string): string {
  checkSize(base64.length, what);
  const damaged = new InputError(`${what} is damaged or cut short. Get a whole copy of it.`);
  if (/[^\w-]/.test(base64) || base64.length < 8 || base64.length % 4 === 1) throw damaged;
  const stream = strToU8(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), true);
  const bytes = inflateWithinLimit(stream, new Unzlib(), what);
  if (adlerSum(bytes) !== new DataView(stream.buffer).getUint32(stream.length - 4)) throw damaged;
  return strFromU8(bytes);
}
