import { isYear } from '../text/moment';
import { meansNothing } from '../text/numeral';
import { shareOf } from '../text/sampling';
import { scoreIn, WON, type Score } from '../text/score';
import type { Ends } from './ends';
import { says, twinWords } from './headerWords';
import { columnAt, indices, isConstant, isFlag, isKey, type Column, type List } from './list';
import type { Measure } from './records';
import { holdsSets, judgeOf } from './results';

/** No game is won with a thousand points, but ratings and crowds are that large. */
const MOST_POINTS = 1000;
/** Over some matches, one side does not score more than this many times as much as the other. */
const MOST_LOPSIDED = 4;
const SOME_MATCHES = 8;
/** Shoot-outs and forfeits make a few winners differ from the scores. */
const AGREEING = 0.9;
/** A column of winners may hold some other words, such as "abandoned". */
const UNDERSTOOD = 0.7;

const meanOf = ({ cells }: Column): number =>
  cells.reduce((sum, cell) => sum + (parseFloat(cell) || 0), 0) / cells.length;

/** Over enough matches, scores take more values than a flag for the home side does. */
const isSign = (column: Column): boolean =>
  isFlag(column) && column.cells.length > SOME_MATCHES * column.values.size ** 2;

/** Two columns that could hold the two sides' scores, the first side's first. */
function scorePair(others: readonly Column[], { from, to }: Ends): Column[] | undefined {
  const counts = others.filter(
    (column) =>
      column.holds === 'integers' &&
      !says(column.header, 'partial') &&
      !isYear(column.header) &&
      (says(column.header, 'score') || (!isKey(column) && !isSign(column))) &&
      meanOf(column) < MOST_POINTS,
  );
  const named = counts.filter(({ header }) => says(header, 'score'));
  const beside = counts.filter(({ index }) => index > Math.min(from, to) - 2);
  const sided = named.filter(({ header }) => says(header, 'home') || says(header, 'away'));
  const [a, b] = [sided, named].find(({ length }) => length >= 2) ?? beside;
  if (!b) return undefined;
  const isDash = (column: Column): boolean => isConstant(column) || column.cells.every(meansNothing);
  const between = others.filter(({ index }) => index > a.index && index < b.index);
  const placed = between.every(isDash) || b.index - a.index === Math.abs(to - from);
  const [less, more] = [meanOf(a), meanOf(b)].sort((p, q) => p - q);
  const alike =
    a.cells.length < SOME_MATCHES ||
    a.index < Math.max(from, to) ||
    (more <= MOST_LOPSIDED * less && less >= 1 / MOST_LOPSIDED);
  if (!named.includes(a) && !(placed && alike)) return undefined;
  const awayFirst = says(a.header, 'away') || (from > to && !says(a.header, 'home'));
  return awayFirst ? [b, a] : [a, b];
}

/** A column that says who won, with its verdict on each sampled row. */
interface Verdicts {
  readonly column: Column;
  readonly verdicts: (Score | undefined)[];
}

function winnerColumn(list: List, others: readonly Column[], ends: Ends): Verdicts | undefined {
  const [first, second] = [ends.from, ends.to].map((end) => columnAt(list, end)?.cells ?? []);
  const judged = (column: Column): (Score | undefined)[] => {
    const judge = judgeOf(list, ends, column);
    return column.cells.map((cell, i) => judge(cell, first[i], second[i]));
  };
  const rivals = others.filter((other) => other.holds !== 'moments' && !isKey(other));
  // Under any header, a last column that repeats one of the two names picks it.
  const isOnlyOne = (column: Column): boolean =>
    column.holds === 'names' && column.index > ends.to && !isFlag(column) && rivals.length === 1;
  const twins = twinWords(list.headers[ends.from], list.headers[ends.to]);
  const isHeaded = ({ header }: Column): boolean =>
    says(header, 'outcome') || (!!twins && says(header, 'pick'));
  // Beside 2 for the second side, 0 is a draw only where the sides are numbered. Elsewhere these are amounts.
  const mayCount = ({ values, header }: Column): boolean =>
    values.has('0') && values.has('2') && (twins?.[1] !== '2' || values.has('3') || /\d/.test(header));
  const isUnderstood = ({ column, verdicts }: Verdicts): boolean =>
    verdicts.filter(Boolean).length >
    UNDERSTOOD * column.cells.filter((cell, i) => verdicts[i] || !meansNothing(cell)).length;
  return others
    .filter(
      (column) => column.holds !== 'scores' && (isHeaded(column) || isOnlyOne(column)) && !mayCount(column),
    )
    .sort((a, b) => a.header.length - b.header.length)
    .map((column) => ({ column, verdicts: judged(column) }))
    .find(isUnderstood);
}

/** Whether scores mostly name the same winners as the verdicts do. */
function agree(columns: readonly Column[], verdicts: readonly (Score | undefined)[]): boolean {
  const lead = (score?: readonly string[]): number => Math.sign(Number(score?.[0]) - Number(score?.[1]));
  const scoreAt = (i: number): readonly string[] | undefined =>
    columns.length === 2 ? columns.map(({ cells }) => cells[i]) : scoreIn(columns[0].cells[i]);
  return (
    shareOf(verdicts, (verdict, i) => !verdict || !lead(scoreAt(i)) || lead(verdict) === lead(scoreAt(i))) >=
    AGREEING
  );
}

interface GuessedScores extends Measure {
  /** False if they could as well be weights. */
  readonly evident: boolean;
}

/** The one or two columns with the results. */
export function guessScores(
  list: List,
  others: Column[],
  ends: Ends,
  insist: boolean,
): GuessedScores | undefined {
  const found = (columns: readonly Column[], evident = true): GuessedScores => ({
    columns: indices(columns),
    evident,
  });
  const source = list.headers[ends.from];
  const pair = scorePair(others, ends);
  const namedPair = pair?.every(({ header }) => says(header, 'score')) ? pair : undefined;
  // Of half time and full time, full time has the more goals.
  const [cell] = others.filter(({ holds }) => holds === 'scores').sort((a, b) => meanOf(b) - meanOf(a));

  if (says(source, 'winner')) {
    const scores = namedPair ?? (cell ? [cell] : insist ? pair : undefined);
    const wins = scores?.[0].cells.map(() => WON) ?? [];
    const borneOut = scores && !holdsSets(scores[0]) && agree(scores, wins);
    return borneOut ? found(scores) : undefined;
  }
  const scores = namedPair ?? (cell ? [cell] : undefined);
  const directed = says(source, 'from');
  const winner = directed ? undefined : winnerColumn(list, others, ends);
  if (scores && !(winner && (holdsSets(scores[0]) || (namedPair && !agree(scores, winner.verdicts)))))
    return found(scores);
  // Where one of the two is always zero, they are margins, as cricket has by runs and by wickets.
  const margins = pair?.[0].cells.every((cell, i) => !Number(cell) || !Number(pair[1].cells[i]));
  if (winner) return found(pair && !margins && agree(pair, winner.verdicts) ? pair : [winner.column]);
  if (!pair) return undefined;
  const twins = twinWords(pair[0].header, pair[1].header) !== undefined;
  if (insist || says(source, 'home')) return found(pair);
  // Beside numbered ends, two more numbers are a weight and a time, unless each follows its own end.
  const eachBesideItsEnd = pair[0].index < Math.max(ends.from, ends.to);
  const weighed = pair.some(({ header }) => says(header, 'weight'));
  return (directed && !twins) || (ends.numeric && !eachBesideItsEnd) || weighed
    ? undefined
    : found(pair, false);
}
