import { Survey } from '../block/survey';
import { linesOfPairs } from '../block/block';
import { LabelLine, pairLabels } from '../block/pairLabels';
import { findTotals, passesForTotal } from '../block/totals';
import { notesOf, offering, type Draft } from '../draft/draft';
import { quoted, someOf } from '../text/phrases';
import { FEWEST, span } from '../text/sampling';
import { Grid } from '../sheet/grid';
import type { Records } from './records';

/** The shares of its diagonal and of all its cells that such a table lists, though it may leave out zeros. */
const LISTED = { diagonal: 0.7, cells: 0.6 };

/**
 * An input-output table in long form lists most pairs, sectors with themselves included, and among them totals,
 * final demand and value added. This keeps the sectors. It gives nothing for any other list.
 */
export function sectorsOfLongTable(draft: Draft, records: Records): Draft | undefined {
  const { labels } = draft;
  const n = labels.length;
  const listed = new Uint8Array(n * n);
  const [suppliers, users] = [new Set<number>(), new Set<number>()];
  records.from.forEach((from, row) => {
    if (from < 0) return;
    listed[from * n + records.to[row]] = 1;
    suppliers.add(from);
    users.add(records.to[row]);
  });
  const lineOf = (items: Set<number>): LabelLine =>
    new LabelLine(span(0, n).map((item) => [item, items.has(item) ? labels[item] : '']));
  const { pairs } = pairLabels(lineOf(suppliers), lineOf(users));
  const { rows, columns } = linesOfPairs(pairs);
  const cells = rows.reduce((sum, row) => sum + columns.filter((to) => listed[row * n + to]).length, 0);
  const diagonal = pairs.filter(({ row, column }) => listed[row * n + column]).length;
  const full = diagonal >= pairs.length * LISTED.diagonal && cells >= pairs.length ** 2 * LISTED.cells;
  if (pairs.length < FEWEST || !full) return undefined;

  const flows = new Float64Array(n * n);
  draft.entries((from, to, numeral) => (flows[from * n + to] += Number(numeral)));
  const grid = new Grid();
  grid.addRow(['', ...columns.map((column) => labels[column])]);
  for (const row of rows) grid.addRow([labels[row], ...columns.map((column) => flows[row * n + column])]);
  const survey = new Survey({ name: '', grid });
  const lines = span(1, pairs.length + 1);
  const [isTotalRow, isTotalColumn] = [survey.rows, survey.columns].map((axis) => {
    const sums = new Set(findTotals(axis, lines, lines).map(({ line }) => line));
    return (line: number): boolean => sums.has(line) || passesForTotal(axis, line, lines, lines);
  });
  const sectors = pairs.filter((_, k) => !isTotalRow(k + 1) || !isTotalColumn(k + 1));
  if (sectors.length === n || sectors.length < 2) return undefined;

  const asSupplier = new Map(sectors.map(({ row }, item) => [row, item]));
  const asUser = new Map(sectors.map(({ column }, item) => [column, item]));
  const others = labels.filter((_, item) => !asSupplier.has(item) && !asUser.has(item));
  const notice = offering(
    'This looks like an input-output table in long form, so only the sectors that both supply and use were kept.',
    { name: 'all items, totals too', options: { keepAll: true } },
  );
  const leftOut = [others.length > 0 && `Totals, and items on one side only: ${someOf(others, quoted)}.`];
  return {
    ...draft,
    notes: notesOf(draft.notes, notice, { leftOut }),
    labels: sectors.map(({ row }) => labels[row]),
    options: { ...draft.options, keepAll: false },
    entries: (add) =>
      draft.entries((from, to, numeral) => {
        const [a, b] = [asSupplier.get(from), asUser.get(to)];
        if (a !== undefined && b !== undefined) add(a, b, numeral);
      }),
  };
}
