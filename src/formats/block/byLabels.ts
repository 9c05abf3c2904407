import { MAX_ITEMS } from '../../core/table';
import { notesOf, offering } from '../draft/draft';
import { refuseItems } from '../limits';
import { grouped } from '../text/phrases';
import { columnLetter } from '../sheet/address';
import { likeness } from '../sheet/offer';
import { isMostly, shareOf, span, spread, stepsOf } from '../text/sampling';
import { ABSENT, choiceOf, linesOfPairs, rangeOf, type Block, type Pair } from './block';
import { LabelLine, pairLabels, type Pairing } from './pairLabels';
import { sectorsAmong, type Labels } from './sectors';
import type { Axis, Census, Survey } from './survey';
import { besideSectors } from './oneSided';

/** The search costs headers times label columns, so both are bounded. */
const MOST_HEADER_CELLS = 30_000;
const MOST_HEADERS = 150;
const MOST_LABEL_COLUMNS = 12;
/** Numeric codes stand in the first rows after a break, and in the first columns. */
const CODE_LINES = { rows: 2, columns: 4 };
/** Where no more than this share of the labels differ, they are sectors that recur in each region. */
const RECURRING = 0.75;
/** The share of a line that decides what it is, despite totals and final demand. */
const NEARLY_ALL = 0.8;
/** This many different numbers do not meet a column's by chance, if they are most of their row. */
const MANY_CODES = { count: 8, share: 0.7 };
/** Beside names, rising codes need cover only this share of their row, the rest being final demand. */
const SOME_CODES = 0.4;
/** Totals are among the pairs until the sectors have been picked out. */
const MOST_PAIRS = MAX_ITEMS + 100;
/** A total shows where codes end only if they cover this share of the rows. Records have totals too. */
const CLOSED_ROWS = 0.2;
/** Fewer numbers than this count up, or all recur in a column, by chance. */
const CHANCE_CODES = { counting: 3, recurring: 4 };
/** A repeated header is known by this many of its last cells, for its first may hold a title or a year. */
const HEADER_TAIL = 8;
/** A second table repeats a label within this many rows, and a second page does not. */
const PAGE_TOP = 3;
/** Whether pairs stand over figures is judged by this many of them. */
const PROBES = 12;

export type LabelledBlock = Block &
  Labels & {
    /** Whether the labels name groups of neighbours, and not items. */
    readonly inRuns: boolean;
  };

/** Rows of text, and the first few rows after a break, which may hold numeric codes. */
function headerRows({ rows }: Survey): number[] {
  const headers: number[] = [];
  let [sinceBreak, cells] = [0, 0];
  for (const [row, { text }] of rows.census.entries()) {
    if (headers.length === MOST_HEADERS || cells >= MOST_HEADER_CELLS) break;
    const filled = rows.filled(row);
    sinceBreak = filled < 2 || text > filled / 2 ? 0 : sinceBreak + 1;
    if (filled < 2 || sinceBreak > CODE_LINES.rows) continue;
    headers.push(row);
    cells += filled;
  }
  return headers;
}

function labelColumns({ columns }: Survey): number[] {
  const textual = (column: number): boolean =>
    columns.census[column].text > Math.max(1, columns.filled(column) / 2);
  return columns
    .used(2)
    .filter((column, i) => i < CODE_LINES.columns || textual(column))
    .slice(0, MOST_LABEL_COLUMNS);
}

/** A line's labels; where they repeat, as sectors do for each region, also with the line before in front. */
function labelLines(survey: Survey, axis: Axis, line: number): LabelLine[] {
  const labelsOf = (at: number): string[] => axis.across.census.map((_, place) => axis.label(at, place));
  // A column of names is no item, whatever code its header holds.
  const figureRows = axis === survey.rows ? axis.withNumbers().length : Infinity;
  const holdsNames = ({ text, number }: Census): boolean =>
    text > Math.max(CODE_LINES.columns, figureRows / 2, 2 * number);
  const labels = labelsOf(line).map((label, place) => (holdsNames(axis.across.census[place]) ? '' : label));
  const plain = new LabelLine(labels.entries());
  const recur = (names: string[]): boolean => new Set(names).size <= names.length * RECURRING;
  const outers = labelsOf(line - 1);
  if (!axis.census[line - 1]?.text || !recur(labels.filter(Boolean)) || !recur(outers)) return [plain];
  // A merged cell holds its text in its first place only.
  let region = '';
  const joined = outers.map(
    (outer, place) => ((region = outer || region), labels[place] && `${region} ${labels[place]}`),
  );
  return [new LabelLine(joined.entries()), plain];
}

const rises = (step: number): boolean => step > 0;
const counts = (step: number): boolean => step === 1;

