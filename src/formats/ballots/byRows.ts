// Ballots that take several rows each.
import { says } from '../list/headerWords';
import type { Column, List } from '../list/list';
import { isNoVote, isUnranked, rankIn } from '../text/rank';
import { hasNoRepeats, isMostly, shareOf, span } from '../text/sampling';
import { likeness } from '../sheet/offer';
import { CLEAN, SAMPLED_ROWS, type BallotForm, type Mark } from './form';

/** A row for each voter and candidate, as results of races are listed too. A ballot's rows stand together. */
export function longForms({ grid, columns, start }: List): BallotForm[] {
  const rank = columns.find(
    ({ header, cells }) => says(header, 'place') && isMostly(cells, (cell) => !!rankIn(cell)),
  );
  if (!rank) return [];
  const rows = span(start, Math.min(grid.height, start + SAMPLED_ROWS));
  const ballotsBy = ({ index }: Column): number[][] => {
    const firsts = rows.filter(
      (row) => row === start || grid.label(row, index) !== grid.label(row - 1, index),
    );
    return firsts.map((first, k) => span(first, firsts[k + 1] ?? start + rows.length));
  };
  const differs = (ballots: readonly number[][], { index }: Column): boolean =>
    shareOf(ballots, (ballot) =>
      hasNoRepeats(ballot.map((row) => grid.label(row, index)).filter((cell) => !isUnranked(cell))),
    ) >= CLEAN;
  const others = columns.filter(
    (column) => column !== rank && column.values.size > 1 && column.values.size <= column.cells.length / 2,
  );
  const voter = others.find((column) => {
    const ballots = ballotsBy(column);
    const hasFirst = (ballot: number[]): boolean =>
      ballot.some((row) => rankIn(grid.label(row, rank.index)) === 1);
    return ballots.length <= rows.length / 2 && differs(ballots, rank) && isMostly(ballots, hasFirst);
  });
  const candidates = voter
    ? others.filter((column) => differs(ballotsBy(voter), column) && !says(column.header, 'place'))
    : [];
  const name =
    candidates.find(({ holds }) => holds === 'names') ?? candidates.find(({ header }) => says(header, 'key'));
  if (!voter || !name) return [];

  function marksAt(first: number): Mark[] {
    const marks: Mark[] = [];
    const isSame = (row: number): boolean => grid.label(row, keys[0]) === grid.label(first, keys[0]);
    if (first > start && isSame(first - 1)) return marks;
    for (let row = first; row < grid.height && isSame(row); row++) {
      const place = rankIn(grid.label(row, keys[2]));
      if (place && !isNoVote(grid.label(row, keys[1]))) marks.push([grid.label(row, keys[1]), place]);
    }
    return marks;
  }
  const keys = [voter.index, name.index, rank.index];
  return [{ option: 'ranks', columns: keys, items: likeness.confirmed, shape: 'rows', marksAt }];
}
