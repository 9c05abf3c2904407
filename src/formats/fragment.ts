import { strFromU8, strToU8, Unzlib, zlibSync } from 'fflate';
import { InputError } from '../core/inputError';
import type { Table } from '../core/table';
import { inflateWithinLimit } from './inflate';
import { checkSize } from './limits';
import { LATEST_VERSION, readSavedTable, savedTableText, versionOf } from './savedTable';

/** A saved table, compressed and in URL-safe Base64. It goes after the #. */
export function toFragment(table: Table): string {
  const packed = zlibSync(strToU8(savedTableText(table)));
  const base64 = btoa(strFromU8(packed, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `table${versionOf(table)}.${base64}`;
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

export function fromFragment(fragment: string): Table {
  const what = "The link's table";
  const text = fragment.replace(/^#/, '');
  checkSize(text.length, what);
  const [prefix = '', version] = /^table(\d+)\./.exec(text) ?? [];
  if (Number(version) < 1 || Number(version) > LATEST_VERSION)
    throw new InputError(
      'This link was made by another version of Econ Order. Reload the page to update it.',
    );
  const damaged = new InputError(`${what} is damaged or cut short. Get a whole copy of it.`);
  const base64 = text.slice(prefix.length);
  if (!prefix || /[^\w-]/.test(base64) || base64.length < 8 || base64.length % 4 === 1) throw damaged;
  const packed = strToU8(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), true);
  const bytes = inflateWithinLimit(packed, new Unzlib(), what);
  if (adlerSum(bytes) !== new DataView(packed.buffer).getUint32(packed.length - 4)) throw damaged;
  return readSavedTable(strFromU8(bytes)).table;
}
