// A block is a strongly connected component of the nonzero flows. Where none is negative, all the flow between
// blocks can run forward, so only the order within each one matters.
import { precedenceOf, type Conditions } from '../../core/conditions';
import type { Item, Matrix } from '../../core/matrix';
import { applyMove } from '../../core/move';
import { identityOrder, positionsOf, scoreOf, type Order } from '../../core/order';
import { Precedence } from '../../core/precedence';
import { withoutPause } from '../../core/slices';
import { bestMove } from '../../search/bestMove';
import { componentsOf, noFeeders, type Feeders } from '../components';
import { filledCells } from '../filledCells';
import { bestOrder } from '../subsets';

/** The nearest sequence of blocks is an ordering problem itself. So many are solved exactly, and more by descent. */
const MOST_EXACTLY = 14;
/** Later passes gain little, and on a large graph would take as long as its proof. */
const MOST_PASSES = 3;

/** An arc for each flow, unless one is negative. */
function flowFeeders(matrix: Matrix): Feeders | undefined {
  const { n, flows } = matrix;
  const feeders = noFeeders(n);
  for (const cell of filledCells(matrix)) {
    if (flows[cell] < 0) return undefined;
    feeders[cell % n].push(Math.floor(cell / n));
  }
  return feeders;
}

/**
 * The blocks, single items too, so that all flow between them runs forward. An order that has them so gives
 * them in its own sequence. Nothing where an entry is negative.
 */
export function blocksOf(matrix: Matrix, order: Order): Item[][] | undefined {
  const feeders = flowFeeders(matrix);
  return feeders && componentsOf(feeders, order);
}

/** Each item's place in a list of groups. */
function groupIndices(n: number, groups: readonly Item[][]): Int32Array {
  const indices = new Int32Array(n);
  groups.forEach((items, group) => items.forEach((item) => (indices[item] = group)));
  return indices;
}

/**
 * Under conditions, the pairs that must stay as they are for an order to keep its score. The arcs also tie each
 * block together, so blocks that the conditions have interleaved make one component.
 */
function feedersUnder(
  matrix: Matrix,
  blocks: Item[][],
  order: Order,
  precedence: Precedence,
  ends: Conditions,
): Feeders {
  const { n, flows } = precedence.imposedOn(matrix, 1);
  const blockOf = groupIndices(n, blocks);
  // An item that is first or last has left its block.
  for (const end of [ends.top, ends.bottom]) if (end !== undefined) blockOf[end] = -1 - end;
  // First, whatever no cycle of flows and conditions holds back is turned forward.
  const positions = positionsOf(Int32Array.from(blocksOf({ n, flows }, order)?.flat() ?? order));
  const items = [...positions.keys()];
  return items.map((b) =>
    items.filter(
      (a) =>
        blockOf[a] === blockOf[b] || (positions[a] < positions[b] && flows[a * n + b] !== flows[b * n + a]),
    ),
  );
}

/** Moves each item to its best place between those that it is linked to. */
function descendBetween(linked: Uint8Array, { n, flows: delta }: Matrix): Order {
  const order = identityOrder(n);
  for (let pass = 0, gained = true; gained && pass < MOST_PASSES; pass++) {
    gained = false;
    for (const item of order.slice()) {
      const from = order.indexOf(item);
      let [first, last] = [from, from];
      while (first > 0 && !linked[item * n + order[first - 1]]) first--;
      while (last < n - 1 && !linked[item * n + order[last + 1]]) last++;
      const free = order.subarray(first, last + 1);
      const { to, gain } = bestMove({ n, delta, mems: 0 }, free, item, from - first);
      applyMove(free, from - first, to);
      gained ||= gain > 0;
    }
  }
  return order;
}

/** A sequence of groups, between which all arcs run forward, in which few pairs of items leave their given one. */
function nearestSequence(groups: readonly Item[][], feeders: Feeders): Order {
  const n = groups.length;
  const groupOf = groupIndices(feeders.length, groups);
  // How many more pairs of two groups are given in one sequence than in the other.
  const leads = new Float64Array(n * n);
  for (let a = 0; a < groupOf.length; a++)
    for (let b = 0, row = groupOf[a] * n; b < groupOf.length; b++) leads[row + groupOf[b]] += a < b ? 1 : -1;
  const linked = new Uint8Array(n * n);
  feeders.forEach((items, b) => {
    for (const a of items) linked[groupOf[a] * n + groupOf[b]] = linked[groupOf[b] * n + groupOf[a]] = 1;
  });
  if (n > MOST_EXACTLY) return descendBetween(linked, { n, flows: leads });
  const precedence = new Precedence(n);
  for (let a = 0; a < n; a++) for (let b = a + 1; b < n; b++) if (linked[a * n + b]) precedence.decide(a, b);
  return withoutPause(bestOrder({ n, flows: leads }, precedence));
}

/**
 * An order with no higher score that keeps each block together, unless the conditions part it, and is near to
 * the given order. Where that is as good, and has its blocks together, it is the result. `found` must meet the
 * conditions.
 */
export function arranged(matrix: Matrix, found: Order, conditions: Conditions = {}): Order {
  const { n } = matrix;
  const precedence = precedenceOf(n, conditions);
  /** Some items in their given sequence, if that is allowed and no worse. */
  function asGiven(items: Order): Order {
    const given = items.toSorted();
    const allowed = precedence?.among(given).allows(identityOrder(given.length)) ?? true;
    return allowed && scoreOf(matrix, given) <= scoreOf(matrix, items) ? given : items;
  }

  const free = flowFeeders(matrix);
  if (!free) return asGiven(found);
  // Conditions can interleave blocks, so that the given order is best as a whole but not block by block.
  const order = precedence ? asGiven(found) : found;
  const feeders = precedence
    ? feedersUnder(matrix, componentsOf(free, order), order, precedence, conditions)
    : free;
  const positions = positionsOf(order);
  const groups = componentsOf(feeders, identityOrder(n));
  const ordered = (items: Item[]): Item[] =>
    Array.from(asGiven(Int32Array.from(items).sort((a, b) => positions[a] - positions[b])));
  return Int32Array.from(
    Array.from(nearestSequence(groups, feeders), (group) => ordered(groups[group])).flat(),
  );
}
