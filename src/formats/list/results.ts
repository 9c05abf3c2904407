import { meansNothing, numeralOf } from '../numeral';
import { shareOf } from '../sampling';
import { DRAWN, LOST, outcomeIn, scoreIn, setsIn, WON, type Score } from '../score';
import { refuseCell } from '../sheet/figures';
import type { Ends } from './ends';
import { says, twinWords, wordsIn } from './headerWords';
import { isFlag, isYes, type Column, type List } from './list';

/** Who won, by a cell and the two names in its row. Nothing if the cell does not say. */
export type Judge = (text: string, first: string, second: string) => Score | undefined;

/** How to read a column that names the winner, the winner's column, or the outcome for one side. */
export function judgeOf({ headers }: List, { from, to }: Ends, column: Column): Judge {
  const [first, second] = [headers[from], headers[to]];
  const marks = twinWords(first, second) ?? twinWords(second, first)?.toReversed() ?? [];
  const own = wordsIn(column.header).split(' ');
  // In "away_win" or "winner_b", a yes is the second side's.
  const forSecond = says(column.header, 'away') ? says(second, 'away') : own.includes(marks[1]);
  const sided = forSecond || says(column.header, 'home') || own.includes(marks[0]);
  const byMark = !sided && marks.every((mark) => column.cells.some((cell) => cell.toLowerCase() === mark));
  const truths = isFlag(column);
  const known = new Map<string, Score | undefined>();

  function verdictOf(text: string): Score | undefined {
    const words = wordsIn(text);
    const named = [wordsIn(first), wordsIn(second), ...(byMark ? marks : [])].indexOf(words);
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
    if (!known.has(text)) known.set(text, verdictOf(text));
    return known.get(text);
  };
}

/** A match that was given up may have only one set, but most have more. */
export const holdsSets = ({ cells }: Column): boolean =>
  shareOf(cells.filter(Boolean), (cell) => !!setsIn(cell)) > 0.5;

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
        // A score is never in the thousands, so a comma in it can only be a decimal mark.
        const [scored, conceded] = texts.map(
          (text, k) =>
            numeralOf(text, text.includes(',') ? ',' : '.') ??
            refuse(row, columns[k], 'a score', 'one like 2 for each side'),
        );
        return [scored, conceded];
      },
    };

  const column = list.columns.find(({ index }) => index === columns[0]);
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
      if (score) return reversed ? [score[1], score[0]] : score;
      if (!judge) return /\d/.test(text) ? refuse(row, columns[0], 'a score', 'one like 2–1') : undefined;
      const result = judge(text, grid.label(row, ends.from), grid.label(row, ends.to));
      return result || meansNothing(text) ? result : refuse(row, columns[0], 'a result', "the winner's name");
    },
  };
}
