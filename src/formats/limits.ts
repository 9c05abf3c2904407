import { InputError } from '../core/inputError';
import { MAX_ITEMS } from '../core/table';
import { grouped } from './text/phrases';

export const MAX_BYTES = 50 * 2 ** 20;
/** Room for the largest matrix, and as much final demand again. */
export const MAX_COLUMNS = 2 * MAX_ITEMS;
/** A sheet with more rows than this, each with more cells than this, holds too many items. */
export const MAX_SIDE = MAX_ITEMS + 200;
export const MAX_CELLS = 20_000_000;

export function checkSize(bytes: number, what = 'The file'): void {
  if (bytes > MAX_BYTES)
    throw new InputError(`${what} is larger than the limit of 50 MB. Keep only the table that you need.`);
}

export function refuseItems(cause: string): never {
  throw new InputError(`${cause}, and the limit is ${grouped(MAX_ITEMS)} items. Merge or remove some items.`);
}

export function checkItems(n: number): void {
  if (n > MAX_ITEMS) refuseItems(`The table has ${grouped(n)} items`);
  if (n < 1) throw new InputError('The table has no items. Give at least one.');
}
