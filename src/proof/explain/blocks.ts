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

/** An order, and arcs that keep its score as it is. Each of their components stays together, as the order has it. */
interface Frame {
  readonly order: Order;
  readonly feeders: Feeders;
}

/** Gathers every block that the conditions leave room for. Those that they interleave make one component. */
function frameUnder(matrix: Matrix, found: Order, blocks: Item[][], precedence: Precedence): Frame {
  const { n, flows } = precedence.imposedOn(matrix, 1);
  // First, whatever no cycle of flows and conditions holds back is turned forward.
  const turned = blocksOf({ n, flows }, found)?.flat() ?? Array.from(found);
  const order = Int32Array.from(turned);
  const kept = Array.from(positionsOf(order), (position, b) =>
    turned.slice(0, position).filter((a) => flows[a * n + b] !== flows[b * n + a]),
  );
  /** A ring through each of some blocks ties it together. */
  function tying(some: Item[][]): Feeders {
    const feeders = [...kept];
    for (const ring of some)
      ring.forEach((b, step) => (feeders[b] = [...kept[b], ring[(step + 1) % ring.length]]));
    return feeders;
  }
  /** Those of some blocks that can all be together, with nothing else inside. */
  function whole(some: Item[][]): Item[][] {
    const groups = componentsOf(tying(some), order);
    const groupOf = groupIndices(n, groups);
    return some.filter((block) => groups[groupOf[block[0]]].length === block.length);
  }

  const knots = blocks.filter(({ length }) => length > 1).sort((a, b) => a.length - b.length);
  const gathered = whole(knots);
  for (const block of knots)
    if (!gathered.includes(block) && whole([...gathered, block]).includes(block)) gathered.push(block);
  return { order: Int32Array.from(componentsOf(tying(gathered), order).flat()), feeders: tying(knots) };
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
  // An item leads all items after it, and trails the others. From one item to the next, only one changes sides.
  const lead = Float64Array.from(groups, ({ length }) => length);
  for (const group of groupOf) {
    lead[group] -= 2;
    const row = leads.subarray(group * n, (group + 1) * n);
    if (groups[group].length === 1) row.set(lead);
    else for (let other = 0; other < n; other++) row[other] += lead[other];
  }
  const linked = new Uint8Array(n * n);
  feeders.forEach((items, b) => {
    for (const a of items) linked[groupOf[a] * n + groupOf[b]] = linked[groupOf[b] * n + groupOf[a]] = 1;
  });
  if (n > MOST_EXACTLY) return descendBetween(linked, { n, flows: leads });
  const precedence = new Precedence(n);
  for (let a = 0; a < n; a++) for (let b = a + 1; b < n; b++) if (linked[a * n + b]) precedence.decide(a, b);
  return withoutPause(bestOrder({ n, flows: leads }, precedence));
}

/** The components of a frame in their nearest sequence. `within` may choose another order for each. */
function inSequence({ order, feeders }: Frame, within = (items: Order) => items): Order {
  const positions = positionsOf(order);
  const groups = componentsOf(feeders, identityOrder(order.length));
  const ordered = (group: number): Item[] =>
    Array.from(within(Int32Array.from(groups[group]).sort((a, b) => positions[a] - positions[b])));
  return Int32Array.from(Array.from(nearestSequence(groups, feeders), ordered).flat());
}

/**
 * An order with no higher score that keeps each block together, unless the conditions part it, and is near to
 * the given order. Where that is as good, and has its blocks together, it is the result. `found` must meet the
 * conditions.
 */
export function arranged(matrix: Matrix, found: Order, conditions: Conditions = {}): Order {
  const { n } = matrix;
  const precedence = precedenceOf(n, conditions);
  /** The items in their given sequence, if that is no worse. */
  function asGiven(items: Order): Order {
    const given = items.toSorted();
    return scoreOf(matrix, given) <= scoreOf(matrix, items) ? given : items;
  }

  const free = flowFeeders(matrix);
  if (!precedence) return free ? inSequence({ order: found, feeders: free }, asGiven) : asGiven(found);
  const order = precedence.allows(identityOrder(n)) ? asGiven(found) : found;
  if (!free) return order;
  // An item that is first or last has left its block.
  const blocks = componentsOf(free, order).map((items) =>
    items.filter((item) => item !== conditions.top && item !== conditions.bottom),
  );
  return inSequence(frameUnder(matrix, order, blocks, precedence));
}
