import { InputError } from '../../core/inputError';
import { quoted, someOf } from '../text/phrases';
import { span } from '../text/sampling';

/** Rows and columns count from 0, and both ends belong to the range. */
export interface Range {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export function columnLetter(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetter(Math.floor(column / 26) - 1) + last;
}

export function columnOfLetter(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export const cellName = (row: number, column: number): string =>
  `Row ${row + 1}, column ${columnLetter(column)}`;

export const rangeName = ({ top, left, bottom, right }: Range): string =>
  `${columnLetter(left)}${top + 1}:${columnLetter(right)}${bottom + 1}`;

export function parseRange(text: string): Range {
  const match = /^([A-Z]{1,3})([1-9]\d{0,6}):([A-Z]{1,3})([1-9]\d{0,6})$/i.exec(text.replace(/[$\s]/g, ''));
  if (!match)
    throw new InputError(`${quoted(text)} is not a block. Give two opposite corners, such as C12:N23.`);
  const rows = [Number(match[2]) - 1, Number(match[4]) - 1];
  const columns = [columnOfLetter(match[1]), columnOfLetter(match[3])];
  return {
    top: Math.min(...rows),
    bottom: Math.max(...rows),
    left: Math.min(...columns),
    right: Math.max(...columns),
  };
}

/** Columns as the options name them: 'D:G', or 'B,D,F' where there are gaps. */
export function columnsName(columns: readonly number[]): string {
  const letters = columns.map(columnLetter);
  const unbroken = columns.length > 1 && columns.every((column, k) => column === columns[0] + k);
  return unbroken ? `${letters[0]}:${letters.at(-1)}` : letters.join();
}

export function columnsNamed(names: string, headers: readonly string[]): number[] {
  const columns = names.split(',').flatMap((part) => {
    const ends = headers.includes(part.trim()) ? [part] : part.split(':', 2);
    const [first, last = first] = ends.map((name) => columnNamed(name.trim(), headers));
    return first <= last ? span(first, last + 1) : span(last, first + 1).reverse();
  });
  return [...new Set(columns)];
}

/** The column that the user means by a header, a letter or a number from 1. */
export function columnNamed(name: string, headers: readonly string[]): number {
  const byHeader = headers.findIndex((header) => header.toLowerCase() === name.toLowerCase());
  const byLetter = /^[a-z]{1,3}$/i.test(name) ? columnOfLetter(name) : -1;
  // A capital letter comes first, because that is how the options in effect name a column.
  const ways = [
    name === name.toUpperCase() ? byLetter : -1,
    name ? byHeader : -1,
    byLetter,
    Number(name) - 1,
  ];
  const column = ways.find((way) => way in headers);
  if (column !== undefined) return column;
  const named = someOf(headers.filter(Boolean), quoted, 12);
  throw new InputError(
    `There is no column ${quoted(name)}. Give a letter from A to ${columnLetter(Math.max(0, headers.length - 1))}${named && ` or a header: ${named}`}.`,
  );
}
