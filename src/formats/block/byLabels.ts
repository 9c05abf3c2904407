import { MAX_ITEMS } from '../../core/table';
import { refuseItems } from '../limits';
import { grouped } from '../text/phrases';
import { columnLetter } from '../sheet/address';
import { likeness } from '../sheet/offer';
import { isMostly, shareOf, span, spread } from '../text/sampling';
import { ABSENT, linesOfPairs, rangeOf, type Block, type Pair } from './block';
import { LabelLine, pairLabels, type Pairing } from './pairLabels';
import { sectorsAmong, type Sectors } from './sectors';
import { filledCount, type Axis, type Census, type Survey } from './survey';
import { withOneSided } from './oneSided';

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

export interface LabelledBlock extends Block {
  /** Whether the labels only count 1, 2, 3, which says little about where the sectors end. */
  readonly serial: boolean;
  /** Whether the labels name groups of neighbours, and not items. */
  readonly inRuns: boolean;
  readonly regional: boolean;
}

/** Rows of text, and the first few rows after a break, which may hold numeric codes. */
function headerRows({ rows }: Survey): number[] {
  const headers: number[] = [];
  let [sinceBreak, cells] = [0, 0];
  for (let row = 0; row < rows.length && headers.length < MOST_HEADERS && cells < MOST_HEADER_CELLS; row++) {
    const filled = filledCount(rows[row]);
    sinceBreak = filled < 2 || rows[row].text > filled / 2 ? 0 : sinceBreak + 1;
    if (filled < 2 || sinceBreak > CODE_LINES.rows) continue;
    headers.push(row);
    cells += filled;
  }
  return headers;
}

function labelColumns({ columns }: Survey): number[] {
  const used = span(0, columns.length).filter((column) => filledCount(columns[column]) >= 2);
  const textual = (column: number): boolean =>
    columns[column].text > Math.max(1, filledCount(columns[column]) / 2);
  return used.filter((column, i) => i < CODE_LINES.columns || textual(column)).slice(0, MOST_LABEL_COLUMNS);
}

/** A line's labels; where they repeat, as sectors do for each region, also with the line before in front. */
function labelLines(survey: Survey, axis: Axis, line: number): LabelLine[] {
  const places = span(0, axis === 'rows' ? survey.grid.widthOf(line) : survey.rows.length);
  const labelsOf = (at: number): string[] =>
    places.map((place) => (axis === 'rows' ? survey.grid.label(at, place) : survey.grid.label(place, at)));
  // A column of names is no item, whatever code its header holds.
  const figureRows = axis === 'rows' ? survey.withNumbers('rows').length : Infinity;
  const holdsNames = ({ text, number }: Census): boolean =>
    text > Math.max(CODE_LINES.columns, figureRows / 2, 2 * number);
  const labels = labelsOf(line).map((label, place) =>
    axis === 'rows' && place in survey.columns && holdsNames(survey.columns[place]) ? '' : label,
  );
  const plain = new LabelLine(labels.entries());
  const given = labels.filter(Boolean);
  if (line === 0 || survey[axis][line - 1].text === 0 || new Set(given).size > given.length * RECURRING)
    return [plain];
  // A merged cell holds its text in its first place only.
  let region = '';
  const joined = labelsOf(line - 1).map(
    (outer, place) => ((region = outer || region), labels[place] && `${region} ${labels[place]}`),
  );
  return [new LabelLine(joined.entries()), plain];
}

const stepShare = (values: readonly number[], test: (step: number) => boolean): number =>
  shareOf(values.slice(1), (value, i) => test(value - values[i]));

