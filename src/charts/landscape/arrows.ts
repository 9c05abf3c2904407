import { greatest } from 'd3-array';
import type { Rank } from '../../core/landscape';
import type { DrawnLandscape } from './chart';

/**
 * The order that an arrow key leads to. Down makes the move, Up goes back along the widest line, and Left and
 * Right pass through the orders as many moves from their minimum. So the keys reach every order, drawn or not.
 */
export function orderByArrow(
  { landscape, pointOf }: Pick<DrawnLandscape, 'landscape' | 'pointOf'>,
  from: Rank,
  key: string,
): Rank | undefined {
  const { next, through } = landscape;
  const others = (): Rank[] => Array.from(next.keys()).filter((rank) => rank !== from);
  const movesLeft = (rank: Rank): number => (next[rank] === rank ? 0 : 1 + movesLeft(next[rank]));
  function beside(side: 1 | -1): Rank {
    const [{ x }, moves] = [pointOf(from), movesLeft(from)];
    const distance = (rank: Rank): number => side * (pointOf(rank).x - x);
    const row = others().filter((rank) => distance(rank) > 0 && movesLeft(rank) === moves);
    return greatest(row, (rank) => -distance(rank)) ?? from;
  }
  switch (key) {
    case 'ArrowDown':
      return next[from];
    case 'ArrowUp':
      return (
        greatest(
          others().filter((rank) => next[rank] === from),
          (rank) => through[rank],
        ) ?? from
      );
    case 'ArrowLeft':
      return beside(-1);
    case 'ArrowRight':
      return beside(1);
  }
}
