import type { Item, Position } from '../core/matrix';
import type { Move } from '../core/move';
import type { Order } from '../core/order';
import type { SearchState } from './searchState';

export interface BestMove extends Move {
  /** The sum of Δ[item][y] over the items y in front of it. */
  readonly netBackward: number;
}

/** The best move of the item at `from`: the shortest of equals, then the left one. It stays if none gains. */
export function bestMove(run: SearchState, order: Order, item: Item, from: Position): BestMove {
  const { n, delta } = run;
  const row = item * n;
  let to: number = from;
  let best = 0;
  let netBackward = 0;
  for (let p = from - 1; p >= 0; p--) {
    netBackward += delta[row + order[p]];
    if (netBackward > best) {
      best = netBackward;
      to = p;
    }
  }
  for (let p = from + 1, gain = 0; p < n; p++) {
    gain -= delta[row + order[p]];
    if (gain >= best && (gain > best || p - from < from - to)) {
      best = gain;
      to = p;
    }
  }
  run.mems += 2 * (n - 1);
  return { from, to, gain: best, netBackward };
}
