import { InputError } from '../../core/inputError';
import type { ReadOptions } from '../reading';
import { isMostly, shareOf } from '../text/sampling';
import { columnNamed } from '../sheet/address';
import { likeness } from '../sheet/offer';
import { says, twinWords, type HeaderWord } from './headerWords';
import { isConstant, isFlag, isKey, isNumeric, type Column, type List } from './list';

/** The two columns of a list that name its items. */
export interface Ends {
  readonly from: number;
  readonly to: number;
  /** How much their cells look like items: a grade of `likeness`. */
  readonly items: number;
  /** Whether the items are numbers under no telling header. */
  readonly numeric?: boolean;
  /** Whether the user named them. */
  readonly chosen?: boolean;
}

/** Pairs of columns are compared, so their number is bounded. Headers are cheaper to compare than cells. */
const MOST = { named: 60, names: 24, numbers: 12 };
/** Two ends and a weight. */
const NARROW = 3;
/** In a list this short, no name need come at both ends. */
const FEW_ROWS = 8;
/** Of the smaller column's names, the share that the other has too. Unrelated columns stay below `some`. */
const OVERLAP = { most: 0.5, some: 0.15 };
/** Columns that agree in more rows than this are one thing written twice, such as an id and a label. */
const SAME_THING = 0.7;
/** Two answers on one scale often agree. The ends of an edge seldom do. */
const FEW_LOOPS = 0.1;
/** Of pairs that share about as many names, the first is taken: ids and names stand side by side. */
const ABOUT_AS_MANY = 0.7;

type Pair = readonly [Column, Column];

const pairsOf = (columns: readonly Column[]): Pair[] =>
  columns.flatMap((a, i) => columns.slice(i + 1).map((b): Pair => [a, b]));

const loops = ([a, b]: Pair): number => shareOf(a.cells, (cell, i) => cell === b.cells[i]);

function sharedNames(pair: Pair): number {
  const shared = [...pair[0].values].filter((name) => pair[1].values.has(name)).length;
  return shared > 0 && loops(pair) > SAME_THING ? 0 : shared;
}

const overlapOf = (pair: Pair): number =>
  sharedNames(pair) / Math.min(...pair.map(({ values }) => values.size));

function mostShared(pairs: readonly Pair[]): Pair | undefined {
  const shares = pairs.map((pair) => sharedNames(pair) && sharedNames(pair) * (1 - loops(pair)) ** 2);
  const most = Math.max(0, ...shares);
  return pairs.find((_, i) => shares[i] > ABOUT_AS_MANY * most);
}

/** The pairs whose headers are opposites, such as from and to. */
function opposedPairs(columns: readonly Column[]): Pair[] {
  const only = (word: HeaderWord, other: HeaderWord): Column[] =>
    columns.filter(({ header }) => says(header, word) && !says(header, other) && !says(header, 'score'));
  const opposed = (first: HeaderWord, second: HeaderWord): Pair[] => {
    const seconds = only(second, first);
    return only(first, second).flatMap((a) => seconds.map((b): Pair => [a, b]));
  };
  const judged = opposed('won', 'lost').filter((pair) => !pair.some(isNumeric));
  return [...opposed('from', 'to'), ...opposed('home', 'away'), ...judged];
}

/** Twin headers that are not the start of a longer series, as Q1 and Q2 are. */
function twinPairs(columns: readonly Column[]): Pair[] {
  const third = (header: string): string =>
    header.replace(/2(?!.*2)|[by]$/i, (mark) => String.fromCharCode(mark.charCodeAt(0) + 1));
  return pairsOf(columns)
    .map(([a, b]): Pair => (twinWords(b.header, a.header) ? [b, a] : [a, b]))
    .filter(
      ([a, b]) =>
        twinWords(a.header, b.header) &&
        !says(a.header, 'score') &&
        !says(a.header, 'rank') &&
        !columns.some((other) => other !== b && other.header === third(b.header)),
    );
}

