import { span, spread } from '../text/sampling';
import type { Axis, Survey } from './survey';
import type { Pair } from './block';

/** A row or column that is the sum of its neighbours. */
export interface Total {
  readonly line: number;
  /** The lines that it adds up, in sheet order, without those that are totals themselves. */
  readonly parts: readonly number[];
}

// Sums decide. A name only lowers the bar, for totals that rounding or hidden cells have put off.
const TOTAL_NAME =
  /(?<!\p{L})((sub|zwischen)?(tota+l(e|es|t|s|en)?|summe|sum|suma|summa)|(ins)?gesamt|zusammen|ensemble|razem|ogółem|celkem|összesen|yhteensä|i alt|toplam|jumlah|итого|всего)(?!\p{L})|[計计계]$/iu;
/** How far a total may be from the sum of its parts, as a share of it: by rounding, or by hidden cells if it is named. */
const SLACK = { plain: 0.01, named: 0.05 };
/** A sector's output and its input are published to the same digits, so they agree more closely. */
const BALANCE_SLACK = 0.002;
/** Among small counts a sum or two holds by chance, so a total with no name must show this many different values. */
const TELLING_VALUES = 3;
/** The search for parts stops once they overshoot the total by this factor. Negative entries may undo less. */
const OVERSHOOT = 1.5;
/** Output stands among this many last rows and columns, after at most four fifths of final demand or value added. */
const OUTPUT = { reach: 40, leastSectors: 0.2 };
/** A total is filled in for at least this share of its line. Blanks beyond its last number are no zeros. */
const LEAST_FILLED = 0.25;
/** A miss up to this many times another is as good as it, for both come of rounding. */
const AS_CLOSE = 2;
/** A margin of fewer items, or of a smaller sum, holds by chance. */
const LEAST_MARGIN = { items: 3, sum: 3 };
/** A line is first judged by this many of its cells. */
const PROBES = 16;

/** The rows, or the columns, of a part of the sheet, as lists of values. */
interface Lines {
  readonly width: number;
  value(line: number, place: number): number;
  isNumber(line: number, place: number): boolean;
  isNamedTotal(line: number): boolean;
}

function linesOf(survey: Survey, axis: Axis, across: readonly number[]): Lines {
  const byRow = axis === 'rows';
  return {
    width: across.length,
    value: (line, place) => (byRow ? survey.value(line, across[place]) : survey.value(across[place], line)),
    isNumber: (line, place) =>
      (byRow ? survey.kind(line, across[place]) : survey.kind(across[place], line)) === 'number',
    isNamedTotal: (line) =>
      survey.namesOf(axis, line, across[0]).some((name) => TOTAL_NAME.test(name.replaceAll('_', ' '))),
  };
}

/** How many of the `nearest` lines come closest to adding up to `line`, judged by a few of its cells. */
function bestReach(
  lines: Lines,
  line: number,
  nearest: readonly number[],
  probes: readonly number[],
  slack: number,
): number {
  const gaps = probes.map((place) => lines.value(line, place));
  const mass = gaps.reduce((sum, gap) => sum + Math.abs(gap), 0);
  let [reach, least, miss] = [0, slack * mass, 0];
  for (let taken = 1; taken <= nearest.length && miss < OVERSHOOT * mass; taken++) {
    miss = 0;
    for (let p = 0; p < probes.length; p++)
      miss += Math.abs((gaps[p] -= lines.value(nearest[nearest.length - taken], probes[p])));
    if (miss <= least) [reach, least] = [taken, miss];
  }
  return reach;
}

function addsUp(lines: Lines, line: number, parts: readonly number[], slack: number): boolean {
  const places = span(0, lines.width);
  // A total is often left blank where it meets the other total, and here and there beyond.
  const blank = places.findIndex((place) => !lines.isNumber(line, place));
  const last = places.findLastIndex((place) => lines.isNumber(line, place));
  const end = blank > lines.width / 2 ? blank : Math.max(last + 1, lines.width * LEAST_FILLED);
  const mass = places.reduce((sum, place) => sum + Math.abs(lines.value(line, place)), 0);
  let [miss, forgiven] = [0, 0];
  for (let place = 0; place < end && miss - forgiven <= slack * mass; place++) {
    const gap = Math.abs(
      parts.reduce((rest, part) => rest - lines.value(part, place), lines.value(line, place)),
    );
    miss += gap;
    if (!lines.isNumber(line, place)) forgiven = Math.max(forgiven, gap);
  }
  return miss - forgiven <= slack * mass;
}