/** A row of data can share numbers with a column by chance. Codes show more regularity than that. */
function holdsCodes(survey: Survey, header: number, side: number, { pairs, exact }: Pairing): boolean {
  const codes = pairs
    .filter(({ column }) => survey.kind(header, column) === 'number')
    .map(({ column }) => survey.value(header, column));
  const numbers = span(side + 1, survey.grid.width).filter(
    (at) => survey.kind(header, at) === 'number',
  ).length;
  const distinct = new Set(codes).size;
  const whole = distinct === numbers;
  const inOrder = stepsOf(linesOfPairs(pairs).columns).every(rises);
  const isFigure = (column: number): boolean => ['number', 'nothing'].includes(survey.kind(header, column));
  if (span(0, side + 1).some(isFigure) && survey.rows.census[header].text === 0)
    return (
      whole &&
      inOrder &&
      pairs.length >= CHANCE_CODES.counting &&
      shareOf(stepsOf(codes), counts) === 1 &&
      survey.rows.withNumbers().length <= numbers + 1
    );
  if (!['blank', 'text'].includes(survey.kind(header, side))) return false;
  const many = distinct >= Math.max(MANY_CODES.count, MANY_CODES.share * numbers);
  if (whole ? exact >= numbers || numbers >= CHANCE_CODES.recurring : many) return true;
  const anyText = survey.columns.census.some(({ text }) => text > 0);
  return (
    inOrder &&
    shareOf(stepsOf(codes), rises) >= NEARLY_ALL &&
    pairs.length >= (anyText ? SOME_CODES : MANY_CODES.share) * numbers
  );
}

/** Without the pairs, such as "Code" and "Code", that name a row and a column of labels. */
function overFigures(survey: Survey, pairs: readonly Pair[]): Pair[] {
  const some = spread(pairs, PROBES);
  const holdText = (rows: readonly Pair[], columns: readonly Pair[]): boolean =>
    isMostly(
      rows.flatMap((a) => columns.flatMap((b) => (a === b ? [] : survey.kind(a.row, b.column)))),
      (kind) => kind === 'text',
    );
  const kept = pairs.filter(
    (pair) => !holdText(some, [pair]) || (!holdText([pair], some) && survey.rows.census[pair.row].number > 0),
  );
  const sample = spread(kept, PROBES);
  const numbers = sample.some(({ row }) => kept.some(({ column }) => survey.kind(row, column) === 'number'));
  return !holdText(sample, sample) && (numbers || kept.length > sample.length) ? kept : [];
}

/** Whether the next row or column has the next number, as where rows 1, 2, 3, 4 meet columns x1, x2, x3. */
function countsOn({ grid }: Survey, sectors: readonly Pair[], header: number, side: number): boolean {
  const { bottom, right } = rangeOf(linesOfPairs(sectors));
  const follows = (label: string, next: string): boolean => {
    const [a, b] = [label, next].map((text) => /^(\D*)(\d+)$/.exec(text));
    return !!a && a[1] === b?.[1] && Number(b[2]) === Number(a[2]) + 1;
  };
  return (
    follows(grid.label(bottom, side), grid.label(bottom + 1, side)) ||
    follows(grid.label(header, right), grid.label(header, right + 1))
  );
}

function blockAt(survey: Survey, header: number, side: number, pairing: Pairing): LabelledBlock | undefined {
  const { exact } = pairing;
  const figures = overFigures(survey, pairing.pairs);
  // Where sectors recur in each region, the region alone must not pair its wages with its households.
  const same = figures.filter(
    ({ row, column }) => survey.grid.label(row, side) === survey.grid.label(header, column),
  );
  const sectorNames = new Set(same.map(({ row }) => survey.grid.label(row, side)));
  const regional = same.length > figures.length / 2 && sectorNames.size <= same.length / 2;
  const pairs = regional ? same : figures;
  if (pairs.length < 2) return undefined;
  const numeric = shareOf(pairs, ({ column }) => survey.kind(header, column) !== 'text') > NEARLY_ALL;
  if (numeric && !holdsCodes(survey, header, side, { pairs, exact })) return undefined;
  if (pairs.length > MOST_PAIRS) refuseItems(`The table has about ${grouped(pairs.length)} items`);
  const serial =
    numeric && shareOf(stepsOf(pairs.map(({ column }) => survey.value(header, column))), counts) > NEARLY_ALL;
  const texts = pairs.map(({ column }) => survey.grid.label(header, column));
  // Regions above their sectors agree in runs, which says nothing of the order within each.
  const inRuns = !isMostly(texts, (text, k) => text !== texts[k - 1]);
  const labels = { header, side, serial, regional, exact: exact >= pairs.length / 2 };
  const found = sectorsAmong(survey, pairs, labels);
  if (found.sectors.length < 2) return undefined;
  const paired = labels.exact ? 'label' : 'code';
  const { sectors, closed, scattered, ...notes } =
    serial || regional || inRuns ? found : besideSectors(survey, pairs, found, labels);

  const lines = linesOfPairs(sectors);
  const both = linesOfPairs(sectors.filter(({ row, column }) => row !== ABSENT && column !== ABSENT));
  const guesses = [
    `Rows and columns are paired by the ${paired}s in column ${columnLetter(side)} and row ${header + 1}.`,
    !stepsOf(both.columns).every(rises) &&
      'The columns come in another order than the rows, and were rearranged to match.',
  ];
  const bounded = closed && sectors.length >= CLOSED_ROWS * survey.rows.withNumbers().length;
  const cutShort = paired === 'code' && !bounded && countsOn(survey, sectors, header, side);
  const notices = [
    inRuns &&
      'Ambiguous: only groups of rows and columns have the same labels. Within each they are paired by position.',
    cutShort &&
      'Ambiguous: rows and columns are paired only by their numbers, and those count on past the block. If it is no square table, choose the block or the layout.',
  ];
  const asData = offering(
    `Ambiguous: row ${header + 1} and column ${columnLetter(side)} count up like labels, but could be data. If they are, choose the block.`,
    choiceOf(linesOfPairs([{ row: header, column: side }, ...sectors])),
  );
  // In a list, two labels or a few codes agree by chance, as "Team 1" and "score1" do.
  const named =
    sectors.length > (paired === 'label' && !numeric ? 2 : serial ? Infinity : CHANCE_CODES.recurring);
  // Any record may repeat two codes of a column, in cells that have nothing to do with each other.
  const isChance =
    paired === 'code' && !closed && sectors.length === 2 && Math.abs(stepsOf(lines.columns)[0]) > 1;
  const sound = closed || named ? likeness.confirmed : likeness.likely;
  return {
    ...lines,
    ...labels,
    ...notesOf(notes, { guesses, notices }, numeric && survey.kind(header, side) === 'number' && asData),
    items: scattered || cutShort || isChance ? likeness.weak : sound,
    paired,
    inRuns,
  };
}

