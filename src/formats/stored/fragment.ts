import { InputError } from '../../core/inputError';
import type { Table } from '../../core/table';
import { ANOTHER_VERSION, packed, unpacked } from './packedText';
import { LATEST_VERSION, readSavedTable, savedTableText, versionOf } from './savedTable';

/** A saved table, packed. It goes after the #. */
export const toFragment = (table: Table): string =>
  `table${versionOf(table)}.${packed(savedTableText(table))}`;

export function fromFragment(fragment: string): Table {
  const text = fragment.replace(/^#/, '');
  const [prefix, version] = /^table(\d+)\./.exec(text) ?? [];
  if (Number(version) < 1 || Number(version) > LATEST_VERSION) throw new InputError(ANOTHER_VERSION);
  return readSavedTable(unpacked(prefix ? text.slice(prefix.length) : '', "The link's table")).table;
}
