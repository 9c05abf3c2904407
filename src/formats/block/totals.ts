import { span, spread } from '../text/sampling';
import type { Axis, Survey } from './survey';
import type { Pair } from './block';

type Places = readonly number[];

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

const isNamedTotal = (axis: Axis, line: number, first: number): boolean =>
  axis.namesOf(line, first).some((name) => TOTAL_NAME.test(name.replaceAll('_', ' ')));

/** How many of the `nearest` lines come closest to adding up to `line`, judged by a few of its cells. */
function bestReach(axis: Axis, line: number, nearest: Places, probes: Places, slack: number): number {
  const gaps = probes.map((place) => axis.value(line, place));
  const mass = gaps.reduce((sum, gap) => sum + Math.abs(gap), 0);
  let [reach, least, miss] = [0, slack * mass, 0];
  for (let taken = 1; taken <= nearest.length && miss < OVERSHOOT * mass; taken++) {
    miss = 0;
    for (let p = 0; p < probes.length; p++)
      miss += Math.abs((gaps[p] -= axis.value(nearest[nearest.length - taken], probes[p])));
    if (miss <= least) [reach, least] = [taken, miss];
  }
  return reach;
}

function addsUp(axis: Axis, line: number, parts: Places, across: Places, slack: number): boolean {
  const isNumber = (place: number): boolean => axis.kind(line, place) === 'number';
  // A total is often left blank where it meets the other total, and here and there beyond.
  const blank = across.findIndex((place) => !isNumber(place));
  const last = across.findLastIndex(isNumber);
  const end = blank > across.length / 2 ? blank : Math.max(last + 1, across.length * LEAST_FILLED);
  const mass = across.reduce((sum, place) => sum + Math.abs(axis.value(line, place)), 0);
  let [miss, forgiven] = [0, 0];
  for (let k = 0; k < end && miss - forgiven <= slack * mass; k++) {
    const place = across[k];
    const gap = Math.abs(
      parts.reduce((rest, part) => rest - axis.value(part, place), axis.value(line, place)),
    );
    miss += gap;
    if (!isNumber(place)) forgiven = Math.max(forgiven, gap);
  }
  return miss - forgiven <= slack * mass;
}

/** The totals that come after their parts in the given sequence. */
function totalsAfter(axis: Axis, sequence: Places, across: Places): Total[] {
  const totals: Total[] = [];
  const plain: number[] = [];
  for (const line of sequence) {
    const nonzero = across.filter((place) => axis.value(line, place) !== 0);
    const probes = spread(nonzero, PROBES);
    const named = isNamedTotal(axis, line, across[0]);
    // Among small counts, a sum or two can hold by chance.
    const values = new Set(probes.map((place) => axis.value(line, place)));
    const telling = named ? values.size > 0 : values.size >= TELLING_VALUES;
    const slack = named ? SLACK.named : SLACK.plain;
    const reach = telling ? bestReach(axis, line, plain, probes, slack) : 0;
    const parts = plain.slice(plain.length - reach);
    const busy = parts.filter((part) => probes.some((place) => axis.value(part, place) !== 0));
    // One line that dwarfs its neighbours would make a total of any line like it.
    const lone = !named && busy.some((part) => addsUp(axis, line, [part], across, AS_CLOSE * slack));
    if (reach >= 2 && busy.length >= (named ? 1 : 2) && !lone && addsUp(axis, line, parts, across, slack))
      totals.push({ line, parts: parts.sort((a, b) => a - b) });
    else plain.push(line);
  }
  return totals;
}

/** The totals among some rows or columns, before or after their parts, as seen in the lines `across` them. */
export function findTotals(axis: Axis, among: Places, across: Places): Total[] {
  const after = totalsAfter(axis, among, across);
  const found = new Set(after.map(({ line }) => line));
  const before = totalsAfter(axis, among.filter((line) => !found.has(line)).reverse(), across);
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
export function passesForTotal(axis: Axis, line: number, others: Places, across: Places): boolean {
  if (!isNamedTotal(axis, line, across[0])) return false;
  const places = spread(across, PROBES).filter((place) => axis.value(line, place) !== 0);
  return places.every((place) =>
    others.every((other) => axis.value(other, place) <= axis.value(line, place)),
  );
}

/** Whether the last row is, in every column, at least the sum of the rows above it. */
export function holdsOutputs(survey: Survey, rows: Places, columns: Places): boolean {
  const [last, above] = [rows[rows.length - 1], rows.slice(0, -1)];
  const rest = (column: number): number =>
    above.reduce((left, row) => left - survey.value(row, column), survey.value(last, column));
  return columns.length >= TELLING_VALUES && columns.every((column) => rest(column) >= 0);
}

/**
 * A sector's output equals its input. So where one row and one column begin with the same numbers, there are
 * that many sectors, and final demand and value added come after them.
 */
export function balancedCount(survey: Survey, rows: Places, columns: Places): number | undefined {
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
