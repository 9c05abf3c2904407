import { InputError } from '../../core/inputError';
import { checkItems, MAX_COLUMNS } from '../limits';
import { rangeName, type Range } from '../sheet/address';
import { shareOf, span, spread } from '../text/sampling';
import { likeness } from '../sheet/offer';
import type { Block } from './block';
import { LabelLine, pairLabels } from './pairLabels';
import type { Survey } from './survey';

/** Labels stand within this many lines of their numbers. */
const LABEL_LINES = 6;
/** A line with more than this share of text holds labels. Less will do where it has no number. */
const TEXT = { amongNumbers: 0.5, alone: 0.3 };
/** A line's kind is judged by this many of its cells. */
const PROBES = 50;

/** The columns in the order of the rows, if some header and some column beside the block name the same items. */
function columnsByLabel(
  { grid }: Survey,
  rows: readonly number[],
  columns: readonly number[],
): number[] | undefined {
  const before = (line: number): number[] => span(Math.max(0, line - LABEL_LINES), line);
  const sides = before(columns[0]).map(
    (side) => new LabelLine(rows.map((row) => [row, grid.label(row, side)])),
  );
  const headers = before(rows[0]).map(
    (header) => new LabelLine(columns.map((column) => [column, grid.label(header, column)])),
  );
  const pairings = sides.flatMap((side) =>
    headers.map((header) => pairLabels(side, header, { top: 0, bottom: Infinity, left: 0 })),
  );
  const orders = pairings
    .filter(({ pairs }) => pairs.length === rows.length)
    .map(({ pairs }) => pairs.map(({ column }) => column));
  // Serial numbers always agree with position, so labels that disagree with it know better.
  return orders.find((order) => order.some((column, k) => column !== columns[k])) ?? orders[0];
}

/** The block that the user chose. Labels and empty lines caught in the range are not counted. */
export function blockByHand(survey: Survey, range: Range): Block {
  const { grid } = survey;
  if (range.top >= grid.height || range.left >= grid.width)
    throw new InputError(
      `The block ${rangeName(range)} lies outside the sheet, which has ${grid.height} rows and ${grid.width} columns. Choose another.`,
    );
  let rows = span(range.top, Math.min(range.bottom + 1, grid.height));
  let columns = span(range.left, Math.min(range.right + 1, grid.width));
  const isText = (down: readonly number[], along: readonly number[]): boolean => {
    const kinds = spread(down, PROBES).flatMap((row) =>
      spread(along, PROBES).map((column) => survey.kind(row, column)),
    );
    return (
      shareOf(kinds, (kind) => kind === 'text') > (kinds.includes('number') ? TEXT.amongNumbers : TEXT.alone)
    );
  };
  rows = rows.slice(
    Math.max(
      0,
      rows.findIndex((row) => !isText([row], columns)),
    ),
  );
  columns = columns.slice(
    Math.max(
      0,
      columns.findIndex((column) => !isText(rows, [column])),
    ),
  );
  rows = rows.filter((row) => grid.filled(row).length > 0 || rows.length === columns.length);
  if (rows.length !== columns.length) {
    const near = [...span(Math.max(0, range.top - LABEL_LINES), range.top), ...spread(rows, MAX_COLUMNS)];
    columns = columns.filter((column) => near.some((row) => grid.text(row, column) !== ''));
  }
  if (rows.length !== columns.length)
    throw new InputError(
      `The block ${rangeName(range)} has ${rows.length} rows and ${columns.length} columns of numbers. Choose as many of each.`,
    );
  checkItems(rows.length);
  const ordered = columnsByLabel(survey, rows, columns);
  const guesses = [`Rows and columns are paired by ${ordered ? 'their labels' : 'position'}.`];
  return {
    rows,
    columns: ordered ?? columns,
    paired: ordered ? 'label' : 'position',
    items: likeness.confirmed,
    guesses,
    notices: [],
  };
}
