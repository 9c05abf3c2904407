// Which of several equally good orders to show.
import { precedenceOf, type Conditions } from '../../core/conditions';
import type { Matrix } from '../../core/matrix';
import { applyMove } from '../../core/move';
import { positionsOf, scoreOf, type Order } from '../../core/order';
import type { Precedence } from '../../core/precedence';
import { arranged } from './blocks';

/** A dense table is done after two or three. In a large graph, chains would creep along for a thousand. */
const MOST_PASSES = 6;

/**
 * Brings an order nearer to a goal, by moves that leave its score as it is and keep to the precedence. Two best
 * orders often differ for no reason, which would hide what a condition changes.
 */
export function towards({ n, flows }: Matrix, from: Order, goal: Order, precedence?: Precedence): Order {
  const order = from.slice();
  const ranks = positionsOf(goal);

  /** Makes the free move of one item that mends the most pairs, if any mends more than it spoils. */
  function moveNearer(position: number): boolean {
    const item = order[position];
    let best = { to: position, mended: 0 };
    for (const way of [-1, 1])
      for (let to = position + way, gain = 0, mended = 0; to >= 0 && to < n; to += way) {
        const [earlier, later] = way < 0 ? [order[to], item] : [item, order[to]];
        if (precedence?.requires(earlier, later)) break;
        gain += flows[later * n + earlier] - flows[earlier * n + later];
        mended += Math.sign(ranks[earlier] - ranks[later]);
        if (gain === 0 && mended > best.mended) best = { to, mended };
      }
    applyMove(order, position, best.to);
    return best.mended > 0;
  }

  for (let pass = 0, moved = true; moved && pass < MOST_PASSES; pass++) {
    moved = false;
    for (let position = 0; position < n; position++) moved = moveNearer(position) || moved;
  }
  return order;
}

export type Tidied = Record<'free' | 'under', { readonly order: Order; readonly score: number }>;

/** A free order and one under conditions, each with its blocks together, and the second near the first. */
export function tidied(matrix: Matrix, free: Order, under: Order, conditions?: Conditions): Tidied {
  const scored = (order: Order): Tidied['free'] => ({ order, score: scoreOf(matrix, order) });
  const goal = scored(arranged(matrix, free));
  if (!conditions) return { free: goal, under: goal };
  const near = towards(matrix, under, goal.order, precedenceOf(matrix.n, conditions));
  return { free: goal, under: scored(arranged(matrix, near, conditions)) };
}
