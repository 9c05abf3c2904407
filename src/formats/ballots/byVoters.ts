// Ballots that stand on end: a row for each candidate, and a column for each voter.
import type { Column, List } from '../list/list';
import { isUnranked, rankIn } from '../text/rank';
import { FEWEST, hasNoRepeats, shareOf, span } from '../text/sampling';
import { likeness } from '../sheet/offer';
import { ENOUGH_BALLOTS, markAt, type BallotForm, type Mark, type Scale } from './form';

/** A table with a column for each voter is small, and a longer one is a table of records. */
const MOST_CANDIDATES = 100;
/** Small numbers in a column are seldom all different, so this share of such columns is no chance, and leaves room for ties. */
const UNTIED = 1 / 2;

export const namesCandidates = ({ holds, cells, values }: Column): boolean =>
  holds === 'names' &&
  values.size === cells.length &&
  cells.length >= FEWEST &&
  cells.length <= MOST_CANDIDATES;

const rowsOf = ({ grid, start }: List, side: Column): number[] =>
  span(start, start + 2 * side.values.size).filter((row) => side.values.has(grid.label(row, side.index)));

export function voterForm(list: List, side: Column, columns: readonly number[], option: Scale): BallotForm {
  const [{ grid }, rows] = [list, rowsOf(list, side)];
  const marksAt = (column: number): Mark[] =>
    rows.flatMap((row) =>
      column === side.index ? [] : markAt(grid, row, column, grid.label(row, side.index), option),
    );
  const items = columns.length < ENOUGH_BALLOTS ? likeness.likely : likeness.confirmed;
  return { option, columns, items, names: [...side.values], shape: 'columns', marksAt };
}

export function voterForms(list: List): BallotForm[] {
  const [side] = list.columns;
  if (!side || !namesCandidates(side)) return [];
  const [{ grid }, rows, n] = [list, rowsOf(list, side), side.values.size];
  const cellsOf = (column: number): string[] =>
    rows.map((row) => grid.label(row, column)).filter((cell) => !isUnranked(cell));
  const filled = span(side.index + 1, grid.width).filter((column) => cellsOf(column).length > 0);
  const voters = filled.filter((column) => cellsOf(column).every((cell) => (rankIn(cell) ?? Infinity) <= n));
  const isRanking = (column: number): boolean =>
    cellsOf(column).length > n / 2 && hasNoRepeats(cellsOf(column));
  const ranking =
    voters.length >= Math.max(FEWEST, UNTIED * filled.length) && shareOf(voters, isRanking) >= UNTIED;
  // A square of ranks is read the usual way, with a ballot a row.
  return ranking && voters.length !== n ? [voterForm(list, side, voters, 'ranks')] : [];
}
