import { someOf } from '../text/phrases';
import type { Grid } from './grid';

/** A delimiter inside a cell that has no quotes pushes the rest of its row past the header's end. */
export function overlongRows(grid: Grid, header: number | undefined, rows: Iterable<number>): string[] {
  if (header === undefined) return [];
  const width = grid.widthOf(header);
  const long: number[] = [];
  let others = 0;
  for (const row of rows)
    if (grid.widthOf(row) > width && grid.text(row, width) !== '') long.push(row + 1);
    else others++;
  if (long.length === 0 || others === 0) return [];
  return [
    `Some rows have more cells than the header, so theirs may be out of place: ${someOf(long, String)}. Put quotes around any cell that holds the delimiter.`,
  ];
}
