// Items that have only a row or only a column: prey that eats nothing, or a player who never won.
import { notesOf } from '../draft/draft';
import type { Choice } from '../reading';
import { quoted, someOf } from '../text/phrases';
import { ascending, isMostly, shareOf, span, spread } from '../text/sampling';
import { ABSENT, addressOf, choiceOf, linesOfPairs, rangeOf, type Lines, type Pair } from './block';
import type { Labels, Sectors } from './sectors';
import type { Axis, Survey } from './survey';
import { findTotals, passesForTotal } from './totals';

/** With more lines than this for each pair, rows and columns are different things. */
const MOST_LINES_A_PAIR = 3;

/** The share of empty cells from which a table is sparse, and how many rows tell it. */
const [SPARSE, PROBES] = [1 / 3, 20];

const collator = new Intl.Collator('en', { numeric: true });
const ORDERS: readonly ((a: string, b: string) => boolean)[] = [
  (a, b) => a < b,
  (a, b) => collator.compare(a, b) < 0,
];

export const allItemsIn = (block: string): Choice => ({
  name: `all the items in ${block}`,
  options: { block, keepAll: true },
});

/** The rows of a rectangle, and its columns, that are in no pair and are no totals. */
export function unpairedIn(survey: Survey, pairs: readonly Pair[], { rows, columns }: Lines): Lines {
  const unpaired = (axis: Axis, lines: readonly number[], across: readonly number[]): number[] => {
    const own = pairs.map(axis.lineOf);
    if (lines.length === own.length) return [];
    const taken = new Set([...own, ...findTotals(axis, lines, across).map(({ line }) => line)]);
    return lines.filter((line) => !taken.has(line) && !passesForTotal(axis, line, own, across));
  };
  return { rows: unpaired(survey.rows, rows, columns), columns: unpaired(survey.columns, columns, rows) };
}

function namesOf({ grid }: Survey, { rows, columns }: Lines, { header, side }: Labels): string {
  const names = [...rows.map((row) => grid.label(row, side)), ...columns.map((at) => grid.label(header, at))];
  return someOf(names, quoted);
}

export function withOneSided(survey: Survey, pairs: readonly Pair[], extra: Lines, labels: Labels): Sectors {
  const names = namesOf(survey, extra, labels);
  const notice = `Some items have only a row or only a column, and got zeros for the other: ${names}. Drop any that is not an item.`;
  const sectors = [
    ...[...pairs, ...extra.rows.map((row) => ({ row, column: ABSENT }))].sort((a, b) => a.row - b.row),
    ...extra.columns.map((column) => ({ row: ABSENT, column })),
  ];
  return { sectors, notices: [names !== '' && notice] };
}

/** The lines among and beside some pairs' that have numbers and a label of their own, and the pairs' too. */
function linesAround(axis: Axis, pairs: readonly Pair[], labelsAt: number, first: number): number[] {
  const own = new Set(pairs.map(axis.lineOf));
  const known = new Set([...own].map((line) => axis.label(line, labelsAt))).add('');
  const isNew = (line: number): boolean =>
    line > first && axis.census[line]?.number > 0 && !known.has(axis.label(line, labelsAt));
  let [start, end] = [Math.min(...own), Math.max(...own) + 1];
  while (isNew(start - 1)) start--;
  while (isNew(end)) end++;
  return span(start, end).filter((line) => own.has(line) || isNew(line));
}

function isTabulated(axis: Axis, lines: readonly number[], labelsAt: number, pairs: number): boolean {
  const names = lines.map((line) => axis.label(line, labelsAt));
  const sorted = ORDERS.some((before) => names.every((name, k) => k === 0 || before(names[k - 1], name)));
  return sorted && lines.length <= MOST_LINES_A_PAIR * pairs;
}

/**
 * Sectors supply themselves, and what stands beside them is final demand or value added. In other tables such lines
 * may be items. They are kept where sorted labels show that a program has tabulated them, and are offered otherwise.
 */
