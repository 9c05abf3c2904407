import { columnLetter } from '../sheet/address';
import { likeness, type Objection } from '../sheet/offer';
import { addressOf, type Block, type Lines } from './block';
import { bodyOf } from './body';
import type { Axis, Survey } from './survey';
import { balancedCount, findTotals, holdsOutputs } from './totals';

/** Some rows or columns that may be the sectors, and the total that adds up just these. */
interface Extent {
  readonly lines: readonly number[];
  readonly total?: number;
}

export interface PositionalBlock extends Block {
  /** How many more rows than columns, or columns than rows, there were to choose from. */
  readonly surplus: number;
  /** Whether a total row and a total column, short of total output, both add up just this block. */
  readonly enclosed?: boolean;
}

/** How many more lines one side may have than the other: so many, or this share of the block. */
const SURPLUS = {
  /** With a total on both sides, a use table has a few more rows, such as scrap. */
  closed: { lines: 5, share: 1 / 10 },
  /** A side with no total runs on into final demand or value added. */
  runningOn: { lines: 15, share: 1 / 3 },
  /** If that side is the shorter, it lacks at most a few lines such as scrap. */
  short: { lines: 2, share: 1 / 10 },
  /** With no total at all, only a square is a block. */
  open: { lines: 0, share: 0 },
};

function extentsOf(
  survey: Survey,
  axis: Axis,
  lines: readonly number[],
  across: readonly number[],
): Extent[] {
  const totals = findTotals(axis, lines, across);
  const sums = new Set(totals.map(({ line }) => line));
  const plain = lines.filter((line) => !sums.has(line));
  const closing = totals
    .filter(({ parts }) => parts[0] === plain[0])
    .map(({ line, parts }) => ({ lines: parts, total: line }));
  // Gross output is no sum of the rows above it, for value added is missing. But it exceeds them everywhere.
  const oneMore = axis === survey.rows && lines.length === across.length + 1;
  if (oneMore && closing.length === 0 && holdsOutputs(survey, lines, across))
    closing.push({ lines: lines.slice(0, -1), total: lines[across.length] });
  // A total of part of the lines by chance, or of a group of sectors, must not hide a square that is there.
  return [
    ...closing.sort((a, b) => a.lines.length - b.lines.length),
    { lines: closing.length > 0 ? plain : lines },
  ];
}

