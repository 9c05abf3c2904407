import { someOf } from '../text/phrases';
import type { Sheet } from './grid';

/** A delimiter inside a cell that has no quotes pushes the rest of its row past the header's end. */
export function overlongRows(
  { grid, delimiter }: Sheet,
  header: number | undefined,
  rows: Iterable<number>,
): string {
  if (header === undefined || !delimiter) return '';
  const width = grid.widthOf(header);
  const long: number[] = [];
  let others = 0;
  for (const row of rows)
    if (grid.text(row, width) !== '') long.push(row + 1);
    else others++;
  const notice = `Some rows have more cells than the header, so theirs may be out of place: ${someOf(long, String)}. Put quotes around any cell that holds the delimiter.`;
  return long.length > 0 && others > 0 ? notice : '';
}
