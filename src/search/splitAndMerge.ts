// Split and merge again. The old order is one of the merges, so the score never rises; and the best merge can
// move many items at once, which leads out of most local minima.
import { merger } from '../core/merge';
import type { Order } from '../core/order';
import type { SearchState } from './searchState';

/** After this many merges per item in a row without a gain, it starts again from a random order. */
const PATIENCE = 5;

export function* splitAndMerge(run: SearchState): Generator<void, void> {
  const { n } = run;
  const merge = merger(run.delta, n);
  const inFirst = new Uint8Array(n);
  for (;;) {
    const order = run.randomOrder();
    let score = run.scoreOf(order);
    for (let failures = 0; failures < PATIENCE * n; failures++) {
      const a = split(run, order, inFirst);
      const gain = merge(order, inFirst);
      // Four for each cell of the grid; the rest for splitting, the grid's edge, and walking back.
      run.mems += 4 * a * (n - a) + 8 * n + 3 * a + 2;
      run.steps++;
      run.offer(order, (score -= gain));
      if (gain > 0) failures = 0;
      yield;
    }
  }
}

/**
 * Deals the order into two lists, and counts the first. A coin for each item would let little move far, so it
 * deals in stretches, whose lengths are on a new scale each time.
 */
function split(run: SearchState, order: Order, inFirst: Uint8Array): number {
  const { n, random } = run;
  const longest = (): number => Math.ceil((2 * n) ** random.fraction());
  const [firstStretch, secondStretch] = [longest(), longest()];
  let count = 0;
  for (let p = 0, side = random.uniform(2); p < n; side = 1 - side)
    for (const end = Math.min(n, p + 1 + random.uniform(side ? firstStretch : secondStretch)); p < end; p++) {
      inFirst[order[p]] = side;
      count += side;
    }
  run.mems += 2 * n;
  return count;
}