/** The totals that come after their parts in the given sequence. */
function totalsAfter(lines: Lines, sequence: readonly number[]): Total[] {
  const places = span(0, lines.width);
  const totals: Total[] = [];
  const plain: number[] = [];
  for (const line of sequence) {
    const nonzero = places.filter((place) => lines.value(line, place) !== 0);
    const probes = spread(nonzero, PROBES);
    const named = lines.isNamedTotal(line);
    // Among small counts, a sum or two can hold by chance.
    const values = new Set(probes.map((place) => lines.value(line, place)));
    const telling = named ? values.size > 0 : values.size >= TELLING_VALUES;
    const slack = named ? SLACK.named : SLACK.plain;
    const reach = telling ? bestReach(lines, line, plain, probes, slack) : 0;
    const parts = plain.slice(plain.length - reach);
    const busy = parts.filter((part) => probes.some((place) => lines.value(part, place) !== 0));
    // One line that dwarfs its neighbours would make a total of any line like it.
    const lone = !named && busy.some((part) => addsUp(lines, line, [part], AS_CLOSE * slack));
    if (reach >= 2 && busy.length >= (named ? 1 : 2) && !lone && addsUp(lines, line, parts, slack))
      totals.push({ line, parts: parts.sort((a, b) => a - b) });
    else plain.push(line);
  }
  return totals;
}

/** The totals among some rows or columns, before or after their parts, as seen in the lines `across` them. */
export function findTotals(
  survey: Survey,
  axis: Axis,
  among: readonly number[],
  across: readonly number[],
): Total[] {
  const lines = linesOf(survey, axis, across);
  const after = totalsAfter(lines, among);
  const found = new Set(after.map(({ line }) => line));
  const before = totalsAfter(lines, among.filter((line) => !found.has(line)).reverse());
  return [...after, ...before].sort((a, b) => a.line - b.line);
}

/** Whether a row and a column hold just the sums of the others. In counts too small to tell on one side, both do. */
export function isMargin(survey: Survey, { row, column }: Pair, others: readonly Pair[]): boolean {
  const sum = (term: (pair: Pair) => number): number => others.reduce((total, pair) => total + term(pair), 0);
  return (
    others.length >= LEAST_MARGIN.items &&
    sum((pair) => survey.value(row, pair.column)) >= LEAST_MARGIN.sum &&
    others.every(
      (own) =>
        survey.value(row, own.column) === sum((pair) => survey.value(pair.row, own.column)) &&
        survey.value(own.row, column) === sum((pair) => survey.value(own.row, pair.column)),
    )
  );
}

/**
 * Whether a line is named as a total and is nowhere smaller than the others, though it is not their sum. Zeros
 * do not count against it, since some programs store them for formulas that they have not computed.
 */
export function passesForTotal(
  survey: Survey,
  axis: Axis,
  line: number,
  others: readonly number[],
  across: readonly number[],
): boolean {
  const lines = linesOf(survey, axis, across);
  if (!lines.isNamedTotal(line)) return false;
  const places = spread(span(0, across.length), PROBES).filter((place) => lines.value(line, place) !== 0);
  return places.every((place) =>
    others.every((other) => lines.value(other, place) <= lines.value(line, place)),
  );
}

/** Whether the last row is, in every column, at least the sum of the rows above it. */
export function holdsOutputs(survey: Survey, rows: readonly number[], columns: readonly number[]): boolean {
  const [last, above] = [rows[rows.length - 1], rows.slice(0, -1)];
  return (
    columns.length >= TELLING_VALUES &&
    columns.every(
      (column) =>
        above.reduce((rest, row) => rest - survey.value(row, column), survey.value(last, column)) >= 0,
    )
  );
}

/**
 * A sector's output equals its input. So where one row and one column begin with the same numbers, there are
 * that many sectors, and final demand and value added come after them.
 */
export function balancedCount(
  survey: Survey,
  rows: readonly number[],
  columns: readonly number[],
): number | undefined {
  const agree = (a: number, b: number): boolean => Math.abs(a - b) <= BALANCE_SLACK * Math.abs(a);
  let best: number | undefined;
  for (const row of rows.slice(2).slice(-OUTPUT.reach))
    for (const column of columns.slice(2).slice(-OUTPUT.reach)) {
      const most = Math.min(rows.indexOf(row), columns.indexOf(column));
      let count = 0;
      while (count < most && agree(survey.value(row, columns[count]), survey.value(rows[count], column)))
        count++;
      const outputs = columns.slice(0, count).map((each) => survey.value(row, each));
      // In a symmetric matrix every row begins like its column; only a row of outputs tops all that is above it.
      const above = spread(rows.slice(0, rows.indexOf(row)), PROBES);
      const tops = spread(span(0, count), PROBES).every((k) =>
        above.every((each) => survey.value(each, columns[k]) <= Math.abs(outputs[k]) || outputs[k] === 0),
      );
      if (tops && new Set(outputs.filter(Boolean)).size >= 2 && count > (best ?? most * OUTPUT.leastSectors))
        best = count;
    }
  return best;
}