function fit(survey: Survey, { rows: allRows, columns: allColumns }: Lines): PositionalBlock | undefined {
  const rowExtents = extentsOf(survey, survey.rows, allRows, allColumns);
  const columnExtents = extentsOf(survey, survey.columns, allColumns, allRows);
  const surplusOf = ([down, along]: Extent[]): number => Math.abs(down.lines.length - along.lines.length);
  const closedOf = (pair: Extent[]): number => pair.filter(({ total }) => total !== undefined).length;
  const closed = (extents: Extent[]): Extent[] => (extents.length > 1 ? extents.slice(0, -1) : extents);
  const pairs = closed(rowExtents).flatMap((down) => closed(columnExtents).map((along) => [down, along]));
  const sizeOf = (pair: Extent[]): number => Math.min(...pair.map(({ lines }) => lines.length));
  const fits = (pair: Extent[]): boolean => {
    const runsOn = pair.some(({ lines, total }) => total === undefined && lines.length > sizeOf(pair));
    const { lines, share } = [SURPLUS.open, runsOn ? SURPLUS.runningOn : SURPLUS.short, SURPLUS.closed][
      closedOf(pair)
    ];
    return surplusOf(pair) <= Math.max(lines, share * sizeOf(pair));
  };
  const [down, along] = pairs.find(fits) ?? pairs[0];

  const unclosed = ({ lines }: Extent, all: readonly number[]): number[] =>
    all.filter((line) => line >= lines[0]);
  const balanced =
    closedOf([down, along]) > 0
      ? balancedCount(survey, unclosed(down, allRows), unclosed(along, allColumns))
      : undefined;
  if (!balanced && !fits([down, along])) return undefined;
  let n = Math.min(sizeOf([down, along]), balanced ?? Infinity);
  // All value added equals all final demand, so one row and column of them balance as a sector would.
  const lastCell = survey.value(down.lines[n - 1], along.lines[n - 1]);
  if (balanced === n && n > 2 && n === down.lines.length && n === along.lines.length && lastCell === 0) n--;
  if (n < 2) return undefined;

  const [rows, columns] = [down.lines.slice(0, n), along.lines.slice(0, n)];
  const totals = [
    down.total !== undefined && `row ${down.total + 1}`,
    along.total !== undefined && `column ${columnLetter(along.total)}`,
  ].filter(Boolean);
  const labelled =
    survey.rows.namesOf(rows[0], columns[0]).length > 0 &&
    survey.columns.namesOf(columns[0], rows[0]).length > 0;
  const surplus = surplusOf([down, along]);
  const confirmed = balanced !== undefined || (totals.length === 2 && surplus === 0);
  const guesses = [
    totals.length > 0 && `The block's size follows from the totals in ${totals.join(' and ')}.`,
    labelled &&
      confirmed &&
      'Row and column labels do not match, so they are paired by position, as the totals bear out.',
  ];
  const notices = [
    labelled &&
      !confirmed &&
      'Ambiguous: row and column labels do not match, so they are paired by position, and no totals confirm that. Check that both list the same items in the same order.',
    surplus > 0 &&
      !balanced &&
      `Ambiguous: ${down.lines.length} rows and ${along.lines.length} columns could be items. The first ${n} of each were read; if that is wrong, choose the block.`,
  ];
  const hollow = rows.every((row, k) => survey.value(row, columns[k]) === 0);
  const likely = surplus === 0 && (totals.length > 0 || hollow);
  const followed =
    Math.max(rows[n - 1], down.total ?? 0) < Math.max(...allRows) ||
    Math.max(columns[n - 1], along.total ?? 0) < Math.max(...allColumns);
  return {
    rows,
    columns,
    paired: 'position',
    items:
      confirmed || totals.length === 2 ? likeness.confirmed : likely ? likeness.likely : likeness.possible,
    guesses,
    notices,
    surplus,
    enclosed: totals.length === 2 && surplus === 0 && !balanced && followed,
  };
}

/** The block that the shape of the numbers and their totals mark out, or the reason that there is none. */
export function blockByPosition(survey: Survey): { positional?: PositionalBlock; misshapen?: Objection } {
  const { rows, rowsWithBlanks, columns } = bodyOf(survey);
  if (rows.length === 0 || columns.length === 0) return {};
  const [name] = survey.rows.namesOf(rows[0], columns[0]);
  const [heading] = survey.columns.namesOf(columns[0], rows[0]);
  if (rows.length * columns.length === 1 && name && name === heading)
    return { positional: { rows, columns, paired: 'label', items: likeness.confirmed, surplus: 0 } };
  const last = rows[rows.length - 1];
  const inner = rowsWithBlanks.filter((row, i) => row <= last || i < columns.length);
  // A header may stand over a column of labels that was left empty.
  const filled =
    rows.some((row) => survey.kind(row, columns[0]) !== 'blank') || columns.length <= rows.length
      ? columns
      : columns.slice(1);
  const [positional] = [
    inner.length > rows.length && fit(survey, { rows: inner, columns }),
    fit(survey, { rows, columns }),
    filled !== columns && fit(survey, { rows, columns: filled }),
  ]
    .filter((block) => !!block)
    .sort((a, b) => a.surplus - b.surplus);
  if (positional || rows.length < 2 || filled.length < 2) return { positional };
  const text = `The numbers in ${addressOf({ rows, columns: filled })} are ${rows.length} × ${filled.length}, and no labels or totals mark a square among them. Choose a square block, or another layout.`;
  return { misshapen: { text, helps: ['block', 'layout'] } };
}
