import type { ReadOptions } from '../reading';
import { columnNamed } from './address';
import type { Grid } from './grid';

/** Whether a row has the values that the user asked for. */
export function rowFilter(
  grid: Grid,
  headers: readonly string[],
  { where = [] }: ReadOptions,
): (row: number) => boolean {
  const conditions = where.map(({ column, value }) => ({
    column: columnNamed(column, headers),
    value: value.trim(),
  }));
  return (row) => conditions.every(({ column, value }) => grid.label(row, column) === value);
}
