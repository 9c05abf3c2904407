import { isMostly, shareOf, span } from '../text/sampling';
import type { Grid } from './grid';

/** The share of the rows that must be longer than the header. Others may end in blanks. */
const LONGER_ROWS = 0.8;
/** The header is one of the first few rows with several cells, within so many of the top. */
const HEADER = { among: 3, within: 30 };
/** It is judged by twice as many rows as it has cells, and this many more. */
const SPARE_ROWS = 10;

/** R writes no cell above the row labels, which leaves each header one column too far to the left. */
function lacksCorner(grid: Grid, row: number): boolean {
  const header = grid.filled(row);
  const width = header.length;
  if (width < 2 || header[width - 1] !== width - 1) return false;
  const below = span(row + 1, Math.min(grid.height, row + 1 + 2 * width + SPARE_ROWS));
  const rows = below.filter((later) => grid.widthOf(later) > 1 && grid.text(later, 0) !== '');
  if (rows.length < 2 || !rows.some((later) => grid.text(later, width) !== '')) return false;
  if (shareOf(rows, (later) => grid.widthOf(later) > width) < LONGER_ROWS) return false;
  if (rows.some((later) => grid.text(later, width + 1) !== '')) return false;
  const labels = rows.map((later) => grid.label(later, 0));
  const known = new Set(labels);
  const names = header.map((column) => grid.label(row, column));
  const allText = header.every((column) => grid.kind(row, column) === 'text');
  const figures = isMostly(rows, (later) => grid.kind(later, 1) !== 'text');
  const repeated = known.has(names[0]) && isMostly(names, (name) => known.has(name));
  if (repeated && figures)
    return (
      allText ||
      (known.size === labels.length && rows.length >= width && width > 2) ||
      labels.join() === names.join()
    );
  const shortByOne = rows.every((later) => grid.widthOf(later) === grid.widthOf(row) + 1);
  const numbered = labels.every((label, i) => label === String(i + 1));
  return allText && shortByOne && (numbered || (figures && rows.length === width));
}

/** Gives a header its missing corner cell, and says so. */
export function mendCorner(grid: Grid): string[] {
  const wide = span(0, Math.min(grid.height, HEADER.within)).filter((row) => grid.filled(row).length > 1);
  const row = wide.slice(0, HEADER.among).find((candidate) => lacksCorner(grid, candidate));
  if (row === undefined) return [];
  grid.indent(row);
  return [`Row ${row + 1} has no corner cell, so it was moved one column to the right.`];
}