/** A third column with the same names, other than one that repeats an end as a winner does, points to ballots or a scale. */
function hasThird([a, b]: Pair, columns: readonly Column[]): boolean {
  const isOther = (cell: string, i: number): boolean =>
    cell !== a.cells[i] && cell !== b.cells[i] && (a.values.has(cell) || b.values.has(cell));
  return columns.some((column) => column.holds === 'names' && shareOf(column.cells, isOther) > OVERLAP.some);
}

/** Whether names that never recur at the other end still look like names, rather than like pieces of a text. */
function arePlainNames(pair: Pair, spaced: boolean): boolean {
  const names = pair.flatMap(({ values }) => [...values]);
  const stems = new Set(names.map((name) => (name.length === 1 ? '' : name.replace(/\d+$/, ''))));
  return spaced ? stems.size === 1 : names.every((name) => !/[;:={}]|[.!?]$|( \S+){3}/.test(name));
}

/** Whether two columns of numbers draw on one stock of ids, and do not meet. Two measurements seldom do both. */
function areIds(pair: Pair): boolean {
  const stock = Math.max(...pair.map(({ values }) => values.size));
  return (
    pair.every((column) => column.holds === 'integers' && !isKey(column, false)) &&
    sharedNames(pair) > OVERLAP.most * stock &&
    loops(pair) === 0
  );
}

/** How much two columns look like the ends, by their cells alone. */
function gradeOf(pair: Pair, { columns, headerRow }: List, spaced: boolean): number {
  const [overlap, rows] = [overlapOf(pair), pair[0].cells.length];
  const [numeric, headed, short] = [pair.every(isNumeric), headerRow !== undefined, rows <= FEW_ROWS];
  // Two of a voter's choices are no edge.
  if (pair.every(({ header }) => says(header, 'rank')) || pair.some(({ values }) => values.has('undervote')))
    return likeness.none;
  if (headed && pair.some(isNumeric)) return areIds(pair) ? likeness.weak : likeness.none;
  if (pair.some(({ holds }) => holds === 'numbers') && (sharedNames(pair) < 2 || rows <= columns.length))
    return likeness.none;
  // Small numbers overlap by chance, so they must stand in a narrow list, or seldom meet themselves.
  if (numeric && columns.length > NARROW && (rows <= columns.length || loops(pair) > 2 * FEW_LOOPS))
    return likeness.none;
  if (overlap < OVERLAP.some || (!short && sharedNames(pair) < 2)) {
    const excused = short ? arePlainNames(pair, spaced) : overlap > 0;
    return excused && !headed && isNumeric(pair[0]) === isNumeric(pair[1]) ? likeness.weak : likeness.none;
  }
  if (hasThird(pair, columns)) return likeness.weak;
  // A long table of amounts lists its diagonal, so there loops mean nothing.
  const amounts = columns.some((column) => isNumeric(column) && !pair.includes(column) && !isKey(column));
  const looped = loops(pair) > FEW_LOOPS && (numeric ? short : !amounts || columns.length > MOST.numbers);
  const grade = overlap < OVERLAP.most || looped ? likeness.possible : likeness.likely;
  // The lines of any text have some words in common.
  const wordy =
    spaced && !headed && columns.some((column) => column.holds === 'names' && !pair.includes(column));
  return wordy ? grade - likeness.weak : grade;
}

interface Candidate {
  readonly pair: Pair;
  readonly items: number;
  readonly told?: boolean;
}

