import { EXPORT_CORNER } from '../writers/csvExport';
import { span } from '../text/sampling';
import type { Grid } from '../sheet/grid';
import { likeness } from '../sheet/offer';
import type { Block } from './block';

/** A matrix as `matrixCsv` wrote it. Nothing is guessed, so that no label or sum can mislead. */
export function exportedBlock(grid: Grid): Block | undefined {
  if (grid.cell(0, 0) !== EXPORT_CORNER) return undefined;
  const lines = span(1, grid.widthOf(0));
  const intact = lines.every(
    (line) => grid.widthOf(line) === grid.width && grid.cell(line, 0) === grid.cell(0, line),
  );
  const alone = grid.height <= grid.width + 1 && grid.filled(grid.width).length === 0;
  if (!intact || !alone || lines.length === 0) return undefined;
  return {
    rows: lines,
    columns: lines,
    paired: 'export',
    items: likeness.confirmed,
    header: 0,
    guesses: [],
    notices: [],
  };
}
