// Tables that stand one under the other, with a column such as the year to tell them apart.
import { InputError } from '../../core/inputError';
import { rowsAsked, type List } from '../list/list';
import type { ReadOptions } from '../reading';
import { isYear } from '../text/moment';
import { quoted, someOf } from '../text/phrases';
import { shareOf, span } from '../text/sampling';
import { columnLetter } from '../sheet/address';
import { kindOf, type Grid } from '../sheet/grid';

export interface Stack {
  readonly column: number;
  /** The first table's first row, and the row after its last. */
  readonly start: number;
  readonly end: number;
}

/** Keys and labels stand in the first few columns, and two tables within this many rows. */
const KEY_COLUMNS = 6;
const MOST_ROWS = 10_000;
const MOST_TABLES = 500;
/** From year to year, a few sectors may come or go. */
const SAME_LABELS = 0.7;

/** The first stretch of rows from `top` on in which a column keeps one value. Merged captions have no figures beside them. */
function runFrom(grid: Grid, column: number, top: number): number[] {
  const last = Math.min(grid.height, top + MOST_ROWS);
  const hasFigure = (row: number): boolean =>
    grid.filled(row).some((at) => at > column && /^\W?\d/.test(grid.text(row, at)));
  const opens = (row: number): boolean =>
    grid.text(row, column) !== '' &&
    grid.text(row, column) === grid.text(row + 1, column) &&
    hasFigure(row) &&
    hasFigure(row + 1);
  let start = top;
  while (start < last && !opens(start)) start++;
  let end = start;
  while (end < last && grid.text(end, column) === grid.text(start, column)) end++;
  return span(start, end);
}

/** The column that changes where the labels beside it start again. Of several, the one that changes last. */
export function stackOf(grid: Grid): Stack | undefined {
  const columns = span(0, Math.min(grid.width - 2, KEY_COLUMNS));
  const stacks = columns.flatMap((column) => {
    const first = runFrom(grid, column, 0);
    const second = first.length > 0 ? runFrom(grid, column, first[first.length - 1] + 1) : [];
    // A number after the labels is an amount, unless it is a year.
    const key = grid.text(first[0], column);
    const sides = columns.filter((side) => side > column || kindOf(key) === 'text' || isYear(key));
    const again = sides.some((side) => {
      const labels = new Set(first.map((row) => grid.label(row, side)));
      const counting = [...labels].every((label, k) => label === String(k + 1));
      const named = counting || first.some((row) => grid.kind(row, side) === 'text');
      return (
        named && labels.size > 1 && shareOf(second, (row) => labels.has(grid.label(row, side))) >= SAME_LABELS
      );
    });
    const differs = key !== grid.text(second[0], column);
    return again && differs ? { column, start: first[0], end: first[0] + first.length } : [];
  });
  return stacks.sort((a, b) => b.end - a.end).at(0);
}

/** The values that a column keeps for so many rows, from `start` on. */
export function valuesOf(grid: Grid, column: number, start: number, rows = 2): string[] {
  const values = new Set<string>();
  for (let row = start; row < grid.height && values.size < MOST_TABLES; row++)
    if (grid.text(row, column) && grid.text(row, column) === grid.text(row + rows - 1, column))
      values.add(grid.label(row, column));
  return [...values];
}

/** The sheet with its headers, and below them only the rows that the user asked for. */
export function tableWhere(list: List, options: ReadOptions): Grid {
  const [{ grid }, asked] = [list, rowsAsked(list, options)];
  const start = Math.min(...asked.columns.map((column) => runFrom(grid, column, 0).at(0) ?? 1));
  let end = grid.height;
  while (end > 0 && !asked.has(end - 1)) end--;
  if (end > 0) return grid.only((row) => row < start || asked.has(row), end);
  const column = asked.columns[asked.columns.length - 1];
  const values = someOf(valuesOf(grid, column, start), quoted);
  throw new InputError(
    `No row has the values asked for. Choose others${values && `: column ${columnLetter(column)} has ${values}`}.`,
  );
}
