import type { Position } from '../../core/matrix';
import { applyMove } from '../../core/move';
import { positionsOf, type Order } from '../../core/order';

/** The indices of a longest rising subsequence, by patience sorting. */
function longestRise(values: Int32Array): Set<number> {
  /** For each length, the index of the least value that ends a rise of that length. */
  const ends: number[] = [];
  const before = new Int32Array(values.length);
  values.forEach((value, index) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (values[ends[middle]] < value) low = middle + 1;
      else high = middle;
    }
    before[index] = low > 0 ? ends[low - 1] : -1;
    ends[low] = index;
  });
  const rise = new Set<number>();
  for (let index = ends.at(-1) ?? -1; index >= 0; index = before[index]) rise.add(index);
  return rise;
}

/**
 * The fewest moves from one order to another. The items that never move must already stand in the right order, so
 * as many as can be stay, and each of the others goes behind the item that precedes it in `target`.
 */
export function* fewestMoves(start: Order, target: Order): Generator<{ from: Position; to: Position }, void> {
  const positions = positionsOf(start);
  const staying = longestRise(target.map((item) => positions[item]));
  const order = start.slice();
  for (let place = 0; place < target.length; place++) {
    if (staying.has(place)) continue;
    const from = order.indexOf(target[place]);
    const ahead = place > 0 ? order.indexOf(target[place - 1]) : -1;
    const to = ahead < from ? ahead + 1 : ahead;
    yield { from, to };
    applyMove(order, from, to);
  }
}