export function besideSectors(survey: Survey, matched: Pair[], found: Sectors, labels: Labels): Sectors {
  const { header, side, exact } = labels;
  const { apart = [], unlike = [] } = found;
  const sectors = found.sectors.filter((pair) => !unlike.includes(pair));
  const pairs = [...new Set([...matched, ...sectors])];
  const allRows = linesAround(survey.rows, pairs, side, header);
  const allColumns = linesAround(survey.columns, pairs, header, side);
  const extra = unpairedIn(survey, pairs, { rows: allRows, columns: allColumns });
  const kept = linesOfPairs([...sectors, ...apart]);
  const withMore = (more: Lines): Lines => ({
    rows: ascending([...kept.rows, ...more.rows]),
    columns: ascending([...kept.columns, ...more.columns]),
  });
  const { rows, columns } = withMore(extra);
  const { top, bottom, left, right } = rangeOf(linesOfPairs(found.sectors));
  const isEmpty = (row: number, column: number): boolean => survey.value(row, column) === 0;
  const hollow = !isMostly(kept.rows, (row, k) => !isEmpty(row, kept.columns[k]));
  const early = extra.rows[0] < bottom || extra.columns[0] < right;
  // An empty diagonal that runs straight through pairs its rows and columns, whatever they are called.
  const straight = rows.length === columns.length && rows.every((row, k) => isEmpty(row, columns[k]));
  const tabulated =
    isTabulated(survey.rows, rows, side, pairs.length) &&
    isTabulated(survey.columns, columns, header, pairs.length);
  if (exact && hollow && early && tabulated && !straight)
    return withOneSided(survey, [...sectors, ...apart], extra, labels);

  // Economies have more on both sides, and are dense or have totals. Some leave out their diagonal.
  const framed = !early && extra.rows.length > 0 && extra.columns.length > 0;
  const summed = allRows.length > rows.length && allColumns.length > columns.length;
  const cells = spread(kept.rows, PROBES).flatMap((row) => kept.columns.map((at) => isEmpty(row, at)));
  const sparse = shareOf(cells, Boolean) > SPARSE;
  const open = hollow ? !(framed && summed) : !found.closed && (early || (!framed && sparse));
  // A cross table's ranks and points have no gaps.
  const mayBeItem = (column: number): boolean =>
    extra.columns.length === 1 || kept.rows.some((row) => isEmpty(row, column));
  const doubtful = {
    rows: extra.rows.filter((row) => (row > top && row < bottom) || open),
    columns: extra.columns.filter((at) => (at > left && at < right) || (open && mayBeItem(at))),
  };
  const block = addressOf(withMore(doubtful));
  const lost = (axis: 'rows' | 'columns'): number[] =>
    doubtful[axis].filter((line) => !linesOfPairs(unlike)[axis].includes(line));
  const oneSided = namesOf(survey, { rows: lost('rows'), columns: lost('columns') }, labels);
  const far = namesOf(survey, { ...linesOfPairs(apart), columns: [] }, labels);
  const gapless = bottom - top + 2 === rows.length && right - left + 2 === columns.length;
  const oneMore = gapless && extra.rows[0] === bottom + 1 && extra.columns[0] === right + 1;
  const notices = [
    oneSided &&
      `Ambiguous: these have only a row or only a column, and were left out: ${oneSided}. If they are items, keep all of the block ${block}.`,
    far && `Left out, though both a row and a column, for standing apart from the block: ${far}.`,
    oneMore &&
      `The last row and the last column, ${namesOf(survey, extra, labels)}, were left out because their labels differ. If they are one item, choose the block.`,
  ];
  const choices = [
    (oneSided + far !== '' || (open && unlike.length > 0)) && allItemsIn(block),
    oneMore && choiceOf({ rows, columns }),
  ];
  return { ...found, scattered: found.scattered && !hollow, ...notesOf(found, { notices, choices }) };
}
