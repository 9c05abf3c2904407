import type { Item, Position } from '../core/matrix';
import type { Move } from '../core/move';
import type { Order } from '../core/order';
import type { SearchState } from './searchState';

export interface BestMove extends Move {
  /** The sum of Δ[item][y] over the items y in front of it. */
  readonly netBackward: number;
}

/**
 * Which of several equally good places an item takes. `nearest` is the left one of two as near, and `first` is
 * the first in Knuth's sequence. With either, an item stays where no move gains.
 */
export type Ties = 'nearest' | 'first' | 'leftmost' | 'rightmost';

/** The best move of the item at `from`, in an order or a stretch of one. */
export function bestMove(
  run: Pick<SearchState, 'n' | 'delta' | 'mems'>,
  order: Order,
  item: Item,
  from: Position,
  ties: Ties = 'nearest',
): BestMove {
  const { n, delta } = run;
  const row = item * n;
  const leftmost = ties === 'leftmost';
  const rightmost = ties === 'rightmost';
  const nearest = ties === 'nearest';
  let to: number = from;
  let best = 0;
  let netBackward = 0;
  for (let p = from - 1; p >= 0; p--) {
    netBackward += delta[row + order[p]];
    if (netBackward >= best && (leftmost || netBackward > best)) {
      best = netBackward;
      to = p;
    }
  }
  for (let p = from + 1, gain = 0; p < order.length; p++) {
    gain -= delta[row + order[p]];
    if (gain >= best && (rightmost || gain > best || (nearest && p - from < from - to))) {
      best = gain;
      to = p;
    }
  }
  run.mems += 2 * (n - 1);
  return { from, to, gain: best, netBackward };
}
