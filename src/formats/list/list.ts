import { isComment as opensComment } from '../text/lines';
import { isDate, isMoment, isPackedDate, isYear } from '../text/moment';
import { meansNothing, numeralOf, plainly } from '../text/numeral';
import { isUnranked, rankIn, VOTERS } from '../text/rank';
import { FEWEST, fromFirst, isMostly, shareOf, span } from '../text/sampling';
import { kindOf, type Grid } from '../sheet/grid';
import { says, type HeaderWord } from './headerWords';
import { scoreIn, setsIn } from '../text/score';
import { quoted, someOf } from '../text/phrases';
import { columnLetter, columnNamed } from '../sheet/address';
import type { Choice, ReadOptions } from '../reading';

/** Columns are judged by the first rows, and by about this many spread over the rest. */
const FIRST_ROWS = 200;
const SAMPLE = 600;
const MOST_COLUMNS = 200;
/** Under a header that says "score", this share of scores is enough: the rest may be unplayed, or have become dates. */
const SOME_SCORES = 0.2;
/** The share of a column that decides what it holds, despite remarks and slips. */
const NEARLY_ALL = 0.8;
/** A column with this share of scores holds them. Its other cells are matches not played. */
const MOSTLY_SCORES = 0.5;
/** No list of matches has more home losses than this, and nothing else. */
const MANY_LOSSES = 12;
/** Under this many rows, names that come only in the first are no chance. */
const RECURRING_ROWS = 6;
/** Survey tools and voting machines write up to this many more rows of headers. */
export const MORE_HEADERS = 3;
/** Yes, no and not known. */
const FLAG_VALUES = 3;

export interface Column {
  readonly index: number;
  readonly header: string;
  /** The column's cells in a sample of the rows. */
  readonly cells: readonly string[];
  /** Those that differ, without the blank. */
  readonly values: ReadonlySet<string>;
  readonly holds: 'names' | 'integers' | 'numbers' | 'scores' | 'moments';
  /** The rank in each of those cells, if none holds anything else. */
  readonly ranks?: readonly (number | undefined)[];
}

/** A sheet seen as records: one a row, perhaps under a header. */
export interface List {
  readonly grid: Grid;
  readonly headerRow?: number;
  readonly headers: readonly string[];
  /** The first row that is a whole record. */
  readonly start: number;
  /** Those that are not empty. */
  readonly columns: readonly Column[];
  /** The share of the rows from `start` on that are records, and not lines of text. */
  readonly regular: number;
  isComment(row: number): boolean;
}

const isCount = (cell: string): boolean =>
  /^\d+$/.test(cell) || /^\d+$/.test(String(Number(numeralOf(cell, '.'))));

function contentOf(cells: readonly string[], header = ''): Column['holds'] {
  const kinds = cells.map(kindOf);
  const given = cells.filter((_, i) => kinds[i] === 'number' || kinds[i] === 'text');
  if (given.length === 0) return 'names';
  const scores = shareOf(given, (cell) => (scoreIn(cell) ?? setsIn(cell)) !== undefined);
  // A score can look like a time, and spreadsheets turn many into dates.
  if (says(header, 'score') && (scores > SOME_SCORES || given.some(isDate))) return 'scores';
  const isScoreOrDate = (cell: string): boolean => isDate(cell) || (!!scoreIn(cell) && !isMoment(cell));
  if (scores > 0 && given.some(isDate) && given.every(isScoreOrDate)) return 'scores';
  const packedDates = given.length > FEWEST && given.every(isPackedDate) && !says(header, 'weight');
  if (packedDates || shareOf(given, isMoment) > NEARLY_ALL) return 'moments';
  if (scores >= MOSTLY_SCORES) return 'scores';
  if (kinds.filter((kind) => kind === 'number').length < given.length / 2) return 'names';
  return given.every((cell) => isCount(cell) || kindOf(cell) === 'text') ? 'integers' : 'numbers';
}

