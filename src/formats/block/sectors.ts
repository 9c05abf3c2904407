import { quoted, someOf } from '../text/phrases';
import { FEWEST, isMostly } from '../text/sampling';
import { linesOfPairs, rangeOf, type Pair } from './block';
import { areAlike } from './labelKeys';
import { firstMisnamed, lastMisnamed, withNearMisses, type Labels } from './misnamed';
import type { Axis, Survey } from './survey';
import { balancedCount, findTotals, isMargin, passesForTotal, type Total } from './totals';

export interface Sectors {
  readonly sectors: Pair[];
  readonly notices: string[];
  /** Whether a total adds them up. */
  readonly closed?: boolean;
  /** Whether they are a few agreeing labels among others, as products and industries have. */
  readonly scattered?: boolean;
}

/** With more unpaired rows than this among them for each sector, and labels that differ, a block is scattered. */
const MOST_UNPAIRED = 0.25;
/** Final demand and value added take no more lines than this, so a total's parts are sought no farther. */
const MOST_BEYOND = 100;

const AXES: readonly Axis[] = ['rows', 'columns'];
const lineOf = (pair: Pair, axis: Axis): number => (axis === 'rows' ? pair.row : pair.column);
const between = (survey: Survey, axis: Axis, a: Pair, b: Pair): number[] =>
  survey.withNumbers(axis, lineOf(a, axis) + 1, lineOf(b, axis));

function totalsAround(survey: Survey, pairs: readonly Pair[], axis: Axis): Total[] {
  const lines = linesOfPairs(pairs);
  const own = lines[axis];
  // A total that comes first may add up final demand or value added too, and these lie beyond the block.
  const beyond = survey.withNumbers(axis, Math.max(...own) + 1).slice(0, MOST_BEYOND);
  const among = new Set([...own, ...survey.withNumbers(axis, Math.min(...own), Math.max(...own)), ...beyond]);
  const ascending = (numbers: Iterable<number>): number[] => [...numbers].sort((a, b) => a - b);
  return findTotals(survey, axis, ascending(among), ascending(lines[axis === 'rows' ? 'columns' : 'rows']));
}

/** Unmatched rows and columns, as many of each, that lie between the same two sectors. */
function bridges(
  survey: Survey,
  pairs: readonly Pair[],
  isTotal: (line: number, axis: Axis) => boolean,
): Pair[] {
  const taken = new Set(pairs.map(({ column }) => column));
  return pairs.slice(1).flatMap((pair, k) => {
    const [rows, columns] = AXES.map((axis) => between(survey, axis, pairs[k], pair));
    const plain =
      !rows.some((row) => isTotal(row, 'rows')) &&
      !columns.some((column) => isTotal(column, 'columns') || taken.has(column));
    const short = rows.length <= Math.min(k + 1, pairs.length - k - 1);
    return plain && short && rows.length === columns.length
      ? rows.map((row, i) => ({ row, column: columns[i] }))
      : [];
  });
}

/** Drops from both ends any few pairs that stand farther from the rest than they are many. */
function withoutStrays(
  survey: Survey,
  pairs: readonly Pair[],
  axis: Axis,
  isTotal: (line: number, axis: Axis) => boolean,
): Pair[] {
  const sorted = pairs.toSorted((a, b) => lineOf(a, axis) - lineOf(b, axis));
  const gaps = sorted
    .slice(1)
    .map((pair, k) => between(survey, axis, sorted[k], pair).filter((line) => !isTotal(line, axis)).length);
  // Where every figure has another beside it, such as its error, that is no gap.
  const usual = gaps.length >= FEWEST ? Math.min(...gaps) : 0;
  const gapBefore = (k: number): number => gaps[k - 1] - usual;
  let [start, end] = [0, sorted.length];
  for (let k = end - 1; k >= end / 2 && k > 0; k--) if (gapBefore(k) >= end - k) end = k;
  for (let k = 1; k - start < (end - start) / 2; k++) if (gapBefore(k) >= k - start) start = k;
  return sorted.slice(start, end).sort((a, b) => a.row - b.row);
}

/** How many sectors come before the total that closes the block. A subtotal has many more after it. */
function countBeforeTotal(sectors: readonly Pair[], closing: readonly number[], serial: boolean): number {
  const counts = closing.map((row) => sectors.filter((sector) => sector.row < row).length);
  const closes = (count: number, i: number): boolean =>
    serial || sectors.length - count <= 1 || (i === counts.length - 1 && sectors.length - count <= count / 2);
  return counts.find((count, i) => count >= 2 && closes(count, i)) ?? sectors.length;
}

/**
 * Households or imports can be both a row of value added and a column of final demand. They then come after a
 * total on both sides, and unlike the sectors after a subtotal, they supply nothing to themselves.
 */
function countBeforeEmptyCorner(
  survey: Survey,
  sectors: readonly Pair[],
  closingRows: readonly number[],
  closingColumns: readonly number[],
): number {
  const suppliesItself = ({ row, column }: Pair): boolean => survey.value(row, column) !== 0;
  const counts = closingRows.map((total) => sectors.filter(({ row }) => row < total).length);
  const closes = (count: number): boolean =>
    count >= 2 &&
    closingColumns.some((total) => sectors.every(({ column }, k) => column < total === k < count)) &&
    isMostly(sectors.slice(0, count), suppliesItself) &&
    !sectors.slice(count).some(suppliesItself);
  return counts.find(closes) ?? sectors.length;
}