/** A row of data can share numbers with a column by chance. Codes show more regularity than that. */
function holdsCodes(survey: Survey, header: number, side: number, { pairs, exact }: Pairing): boolean {
  const codes = pairs
    .filter(({ column }) => survey.kind(header, column) === 'number')
    .map(({ column }) => survey.value(header, column));
  const numbers = survey.columns.filter(
    (_, column) => column > side && survey.kind(header, column) === 'number',
  ).length;
  const distinct = new Set(codes).size;
  const whole = distinct === numbers;
  const inOrder =
    stepShare(
      pairs.map(({ column }) => column),
      (step) => step > 0,
    ) === 1;
  const isFigure = (column: number): boolean => ['number', 'nothing'].includes(survey.kind(header, column));
  if (span(0, side + 1).some(isFigure) && survey.rows[header].text === 0)
    return (
      whole &&
      inOrder &&
      pairs.length >= CHANCE_CODES.counting &&
      stepShare(codes, (step) => step === 1) === 1 &&
      survey.withNumbers('rows').length <= numbers + 1
    );
  if (!['blank', 'text'].includes(survey.kind(header, side))) return false;
  if (
    whole
      ? exact >= numbers || numbers >= CHANCE_CODES.recurring
      : distinct >= Math.max(MANY_CODES.count, MANY_CODES.share * numbers)
  )
    return true;
  const anyText = survey.columns.some(({ text }) => text > 0);
  return (
    inOrder &&
    stepShare(codes, (step) => step > 0) >= NEARLY_ALL &&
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
    (pair) => !holdText(some, [pair]) || (!holdText([pair], some) && survey.rows[pair.row].number > 0),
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

function blockAt(
  survey: Survey,
  header: number,
  side: number,
  { pairs: all, exact }: Pairing,
): LabelledBlock | undefined {
  const figures = overFigures(survey, all);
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
    numeric &&
    stepShare(
      pairs.map(({ column }) => survey.value(header, column)),
      (step) => step === 1,
    ) > NEARLY_ALL;
  const texts = pairs.map(({ column }) => survey.grid.label(header, column));
  // Regions above their sectors agree in runs, which says nothing of the order within each.
  const inRuns = !isMostly(texts, (text, k) => text !== texts[k - 1]);
  const { sectors, notices, closed, scattered }: Sectors =
    (exact >= pairs.length && withOneSided(survey, pairs, header, side)) ||
    sectorsAmong(survey, pairs, { header, side, serial, regional });
  if (sectors.length < 2) return undefined;

  const paired = exact >= pairs.length / 2 ? 'label' : 'code';
  const guesses = [
    `Rows and columns are paired by the ${paired}s in column ${columnLetter(side)} and row ${header + 1}.`,
  ];
  if (
    sectors.some(
      ({ row, column }, k) => k > 0 && row !== ABSENT && column !== ABSENT && column < sectors[k - 1].column,
    )
  )
    guesses.push('The columns come in another order than the rows, and were rearranged to match.');
  if (numeric && survey.kind(header, side) === 'number')
    notices.push(
      `Ambiguous: row ${header + 1} and column ${columnLetter(side)} count up like labels, but could be data. If they are, choose the block.`,
    );
  if (inRuns)
    notices.push(
      'Ambiguous: only groups of rows and columns have the same labels. Within each they are paired by position.',
    );
  const bounded = closed && sectors.length >= CLOSED_ROWS * survey.withNumbers('rows').length;
  const cutShort = paired === 'code' && !bounded && countsOn(survey, sectors, header, side);
  if (cutShort)
    notices.push(
      'Ambiguous: rows and columns are paired only by their numbers, and those count on past the block. If it is no square table, choose the block or the layout.',
    );
  // In a list, two labels or a few codes agree by chance, as "Team 1" and "score1" do.
  const named = paired === 'label' && !numeric && sectors.length > 2;
  // Any record may repeat two codes of a column, in cells that have nothing to do with each other.
  const isChance =
    paired === 'code' &&
    !closed &&
    sectors.length === 2 &&
    Math.abs(sectors[1].column - sectors[0].column) > 1;
  const items =
    scattered || cutShort || isChance
      ? likeness.weak
      : closed || named
        ? likeness.confirmed
        : likeness.likely;
  return {
    ...linesOfPairs(sectors),
    items,
    paired,
    header,
    side,
    serial,
    inRuns,
    regional,
    guesses,
    notices,
  };
}

/** Whether the rows under a repeated header have new labels, as on the next printed page of one table. */
function continues(survey: Survey, side: number, header: number, again: number): boolean {
  const labelsFrom = (top: number, end?: number): string[] =>
    survey.withNumbers('rows', top + 1, end).map((row) => survey.grid.label(row, side));
  const before = new Set(labelsFrom(header, again));
  return !labelsFrom(again)
    .slice(0, PAGE_TOP)
    .some((label) => before.has(label));
}

/** Every block whose column labels are found again among the row labels. One table may yield several. */
export function blocksByLabels(survey: Survey, leastCodes: number): LabelledBlock[] {
  const rows = headerRows(survey);
  const sides = labelColumns(survey).flatMap((side) =>
    labelLines(survey, 'columns', side).map((labels) => ({ side, labels })),
  );
  const texts = rows.map((row) =>
    survey.grid
      .filled(row)
      .slice(-HEADER_TAIL)
      .map((column) => survey.grid.text(row, column))
      .join(),
  );
  // In a table written from right to left, the labels come after the numbers.
  const lastFigures = survey.columns.findLastIndex(({ number, text }) => number > text);
  const blocks: LabelledBlock[] = [];
  const tried = new Set<string>();
  rows.forEach((header, i) => {
    // The same header again, further down, begins another table or the next page.
    const again = rows.find(
      (row, j) => row > header + 2 && texts[j] === texts[i] && survey.rows[row].text > 1,
    );
    for (const line of labelLines(survey, 'rows', header))
      for (const { side, labels } of sides) {
        const blockFrom = (top: number): LabelledBlock | undefined => {
          const bounds = {
            top,
            bottom: again && !continues(survey, side, header, again) ? again : Infinity,
            left: side > lastFigures ? 0 : side + 1,
          };
          const pairing = pairLabels(labels, line, bounds);
          const signature = pairing.pairs.map(({ row, column }) => `${row} ${column}`).join();
          const least = pairing.exact >= pairing.pairs.length / 2 ? 2 : Math.max(2, leastCodes);
          if (pairing.pairs.length < least || tried.has(signature)) return undefined;
          const block = blockAt(survey, header, side, pairing);
          if (!block || block.rows.length < least) return undefined;
          if (!block.serial && !block.inRuns) tried.add(signature);
          return block;
        };
        const block = blockFrom(header + 1);
        if (!block) continue;
        blocks.push(block);
        // Imported flows often follow the domestic ones under the same header.
        const next = blockFrom(rangeOf(block).bottom + 1);
        if (next && rangeOf(next).left === rangeOf(block).left && next.rows.length === block.rows.length)
          blocks.push(next);
      }
  });
  return blocks;
}