/** Whether the rows under a repeated header have new labels, as on the next printed page of one table. */
function continues(survey: Survey, side: number, header: number, again: number): boolean {
  const labelsFrom = (top: number, end?: number): string[] =>
    survey.rows.withNumbers(top + 1, end).map((row) => survey.grid.label(row, side));
  const before = new Set(labelsFrom(header, again));
  return !labelsFrom(again)
    .slice(0, PAGE_TOP)
    .some((label) => before.has(label));
}

/** Every block whose column labels are found again among the row labels. One table may yield several. */
export function blocksByLabels(survey: Survey, leastCodes: number): LabelledBlock[] {
  const rows = headerRows(survey);
  const sides = labelColumns(survey).flatMap((side) =>
    labelLines(survey, survey.columns, side).map((labels) => ({ side, labels })),
  );
  const texts = rows.map((row) =>
    survey.grid
      .filled(row)
      .slice(-HEADER_TAIL)
      .map((column) => survey.grid.text(row, column))
      .join(),
  );
  // In a table written from right to left, the labels come after the numbers.
  const lastFigures = survey.columns.census.findLastIndex(({ number, text }) => number > text);
  const blocks: LabelledBlock[] = [];
  /** The pairings that gave a block, and whether by whole labels. Those may still better one by codes. */
  const tried = new Map<string, boolean>();
  rows.forEach((header, i) => {
    // The same header again, further down, begins another table or the next page.
    const again = rows.find(
      (row, j) => row > header + 2 && texts[j] === texts[i] && survey.rows.census[row].text > 1,
    );
    for (const line of labelLines(survey, survey.rows, header))
      for (const { side, labels } of sides) {
        const bottom = again && !continues(survey, side, header, again) ? again : Infinity;
        const blockFrom = (top: number, left: number): LabelledBlock | undefined => {
          const pairing = pairLabels(labels, line, { top, bottom, left });
          const exact = pairing.exact >= pairing.pairs.length / 2;
          const signature = pairing.pairs.map(({ row, column }) => `${row} ${column}`).join();
          const least = exact ? 2 : Math.max(2, leastCodes);
          if (pairing.pairs.length < least || tried.get(signature) === true || tried.get(signature) === exact)
            return undefined;
          const block = blockAt(survey, header, side, pairing);
          if (!block || block.rows.length < least) return undefined;
          if (!block.serial && !block.inRuns) tried.set(signature, exact);
          return block;
        };
        const first = blockFrom(header + 1, side > lastFigures ? 0 : side + 1);
        if (!first) continue;
        blocks.push(first);
        // Imports, years or other regions may follow under the same header, or beside the same labels.
        const { top, left } = rangeOf(first);
        for (const down of [true, false])
          for (let last = rangeOf(first); ;) {
            const next = down ? blockFrom(last.bottom + 1, left) : blockFrom(top, last.right + 1);
            if (next?.rows.length !== first.rows.length) break;
            last = rangeOf(next);
            if (down ? last.left !== left : last.top !== top) break;
            blocks.push(next);
          }
      }
  });
  return blocks;
}