function ranksIn(cells: readonly string[]): Column['ranks'] {
  const isRank = (cell: string): boolean => isUnranked(cell) || !!rankIn(cell.replace(VOTERS, ''));
  return cells.every(isRank) ? cells.map((cell) => rankIn(cell.replace(VOTERS, ''))) : undefined;
}

/** Under a header, only words above several columns of figures tell a `further` row of headers from a record. */
function looksLikeHeader(grid: Grid, row: number, later: readonly number[], further = false): boolean {
  const columns = grid.filled(row).slice(0, MOST_COLUMNS);
  const texts = columns.map((column) => grid.label(row, column));
  const below = columns.map((column) => later.map((each) => grid.label(each, column)));
  const isName = (text: string): boolean => contentOf([text]) === 'names' && kindOf(text) === 'text';
  const seen = new Map<string, number>();
  for (const text of below.flat()) seen.set(text, (seen.get(text) ?? 0) + 1);
  const names = texts.filter(isName);
  const strangers = !names.some((text) => seen.has(text));
  const saying = (...words: HeaderWord[]): number =>
    names.filter((text) => words.some((word) => says(text, word))).length;
  const years = texts.filter((text, i) => isYear(text) && !below[i].some(isYear));

  // Words above numbers, unless they are a record with a word, such as "postponed", in place of its number.
  const isOverRanks = (i: number): boolean => !ranksIn([texts[i]]) && !!ranksIn(below[i])?.some(Boolean);
  const overNumbers = texts.filter(
    (text, i) => isName(text) && (contentOf(below[i]) !== 'names' || isOverRanks(i)),
  );
  if (further) return overNumbers.length > 1 && names.length === texts.length && strangers;
  if (overNumbers.length > 0)
    return (
      names.length >= texts.length / 2 &&
      (strangers || overNumbers.length > 1 || saying('weight', 'score') > 0)
    );
  if (strangers && (saying('from', 'to', 'home', 'away') >= 2 || saying('rank') >= 2 || saying('field') > 0))
    return true;
  // A winner's column may repeat the headers of the two sides.
  const isOutcome = (text: string): boolean =>
    (says(text, 'outcome') || says(text, 'pick')) && !seen.has(text);
  if (names.length === texts.length && texts.some(isOutcome)) return true;
  if (names.length + years.length < texts.length) return false;
  // Twins such as model_a and model_b, above names of another kind.
  const stems = texts.map((text) => /^(\p{L}.{2,})(?:\d|[ _.][a-z])$/iu.exec(text)?.[1]);
  const stem = stems.find((each, i) => each && stems.indexOf(each) < i);
  if (stem && later.length > 0 && !below[stems.indexOf(stem)].some((text) => text.startsWith(stem)))
    return true;
  // With no other sign, a row of strangers above rows whose names recur, in all columns or in several.
  const recurs = (cells: readonly string[]): boolean =>
    shareOf([...new Set(cells)].filter(Boolean), (name) => seen.get(name) !== 1) > NEARLY_ALL;
  const recurring =
    (later.length >= RECURRING_ROWS && recurs([...seen.keys()])) || below.filter(recurs).length >= FEWEST;
  return strangers && (recurring || (years.length > 1 && later.length > 0));
}

/** Codes of sectors and age bands, such as 10-12, look like scores. But they always rise. */
function holdsRanges({ holds, values, cells, header }: Column): boolean {
  const rises = (cell: string): boolean => {
    const [low, high] = scoreIn(cell) ?? [0, 1];
    return Number(low) < Number(high);
  };
  return holds === 'scores' && !says(header, 'score') && values.size > 1 && cells.every(rises);
}

