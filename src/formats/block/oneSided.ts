import { quoted, someOf } from '../text/phrases';
import { span } from '../text/sampling';
import { ABSENT, linesOfPairs, type Pair } from './block';
import type { Axis, Survey } from './survey';
import { findTotals } from './totals';

/** With more lines than this for each pair, rows and columns are different things. */
const MOST_LINES_A_PAIR = 3;

const collator = new Intl.Collator('en', { numeric: true });
const ORDERS: readonly ((a: string, b: string) => boolean)[] = [
  (a, b) => a < b,
  (a, b) => collator.compare(a, b) < 0,
];

/**
 * A program that tabulates winners against losers gives no row to one who never won, and no column to one who
 * never lost. Such a table has sorted labels and nothing on its diagonal. For any other this gives nothing.
 */
export function withOneSided(
  survey: Survey,
  pairs: readonly Pair[],
  header: number,
  side: number,
): { sectors: Pair[]; notices: string[] } | undefined {
  if (pairs.some(({ row, column }) => survey.value(row, column) !== 0)) return undefined;
  const { grid } = survey;
  const all = {
    rows: survey.withNumbers('rows', header + 1),
    columns: survey.withNumbers('columns', side + 1),
  };
  const paired = linesOfPairs(pairs);
  if (Math.max(all.rows.length, all.columns.length) > MOST_LINES_A_PAIR * pairs.length) return undefined;
  const labelOf = (axis: Axis, line: number): string =>
    axis === 'rows' ? grid.label(line, side) : grid.label(header, line);
  const [rows, columns] = (['rows', 'columns'] as const).map((axis) => {
    const totals = findTotals(survey, axis, all[axis], all[axis === 'rows' ? 'columns' : 'rows']);
    const lines = all[axis].filter((line) => !totals.some((total) => total.line === line));
    const labels = lines.map((line) => labelOf(axis, line));
    const own = new Set(paired[axis]);
    const extra = lines.filter((line) => !own.has(line));
    const sorted = ORDERS.some((before) =>
      span(1, labels.length).every((k) => labels[k - 1] && before(labels[k - 1], labels[k])),
    );
    // Lines that all come after the block are more likely to be scores or ranks than items.
    const among = extra.some((line) => line < Math.max(...own));
    return {
      lines,
      extra,
      sorted,
      among,
      whole: lines.length === extra.length + own.size,
      names: extra.map((line) => labelOf(axis, line)),
    };
  });
  // An empty diagonal that runs straight through pairs its rows and columns, whatever they are called.
  if (
    rows.lines.length === columns.lines.length &&
    rows.lines.every((row, k) => survey.value(row, columns.lines[k]) === 0)
  )
    return undefined;
  if (![rows, columns].every(({ sorted, whole }) => sorted && whole) || !(rows.among || columns.among))
    return undefined;
  return {
    sectors: [
      ...[...pairs, ...rows.extra.map((row) => ({ row, column: ABSENT }))].sort((a, b) => a.row - b.row),
      ...columns.extra.map((column) => ({ row: ABSENT, column })),
    ],
    notices: [
      `Some items have only a row or only a column, and got zeros for the other: ${someOf([...rows.names, ...columns.names], quoted)}. Drop any that is not an item.`,
    ],
  };
}