/** The pairs that their headers point to: those of names, and failing these, those of numbers. */
function byHeaders(columns: readonly Column[]): Candidate[] {
  const headed = columns.filter((column) => isNumeric(column) || !isFlag(column)).slice(0, MOST.named);
  const [opposed, twins] = [opposedPairs(headed), twinPairs(headed)];
  const ofNames = (pairs: readonly Pair[]): Pair[] => pairs.filter((pair) => !pair.some(isNumeric));
  const graded = (pair: Pair | undefined, unshared: number): Candidate[] =>
    pair
      ? [{ pair, items: overlapOf(pair) >= OVERLAP.some ? likeness.confirmed : unshared, told: true }]
      : [];
  const short = headed[0]?.cells.length <= FEW_ROWS;
  const names = [
    ...graded(mostShared(ofNames(opposed)) ?? ofNames(opposed).at(0), likeness.likely),
    ...graded(mostShared(ofNames(twins)) ?? ofNames(twins).at(0), short ? likeness.weak : likeness.none),
  ];
  // Beside White and Black, WhiteElo and BlackElo are no players.
  if (ofNames(opposed).length > 0) return names;
  const numberTwins = twins
    .filter(
      (pair) => pair.every(({ holds }) => holds === 'integers') && (areIds(pair) || columns.length <= NARROW),
    )
    .map((pair) => {
      const keys = says(pair[0].header, 'key') || /^.ID$/.test(pair[0].header);
      const ids = short ? likeness.possible : keys ? likeness.confirmed : likeness.likely;
      return { pair, items: areIds(pair) ? ids : likeness.weak, told: true };
    });
  return [...names, ...graded(mostShared(opposed) ?? opposed.at(0), likeness.possible), ...numberTwins];
}

function guessEnds(list: List, spaced: boolean): Ends | undefined {
  const { columns, headerRow } = list;
  const isRowNumber = (column: Column): boolean =>
    headerRow !== undefined && isKey(column) && /^(|id|index|year|rownames|unnamed: 0)$/i.test(column.header);
  const mayName = ({ holds }: Column): boolean =>
    holds === 'names' || holds === 'integers' || (columns.length <= NARROW && holds !== 'moments');
  // Remarks stand in few rows.
  const usable = columns.filter(
    (column) => mayName(column) && isMostly(column.cells, Boolean) && !isRowNumber(column),
  );
  const names = usable.filter((column) => column.holds === 'names' && !isFlag(column)).slice(0, MOST.names);
  const firstTwo = ([a, b]: readonly Column[]): Pair | undefined => b && [a, b];
  const byCells = [
    mostShared(pairsOf(names)),
    firstTwo(names.filter((column) => !isConstant(column))),
    firstTwo(usable.filter((column) => column.holds !== 'names' || !isConstant(column))),
    pairsOf(usable.filter(({ values }) => values.size > 2).slice(0, MOST.numbers)).find(areIds),
    firstTwo(usable),
  ].flatMap((pair): Candidate[] => (pair ? [{ pair, items: gradeOf(pair, list, spaced) }] : []));
  // Of candidates with the same grade, the earlier wins. The first two columns serve a user who insists on a list.
  const best = [...(headerRow === undefined ? [] : byHeaders(usable)), ...byCells]
    .sort((a, b) => b.items - a.items)
    .at(0);
  const pair = best?.pair ?? firstTwo(columns);
  if (!pair) return undefined;
  const numeric = pair.every(isNumeric) && !best?.told;
  return { from: pair[0].index, to: pair[1].index, items: best?.items ?? likeness.none, numeric };
}

/** `spaced` says that spaces separate the cells, as they do the words of any text. */
export function findEnds(list: List, spaced: boolean, options: ReadOptions): Ends | undefined {
  const guessed = guessEnds(list, spaced);
  if (!options.from && !options.to) return guessed;
  const [from, to] = [options.from, options.to].map((name) =>
    name ? columnNamed(name, list.headers) : undefined,
  );
  const ends = {
    from: from ?? (to === guessed?.from ? guessed?.to : guessed?.from),
    to: to ?? (from === guessed?.to ? guessed?.from : guessed?.to),
  };
  if (ends.from === undefined || ends.to === undefined || ends.from === ends.to)
    throw new InputError('A list needs two different columns that name items. Choose both "from" and "to".');
  return { from: ends.from, to: ends.to, items: likeness.confirmed, chosen: true };
}