/** A few matches may all be lost at home, so beside two columns of names, ranges must be many. */
function withRangesAsNames(columns: readonly Column[]): readonly Column[] {
  const sides = columns.filter((column) => column.holds === 'names' && !isConstant(column)).length >= 2;
  return columns.map((column) =>
    holdsRanges(column) && (!sides || column.cells.length > MANY_LOSSES)
      ? { ...column, holds: 'names' }
      : column,
  );
}

/** Tells the rows of comments, the rule under a Markdown header, and a last row of totals. */
function commentsOf(grid: Grid, wide: readonly number[]): (row: number) => boolean {
  const isTag = (row: number): boolean =>
    opensComment(grid.text(row, 0)) && /^.[^\s#%]/.test(grid.text(row, 0));
  // Where most rows begin with #, that is part of their names. So it is of a name that stands in other columns too.
  const tags = isMostly(wide, isTag);
  let names: Set<string> | undefined;
  function isName(text: string): boolean {
    if (!names) {
      names = new Set();
      for (let row = 0; row < grid.height; row++)
        for (const cell of grid.row(row).slice(1, MOST_COLUMNS))
          if (opensComment(String(cell).trim())) names.add(String(cell).trim());
    }
    return names.has(text);
  }
  const last = span(Math.max(0, grid.height - FEWEST), grid.height).findLast(
    (row) => grid.filled(row).length > 1,
  );
  const words = grid.row(last ?? -1).filter((cell) => kindOf(String(cell).trim()) === 'text');
  const sums =
    words.length === 1 &&
    says(String(words[0]), 'total') &&
    !wide.some((row) => row !== last && grid.row(row).includes(words[0]));
  return (row) => {
    const text = grid.text(row, 0);
    if (sums && row === last) return true;
    if (!text) return [1, 2].every((column) => /^:?-{3,}:?$/.test(grid.text(row, column)));
    return opensComment(text) && (/^.(\s|$)/.test(text) || !(tags || isName(text)));
  };
}

/** The one place where a list's header is found and its columns are classified, for edges, matches and ballots. */
export function listOf(grid: Grid, header?: boolean): List {
  const stride = Math.ceil(grid.height / SAMPLE);
  const sampled = span(0, Math.min(grid.height, FIRST_ROWS));
  // An odd stride does not fall in step with a table that was sorted into groups.
  for (let row = FIRST_ROWS; row < grid.height; row += stride === 1 ? 1 : stride + (row % 3))
    sampled.push(row);
  const widthOf = (row: number): number =>
    span(0, Math.min(grid.widthOf(row), MOST_COLUMNS)).filter((column) => grid.text(row, column)).length;
  const wide = sampled.filter((row) => widthOf(row) > 1);
  const isComment = commentsOf(grid, wide);
  const records = wide.filter((row) => !isComment(row));
  const usual = records.map(widthOf).sort((a, b) => a - b)[records.length >> 1];
  const rows = fromFirst(records, (row) => widthOf(row) > usual / 2);

  // A row that names groups of columns may stand above the header.
  const allText = (row: number): boolean =>
    grid.filled(row).every((column) => grid.kind(row, column) === 'text');
  const grouping = rows.length > 2 && widthOf(rows[0]) < widthOf(rows[1]) && rows.slice(0, 2).every(allText);
  if (header !== false && grouping && looksLikeHeader(grid, rows[1], rows.slice(2))) rows.shift();
  // A comment may name the columns. So may a row with many gaps, as where a question heads several columns.
  const above = wide.findLast((row) => row < rows[0] && widthOf(row) >= (isComment(row) ? usual : FEWEST));
  const after = (row: number): number[] => rows.filter((later) => later > row);
  const heads = (row?: number): boolean => row !== undefined && looksLikeHeader(grid, row, after(row));
  const headerRow =
    header === false ? undefined : ([rows.at(0), above].find(heads) ?? (header && rows.at(0)));
  if (headerRow === rows[0]) rows.shift();
  for (let more = 0; more < MORE_HEADERS && headerRow !== undefined; more++)
    if (
      rows.length > 2 &&
      looksLikeHeader(grid, rows[0], rows.slice(Math.min(MORE_HEADERS, rows.length >> 1)), true)
    )
      rows.shift();

  const start = rows[0] ?? grid.height;
  const headers = span(0, grid.width).map((column) =>
    grid.label(headerRow ?? -1, column).replace(/^[#%] /, ''),
  );
  const columns = headers.slice(0, MOST_COLUMNS).flatMap((text, index) => {
    const cells = rows.map((row) => grid.label(row, index));
    const values = new Set(cells.filter(Boolean));
    return values.size > 0
      ? { index, header: text, cells, values, holds: contentOf(cells, text), ranks: ranksIn(cells) }
      : [];
  });
  const lines = sampled.filter(
    (row) => row > start && widthOf(row) === 1 && !isComment(row) && grid.text(row, 0).includes(' '),
  );
  const regular = rows.length && rows.length / (rows.length + lines.length);
  return {
    grid,
    headerRow,
    headers,
    start,
    regular,
    columns: withRangesAsNames(columns),
    isComment,
  };
}

/** The rows that have the values that the user asked for, and the columns of those values. */
export function rowsAsked(
  { grid, headers, start }: List,
  { where = [] }: ReadOptions,
): { columns: number[]; has(row: number): boolean } {
  // A matrix's header may be mostly codes, and then passes for the first record.
  const names = headers.some(Boolean) ? headers : headers.map((_, column) => grid.label(start, column));
  const columns = where.map(({ column }) => columnNamed(column, names));
  return {
    columns,
    has: (row) => columns.every((column, k) => grid.label(row, column) === where[k].value.trim()),
  };
}

export const onlyValue = (
  name: string,
  column: number,
  value: string,
  { where = [] }: ReadOptions,
): Choice => ({
  name,
  options: { where: [...where, { column: columnLetter(column), value }] },
});

export const columnAt = ({ columns }: List, at: number): Column | undefined =>
  columns.find(({ index }) => index === at);

export const indices = (columns: readonly Column[]): number[] => columns.map(({ index }) => index);

export const columnTitle = ({ headers }: List, ...columns: number[]): string =>
  someOf(
    columns,
    (column) => columnLetter(column) + (headers[column] ? ` (${quoted(headers[column])})` : ''),
  );

export const isNumeric = ({ holds }: Column): boolean => holds === 'integers' || holds === 'numbers';

export const isConstant = ({ cells }: Column): boolean =>
  cells.length > 2 && cells.every((cell) => cell === cells[0]);

export const isYes = (text: string): boolean =>
  /^(true|t|yes|y|x|1|ja|oui|s[ií]|sim|wahr|vrai)$/i.test(plainly(text));

/** Whether a column only says yes or no. */
export const isFlag = ({ values }: Column): boolean =>
  values.size <= FLAG_VALUES &&
  [...values].every(
    (text) =>
      isYes(text) ||
      meansNothing(text) ||
      /^(false|f|no|n|0|nein|nee|non|não|falsch|faux)$/i.test(plainly(text)),
  );

/** A row number, a year or another key, rather than a quantity. */
export function isKey(column: Column, byHeader = true): boolean {
  const values = column.cells.slice(0, FIRST_ROWS / 2).map(Number);
  const counts = values.length > FEWEST && values.every((value, i) => i === 0 || value === values[i - 1] + 1);
  const years = values.length > 2 && column.cells.every(isYear);
  return (byHeader && says(column.header, 'key')) || counts || years;
}

/** The share of a list that a reading accounts for by using these columns. Dates, keys and constants need no account. */
export function explainedBy({ columns, regular }: List, used: readonly number[]): number {
  const telling = columns.filter(
    (column) =>
      used.includes(column.index) || !(column.holds === 'moments' || isKey(column) || isConstant(column)),
  );
  return regular * shareOf(telling, ({ index }) => used.includes(index));
}
