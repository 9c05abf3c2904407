import type { Remarks } from '../draft/draft';
import { quoted, someOf } from '../text/phrases';
import { ascending, FEWEST, isMostly } from '../text/sampling';
import { linesOfPairs, rangeOf, type Lines, type Pair } from './block';
import { areAlike } from './labelKeys';
import { firstMisnamed, withNearMisses } from './misnamed';
import type { Axis, Survey } from './survey';
import { balancedCount, findTotals, isMargin, passesForTotal, type Total } from './totals';

/** Where the matched labels stand. */
export interface Labels {
  readonly header: number;
  readonly side: number;
  /** Whether they agree in full, and not only in a code. */
  readonly exact?: boolean;
  /** Whether they only count 1, 2, 3, which says little about where the sectors end. */
  readonly serial?: boolean;
  /** Whether they come again for each region, whose own final demand may stand between. */
  readonly regional?: boolean;
}

export interface Sectors extends Remarks {
  readonly sectors: Pair[];
  /** Pairs that are no totals, but stand too far from the rest. */
  readonly apart?: Pair[];
  /** Those sectors that only their position pairs. */
  readonly unlike?: Pair[];
  /** Whether a total adds them up. */
  readonly closed?: boolean;
  /** Whether they are a few agreeing labels among others, as products and industries have. */
  readonly scattered?: boolean;
}

/** With more unpaired rows than this among them for each sector, and labels that differ, a block is scattered. */
const MOST_UNPAIRED = 0.25;
/** Final demand and value added take no more lines than this, so a total's parts are sought no farther. */
const MOST_BEYOND = 100;

type IsTotal = (line: number, axis: Axis) => boolean;

const between = (axis: Axis, a: Pair, b: Pair): number[] =>
  axis.withNumbers(axis.lineOf(a) + 1, axis.lineOf(b));

function totalsAround(axis: Axis, pairs: readonly Pair[]): Total[] {
  const own = pairs.map(axis.lineOf);
  // A total that comes first may add up final demand or value added too, and these lie beyond the block.
  const beyond = axis.withNumbers(Math.max(...own) + 1).slice(0, MOST_BEYOND);
  const among = new Set([...own, ...axis.withNumbers(Math.min(...own), Math.max(...own)), ...beyond]);
  return findTotals(axis, ascending(among), ascending(pairs.map(axis.across.lineOf)));
}

/** Unmatched rows and columns, as many of each, that lie between the same two sectors. */
function bridges(survey: Survey, pairs: readonly Pair[], isTotal: IsTotal): Pair[] {
  const taken = new Set(pairs.map(({ column }) => column));
  return pairs.slice(1).flatMap((pair, k) => {
    const [rows, columns] = [between(survey.rows, pairs[k], pair), between(survey.columns, pairs[k], pair)];
    const plain =
      !rows.some((row) => isTotal(row, survey.rows)) &&
      !columns.some((column) => isTotal(column, survey.columns) || taken.has(column));
    const short = rows.length <= Math.min(k + 1, pairs.length - k - 1);
    return plain && short && rows.length === columns.length
      ? rows.map((row, i) => ({ row, column: columns[i] }))
      : [];
  });
}

/** Drops from both ends any few pairs that stand farther from the rest than they are many. */
function withoutStrays(axis: Axis, pairs: readonly Pair[], isTotal: IsTotal): Pair[] {
  const sorted = pairs.toSorted((a, b) => axis.lineOf(a) - axis.lineOf(b));
  const gaps = sorted
    .slice(1)
    .map((pair, k) => between(axis, sorted[k], pair).filter((line) => !isTotal(line, axis)).length);
  // Where every figure has another beside it, such as its error, that is no gap.
  const usual = gaps.length >= FEWEST ? Math.min(...gaps) : 0;
  const gapBefore = (k: number): number => gaps[k - 1] - usual;
  let [start, end] = [0, sorted.length];
  for (let k = end - 1; k >= end / 2 && k > 0; k--) if (gapBefore(k) >= end - k) end = k;
  for (let k = 1; k - start < (end - start) / 2; k++) if (gapBefore(k) >= k - start) start = k;
  return sorted.slice(start, end).sort((a, b) => a.row - b.row);
}

/** How many sectors come before the total that closes the block. A subtotal has many more after it. */
function countBeforeTotal(sectors: readonly Pair[], closing: readonly number[], serial?: boolean): number {
  const counts = closing.map((row) => sectors.filter((sector) => sector.row < row).length);
  const closes = (count: number, i: number): boolean =>
    serial || sectors.length - count <= 1 || (i === counts.length - 1 && sectors.length - count <= count / 2);
  return counts.find((count, i) => count >= 2 && closes(count, i)) ?? sectors.length;
}

/**
 * Households or imports can be both a row of value added and a column of final demand. They then come after a
 * total on both sides, and unlike the sectors after a subtotal, they supply nothing to themselves.
 */
