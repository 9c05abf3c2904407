import { shortened } from '../text/phrases';
import type { LineRole, Preview, PreviewLine } from '../reading';
import { columnLetter, type Range } from './address';
import { span } from '../text/sampling';
import type { Grid } from './grid';

/** The part that each row and column of a sheet played in a reading. */
export interface Marks {
  readonly range: Range;
  rowRole(row: number): LineRole;
  columnRole(column: number): LineRole;
}

/** All of up to `most` lines; of more, those near both ends of the sheet and both edges of what was read. */
function linesShown(count: number, most: number, edges: readonly number[]): number[] {
  if (count <= most) return span(0, count);
  const reach = Math.floor(most / 8);
  const near = [...edges, count].flatMap((edge) =>
    span(Math.max(0, edge - reach), Math.min(count, edge + reach)),
  );
  return [...new Set([...span(0, 3 * reach), ...near])].sort((a, b) => a - b);
}

export function previewOf(grid: Grid, marks?: Marks): Preview {
  const { top = 0, bottom = 0, left = 0, right = 0 } = marks?.range ?? {};
  const rows = linesShown(grid.height, 200, [top, bottom]).map((index): PreviewLine => ({
    index,
    name: String(index + 1),
    role: marks?.rowRole(index) ?? 'unused',
  }));
  const columns = linesShown(grid.width, 120, [left, right]).map((index): PreviewLine => ({
    index,
    name: columnLetter(index),
    role: marks?.columnRole(index) ?? 'unused',
  }));
  const cells = rows.map((row) =>
    columns.map((column) => shortened(grid.label(row.index, column.index), 60)),
  );
  return { height: grid.height, width: grid.width, rows, columns, cells };
}
