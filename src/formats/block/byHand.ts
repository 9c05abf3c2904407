import { InputError } from '../../core/inputError';
import { offering } from '../draft/draft';
import { checkItems } from '../limits';
import { rangeName, type Range } from '../sheet/address';
import { fromFirst, shareOf, span, spread } from '../text/sampling';
import { likeness } from '../sheet/offer';
import { linesOfPairs, type Block, type Lines } from './block';
import { allItemsIn, unpairedIn, withOneSided } from './oneSided';
import { LabelLine, pairLabels, type Pairing } from './pairLabels';
import type { Labels } from './sectors';
import type { Axis, Survey } from './survey';

/** Labels stand within this many lines of their numbers. */
const LABEL_LINES = 6;
/** A line with more than this share of text holds labels. Less will do where it has no number. */
const TEXT = { amongNumbers: 0.5, alone: 0.3 };
/** A line's kind is judged by this many of its cells. */
const PROBES = 50;

/** The lines before `first` that may hold its labels: the nearest, and those of text beyond other numbers. */
const labelLines = ({ census }: Axis, first: number): number[] =>
  span(0, Math.min(first, census.length))
    .filter((line) => line >= first - LABEL_LINES || census[line].text > census[line].number)
    .slice(-2 * LABEL_LINES);

/** The rows and columns of a range, without the labels and the empty lines that were caught in it. */
function linesIn(survey: Survey, range: Range): Lines {
  const { grid } = survey;
  if (range.top >= grid.height || range.left >= grid.width)
    throw new InputError(
      `The block ${rangeName(range)} lies outside the sheet, which has ${grid.height} rows and ${grid.width} columns. Choose another.`,
    );
  const afterLabels = (axis: Axis, lines: readonly number[], across: readonly number[]): number[] =>
    fromFirst(lines, (line) => {
      const kinds = spread(across, PROBES).map((place) => axis.kind(line, place));
      const most = kinds.includes('number') ? TEXT.amongNumbers : TEXT.alone;
      return shareOf(kinds, (kind) => kind === 'text') <= most;
    });
  const [bottom, right] = [Math.min(range.bottom + 1, grid.height), Math.min(range.right + 1, grid.width)];
  const allRows = afterLabels(survey.rows, span(range.top, bottom), span(range.left, right));
  const columns = afterLabels(survey.columns, span(range.left, right), allRows);
  const rows = allRows.filter((row) => allRows.length === columns.length || grid.filled(row).length > 0);
  checkItems(rows.length);
  const near = [...labelLines(survey.rows, range.top), ...rows];
  const isUsed = (column: number): boolean => near.some((row) => grid.text(row, column) !== '');
  return { rows, columns: rows.length === columns.length ? columns : columns.filter(isUsed) };
}

/** Every way in which a column beside the lines and a row above them pair them, the fullest first. */
function pairingsOf(survey: Survey, { rows, columns }: Lines): (Pairing & { at: Labels })[] {
  const { grid } = survey;
  const headers = labelLines(survey.rows, rows[0]).map((header) => ({
    header,
    line: new LabelLine(columns.map((column) => [column, grid.label(header, column)])),
  }));
  return [...labelLines(survey.columns, columns[0]), columns[columns.length - 1] + 1]
    .flatMap((side) => {
      const labels = new LabelLine(rows.map((row) => [row, grid.label(row, side)]));
      return headers.map(({ header, line }) => ({ at: { header, side }, ...pairLabels(labels, line) }));
    })
    .sort((a, b) => b.pairs.length - a.pairs.length);
}

/** The block that the user chose: a rectangle that its labels pair, or a square. */
export function blockByHand(survey: Survey, range: Range, keepAll = false): Block {
  const lines = linesIn(survey, range);
  const { rows, columns } = lines;
  const pairings = pairingsOf(survey, lines);
  const fewer = Math.min(rows.length, columns.length);
  // Serial numbers always agree with position, so labels that disagree with it know better.
  const disagrees = ({ pairs, exact }: Pairing): boolean =>
    (pairs.length === fewer || exact > fewer / 2) &&
    pairs.some(({ row, column }) => columns[rows.indexOf(row)] !== column);
  const square = rows.length === columns.length;
  const least = square && !keepAll ? fewer : 1;
  const pairing = pairings.find(disagrees) ?? pairings.find(({ pairs }) => pairs.length >= least);
  if (!pairing && !square)
    throw new InputError(
      `The block ${rangeName(range)} has ${rows.length} rows and ${columns.length} columns of numbers, and no labels pair them. Choose as many of each.`,
    );
  const guesses = [`Rows and columns are paired by ${pairing ? 'their labels' : 'position'}.`];
  const doubt =
    pairings.some(({ exact }) => exact >= Math.max(2, fewer / 2)) &&
    offering(
      'Ambiguous: some labels differ, and were paired by position. If they are different items, keep all.',
      allItemsIn(rangeName(range)),
    );
  if (!pairing) return { ...lines, ...doubt, paired: 'position', items: likeness.confirmed, guesses };
  const { pairs, at } = pairing;
  const { sectors, notices } = withOneSided(survey, pairs, unpairedIn(survey, pairs, lines), at);
  return { ...linesOfPairs(sectors), ...at, paired: 'label', items: likeness.confirmed, guesses, notices };
}