function countBeforeEmptyCorner(survey: Survey, sectors: readonly Pair[], closing: Lines): number {
  const suppliesItself = ({ row, column }: Pair): boolean => survey.value(row, column) !== 0;
  const counts = closing.rows.map((total) => sectors.filter(({ row }) => row < total).length);
  const closes = (count: number): boolean =>
    count >= 2 &&
    closing.columns.some((total) => sectors.every(({ column }, k) => column < total === k < count)) &&
    isMostly(sectors.slice(0, count), suppliesItself) &&
    !sectors.slice(count).some(suppliesItself);
  return counts.find(closes) ?? sectors.length;
}

/** Of all rows and columns with matching labels, those that form the block: no totals, and nothing beyond. */
export function sectorsAmong(survey: Survey, matched: readonly Pair[], labels: Labels): Sectors {
  const pairs = withNearMisses(survey, matched, labels);
  const axes = [survey.rows, survey.columns];
  const [rowTotals, columnTotals] = axes.map((axis) => totalsAround(axis, pairs));
  const [rowSums, columnSums] = [rowTotals, columnTotals].map(
    (totals) => new Set(totals.map(({ line }) => line)),
  );
  const isSum: IsTotal = (line, axis) => (axis === survey.rows ? rowSums : columnSums).has(line);
  const passes = (pair: Pair, axis: Axis): boolean => {
    const earlier = pairs.map(axis.lineOf).filter((line) => line < axis.lineOf(pair) || pair === pairs[0]);
    return passesForTotal(axis, axis.lineOf(pair), earlier, ascending(pairs.map(axis.across.lineOf)));
  };
  const totalPairs = pairs.filter(
    (pair) =>
      axes.every((axis) => isSum(axis.lineOf(pair), axis) || passes(pair, axis)) ||
      (pair === pairs.at(-1) && isMargin(survey, pair, pairs.slice(0, -1))),
  );
  const isTotal: IsTotal = (line, axis) =>
    isSum(line, axis) || totalPairs.some((pair) => axis.lineOf(pair) === line);

  const plain = pairs.filter((pair) => !totalPairs.includes(pair));
  const named = [...firstMisnamed(survey, pairs, labels), ...plain];
  const joined = labels.regional ? named : [...named, ...bridges(survey, plain, isTotal)];
  const close = labels.regional
    ? named
    : axes.reduce((kept, axis) => withoutStrays(axis, kept, isTotal), joined);
  // Several names do not come again by chance, however far apart.
  const near = close.length < 2 && labels.exact && !labels.serial && plain.length >= FEWEST ? named : close;
  if (near.length < 2) return { sectors: [] };

  const { top, left } = rangeOf(linesOfPairs(near));
  const fromStart = (totals: Total[], first: number): number[] =>
    totals.filter(({ line, parts }) => parts[0] <= first && line > first).map(({ line }) => line);
  const [closingRows, closingColumns] = [fromStart(rowTotals, top), fromStart(columnTotals, left)];
  // Serial numbers run on through final demand and value added, so a total on one side must do.
  const closing = pairs.filter(({ row, column }) =>
    labels.serial
      ? closingRows.includes(row) || closingColumns.includes(column)
      : closingRows.includes(row) && closingColumns.includes(column),
  );
  const count = countBeforeTotal(near, linesOfPairs(closing).rows, labels.serial);
  const closed = closingRows.length + closingColumns.length > 0;
  const balanced =
    labels.serial && closed
      ? balancedCount(survey, survey.rows.withNumbers(top), survey.columns.withNumbers(left))
      : undefined;
  const opening = rowTotals.find(
    ({ line, parts }) => line < top && parts[0] === top && totalPairs.includes(pairs[0]),
  );
  const opened = labels.serial && opening ? opening.parts.length : count;
  const enclosed = countBeforeEmptyCorner(survey, near, { rows: closingRows, columns: closingColumns });
  const sectors = near.slice(0, Math.min(count, opened, enclosed, balanced ?? count));

  const [kept, agreed] = [new Set(sectors), new Set(matched)];
  const rowName = ({ row }: Pair): string => quoted(survey.grid.label(row, labels.side));
  const guessed = sectors.filter((pair) => !agreed.has(pair));
  const unlike = guessed.filter(
    ({ row, column }) =>
      !areAlike(survey.grid.label(row, labels.side), survey.grid.label(labels.header, column)),
  );
  const borneOut = (closingRows.length > 0 && closingColumns.length > 0) || unlike.length === 0;
  const apart = labels.serial ? [] : matched.filter((pair) => !kept.has(pair) && !totalPairs.includes(pair));
  const unpaired = sectors
    .slice(1)
    .flatMap((pair, k) => between(survey.rows, sectors[k], pair))
    .filter((row) => !isTotal(row, survey.rows));
  const scattered = !borneOut && unpaired.length > MOST_UNPAIRED * sectors.length;
  const notices = [
    guessed.length > 0 &&
      `${borneOut ? 'Labels' : 'Ambiguous: labels'} differ, so these were paired by position: ${someOf(guessed, (pair) => `${rowName(pair)} with ${quoted(survey.grid.label(labels.header, pair.column))}`, 4)}.`,
    sectors.length > FEWEST &&
      sectors.slice(1).every((pair, k) => between(survey.columns, sectors[k], pair).length > 0) &&
      'Each item has several columns of numbers. The one under its label was read.',
  ];
  return { sectors, apart, unlike, notices, scattered, closed };
}