/** Of all rows and columns with matching labels, those that form the block: no totals, and nothing beyond. */
export function sectorsAmong(survey: Survey, matched: readonly Pair[], labels: Labels): Sectors {
  const pairs = withNearMisses(survey, matched, labels);
  const totals = {
    rows: totalsAround(survey, pairs, 'rows'),
    columns: totalsAround(survey, pairs, 'columns'),
  };
  const sums = {
    rows: new Set(totals.rows.map(({ line }) => line)),
    columns: new Set(totals.columns.map(({ line }) => line)),
  };
  const lines = linesOfPairs(pairs);
  const passes = (pair: Pair, axis: Axis): boolean => {
    const earlier = lines[axis].filter((line) => line < lineOf(pair, axis) || pair === pairs[0]);
    return passesForTotal(
      survey,
      axis,
      lineOf(pair, axis),
      earlier,
      lines[axis === 'rows' ? 'columns' : 'rows'].toSorted((a, b) => a - b),
    );
  };
  const totalPairs = new Set(
    pairs.filter(
      (pair) =>
        AXES.every((axis) => sums[axis].has(lineOf(pair, axis)) || passes(pair, axis)) ||
        (pair === pairs.at(-1) && isMargin(survey, pair, pairs.slice(0, -1))),
    ),
  );
  const isTotal = (line: number, axis: Axis): boolean =>
    sums[axis].has(line) || [...totalPairs].some((pair) => lineOf(pair, axis) === line);

  const plain = pairs.filter((pair) => !totalPairs.has(pair));
  const joined = [
    ...firstMisnamed(survey, pairs, labels),
    ...plain,
    ...(labels.regional ? [] : bridges(survey, plain, isTotal)),
  ];
  const near = labels.regional
    ? joined
    : AXES.reduce((kept, axis) => withoutStrays(survey, kept, axis, isTotal), joined);
  if (near.length < 2) return { sectors: [], notices: [] };

  const { top, left } = rangeOf(linesOfPairs(near));
  const fromStart = (axis: Axis, first: number): number[] =>
    totals[axis].filter(({ line, parts }) => parts[0] <= first && line > first).map(({ line }) => line);
  const [closingRows, closingColumns] = [fromStart('rows', top), fromStart('columns', left)];
  // Serial numbers run on through final demand and value added, so a total on one side must do.
  const closing = pairs.filter(({ row, column }) =>
    labels.serial
      ? closingRows.includes(row) || closingColumns.includes(column)
      : closingRows.includes(row) && closingColumns.includes(column),
  );
  const count = countBeforeTotal(
    near,
    closing.map(({ row }) => row),
    labels.serial,
  );
  const balanced =
    labels.serial && closingRows.length + closingColumns.length > 0
      ? balancedCount(survey, survey.withNumbers('rows', top), survey.withNumbers('columns', left))
      : undefined;
  const opening = totals.rows.find(
    ({ line, parts }) => line < top && parts[0] === top && totalPairs.has(pairs[0]),
  );
  const opened = labels.serial && opening ? opening.parts.length : count;
  const enclosed = countBeforeEmptyCorner(survey, near, closingRows, closingColumns);
  const sectors = near.slice(0, Math.min(count, opened, enclosed, balanced ?? count));

  const [kept, agreed] = [new Set(sectors), new Set(matched)];
  const rowName = ({ row }: Pair): string => quoted(survey.grid.label(row, labels.side));
  const guessed = sectors.filter((pair) => !agreed.has(pair));
  const borneOut =
    (closingRows.length > 0 && closingColumns.length > 0) ||
    guessed.every(({ row, column }) =>
      areAlike(survey.grid.label(row, labels.side), survey.grid.label(labels.header, column)),
    );
  const apart = labels.serial ? [] : matched.filter((pair) => !kept.has(pair) && !totalPairs.has(pair));
  const unpaired = sectors
    .slice(1)
    .flatMap((pair, k) => between(survey, 'rows', sectors[k], pair))
    .filter((row) => !isTotal(row, 'rows'));
  const scattered = !borneOut && unpaired.length > MOST_UNPAIRED * sectors.length;
  const notices = [
    lastMisnamed(survey, sectors, labels, isTotal),
    guessed.length > 0 &&
      `${borneOut ? 'Labels' : 'Ambiguous: labels'} differ, so these were paired by position: ${someOf(guessed, (pair) => `${rowName(pair)} with ${quoted(survey.grid.label(labels.header, pair.column))}`, 4)}.`,
    sectors.length > FEWEST &&
      sectors.slice(1).every((pair, k) => between(survey, 'columns', sectors[k], pair).length > 0) &&
      'Each item has several columns of numbers. The one under its label was read.',
    apart.length > 0 &&
      `Left out, though both a row and a column, for standing apart from the block: ${someOf(apart, rowName)}. To include them, choose the block.`,
  ];
  return {
    sectors,
    notices: notices.filter((notice) => notice !== false),
    scattered,
    closed: closingRows.length + closingColumns.length > 0,
  };
}
