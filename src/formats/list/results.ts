import { InputError } from '../../core/inputError';
import { cellName } from '../sheet/address';
import { meansNothing, numeralOf, plainly } from '../text/numeral';
import { isMostly, shareOf } from '../text/sampling';
import { DRAWN, isDraw, LOST, outcomeIn, scoreIn, setsIn, WON, type Score } from '../text/score';
import { refuseCell } from '../sheet/figures';
import type { Ends } from './ends';
import { says, twinWords, wordsIn } from './headerWords';
import { columnAt, isFlag, isYes, type Column, type List } from './list';

/** Who won, by a cell and the two names in its row. Nothing if the cell does not say. */
type Judge = (text: string, first: string, second: string) => Score | undefined;

const signsFor = (first: string, second: string, draw: string): Map<string, Score> =>
  new Map([
    [first, WON],
    [second, LOST],
    [draw, DRAWN],
  ]);

/** Signs for the first side, the second and a draw. Each set is known by its `telling` signs. */
const CODES = [
  { telling: ['-1'], verdicts: signsFor('1', '-1', '0') },
  { telling: ['0', '1', '2'], verdicts: signsFor('1', '2', '0') },
  { telling: [], verdicts: signsFor('>', '<', '=') },
];
/** The share of a column's cells that are such signs. The others are slips, or a total. */
const CODED = 0.9;

const turned = (score?: Score): Score | undefined => score && [score[1], score[0]];

/** How to read a column that names the winner, the winner's column, or the outcome for one side. */
export function judgeOf({ headers }: List, { from, to }: Ends, column: Column): Judge {
  const [first, second] = [headers[from], headers[to]];
  const marks = twinWords(first, second) ?? twinWords(second, first)?.toReversed() ?? [];
  const own = wordsIn(column.header).split(' ');
  // In "away_win" or "winner_b", a yes is the second side's.
  const forSecond = says(column.header, 'away') ? says(second, 'away') : own.includes(marks[1]);
  const sided = forSecond || says(column.header, 'home') || own.includes(marks[0]);
  // R_fighter and B_fighter are the red corner and the blue.
  const spelled = marks.join() === 'r,b' ? ['red', 'blue'] : [];
  const byMark = !sided && marks.every((mark) => column.cells.some((cell) => cell.toLowerCase() === mark));
  const truths = isFlag(column);
  const signs = column.cells.filter((cell) => !meansNothing(cell)).map(plainly);
  const codes = CODES.find(
    ({ telling, verdicts }) =>
      telling.every((sign) => signs.includes(sign)) && shareOf(signs, (sign) => verdicts.has(sign)) > CODED,
  )?.verdicts;
  const known = new Map<string, Score | undefined>();

  function verdictOf(text: string): Score | undefined {
    if (codes) return forSecond ? turned(codes.get(text)) : codes.get(text);
    // Words keep no sign.
    if (/^-\d/.test(text)) return undefined;
    const words = wordsIn(text);
    const named = [wordsIn(first), wordsIn(second), ...(byMark ? marks : spelled)].indexOf(words);
    if (named >= 0 && words) return named % 2 === 0 ? WON : LOST;
    if (truths || (sided && /^[01](\.0)?$/.test(text))) return isYes(text) === forSecond ? LOST : WON;
    // Home comes first unless the user has turned the ends round.
    const [home, away] = says(first, 'away') ? [LOST, WON] : [WON, LOST];
    if (/^(h|(home|white)( team)?( wins?)?|1( 0)?)$/.test(words)) return home;
    if (/^(a|(away|black|visitor)( team)?( wins?)?|2( 0)?|0( 0)?)$/.test(words)) return away;
    if (/^(x|0[.,]5|½)$/i.test(text)) return DRAWN;
    return outcomeIn(text.replace(/^([WLDT])[/ ,].*/, '$1'));
  }
  return (text, a, b) => {
    if (text === '') return undefined;
    if (text === a || text === b) return text === a ? WON : LOST;
    if (!known.has(text))
      known.set(text, meansNothing(text) && !/^x$/i.test(text) ? undefined : verdictOf(plainly(text)));
    return known.get(text);
  };
}

/** A match that was given up may have only one set, but most have more. */
export const holdsSets = ({ cells }: Column): boolean =>
  isMostly(cells.filter(Boolean), (cell) => !!setsIn(cell));

export interface Results {
  readonly holds: 'Scores' | 'Sets' | 'Winners';
  /** A row's result. A match that was postponed or is yet to come has none. */
  at(row: number): Score | undefined;
}

export function resultsOf(list: List, ends: Ends, columns: readonly number[]): Results {
  const { grid } = list;
  const refuse = (row: number, column: number, what: string, example: string): never =>
    refuseCell(grid, row, column, what, `Write ${example}, or leave it empty for a match not played.`);
  if (columns.length === 2)
    return {
      holds: 'Scores',
      at(row) {
        const texts = columns.map((column) => grid.label(row, column));
        if (texts.every(meansNothing)) return undefined;
        const missing = columns.find((_, k) => meansNothing(texts[k]));
        if (missing !== undefined)
          throw new InputError(
            `${cellName(row, missing)}: one of the match's two scores is missing. Fill it in, or empty both for a match not played.`,
          );
        // A score is never in the thousands, so a comma in it can only be a decimal mark.
        const [scored, conceded] = texts.map(
          (text, k) =>
            numeralOf(text, text.includes(',') ? ',' : '.') ??
            refuse(row, columns[k], 'a score', 'one like 2 for each side'),
        );
        return [scored, conceded];
      },
    };

  const column = columnAt(list, columns[0]);
  const judge =
    column && column.holds !== 'scores' && column.holds !== 'moments' && judgeOf(list, ends, column);
  const sets = column !== undefined && holdsSets(column);
  // A score in one cell reads from left to right, as the two names do, unless it is the winner's.
  const reversed = ends.from > ends.to && !says(list.headers[ends.from], 'winner');
  return {
    holds: judge ? 'Winners' : sets ? 'Sets' : 'Scores',
    at(row) {
      const text = grid.label(row, columns[0]);
      const score = (sets ? setsIn(text) : undefined) ?? scoreIn(text);
      if (score) return reversed ? turned(score) : score;
      if (!judge) return /\d/.test(text) ? refuse(row, columns[0], 'a score', 'one like 2–1') : undefined;
      const result = judge(text, grid.label(row, ends.from), grid.label(row, ends.to));
      return result || meansNothing(text) ? result : refuse(row, columns[0], 'a result', "the winner's name");
    },
  };
}

/** A column that marks some rows as draws, whoever stands first in them. */
export interface DrawFlag {
  readonly column: number;
  marks(text: string): boolean;
}

export function drawFlagOf(list: List, others: readonly Column[], ends: Ends): DrawFlag | undefined {
  const flag = others.find((column) => says(column.header, 'draw') && isFlag(column));
  if (flag) return { column: flag.index, marks: isYes };
  // Between other ends, such a column is the result itself.
  if (!says(list.headers[ends.from], 'winner')) return undefined;
  const marks = (column: Column, text: string): boolean =>
    isDraw(text) || (/^([dt]|0[.,]5|½)$/i.test(text) && says(column.header, 'result'));
  const worded = others.find((column) => column.cells.some((cell) => marks(column, cell)));
  return worded && { column: worded.index, marks: (text) => marks(worded, text) };
}
