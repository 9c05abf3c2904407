// Ballots that stand on end: a row for each candidate, and a column for each voter.
import type { List } from '../list/list';
import { FEWEST, shareOf, span } from '../text/sampling';
import { likeness } from '../sheet/offer';
import { ENOUGH_BALLOTS, hasNoRepeats, isUnranked, rankIn, type BallotForm, type Mark } from './form';

/** A table with a column for each voter is small, and a longer one is a table of records. */
const MOST_CANDIDATES = 100;
/** Small numbers in a column are seldom all different, so this share of such columns is no chance, and leaves room for ties. */
const UNTIED = 1 / 2;

export function voterForms({ grid, columns, start }: List): BallotForm[] {
  const [side] = columns;
  const n = side?.cells.length ?? 0;
  if (n < FEWEST || n > MOST_CANDIDATES || side.holds !== 'names' || side.values.size < n) return [];
  const rows = span(start, Math.min(grid.height, start + 2 * n)).filter((row) =>
    side.values.has(grid.label(row, side.index)),
  );
  const cellsOf = (column: number): string[] =>
    rows.map((row) => grid.label(row, column)).filter((cell) => !isUnranked(cell));
  const filled = span(side.index + 1, grid.width).filter((column) => cellsOf(column).length > 0);
  const voters = filled.filter((column) => cellsOf(column).every((cell) => (rankIn(cell) ?? Infinity) <= n));
  const isRanking = (column: number): boolean =>
    cellsOf(column).length > n / 2 && hasNoRepeats(cellsOf(column));
  if (voters.length < Math.max(FEWEST, UNTIED * filled.length) || shareOf(voters, isRanking) < UNTIED)
    return [];
  // A square of ranks is read the usual way, with a ballot a row.
  if (voters.length === n) return [];
  const marksAt = (column: number): Mark[] =>
    rows.flatMap((row): Mark[] => {
      const rank = rankIn(grid.label(row, column));
      return rank ? [[grid.label(row, side.index), rank]] : [];
    });
  const items = voters.length < ENOUGH_BALLOTS ? likeness.likely : likeness.confirmed;
  return [
    { option: 'ranks', columns: voters, items, start, names: [...side.values], shape: 'columns', marksAt },
  ];
}
