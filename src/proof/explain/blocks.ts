// A block is a strongly connected component of the nonzero flows. Where none is negative, all the flow between
// blocks can run forward, so only the order within each one matters.
import { precedenceOf, type Conditions } from '../../core/conditions';
import type { Item, Matrix } from '../../core/matrix';
import { identityOrder, positionsOf, scoreOf, type Order } from '../../core/order';
import { Precedence } from '../../core/precedence';
import { withoutPause } from '../../core/slices';
import { componentsOf, type Arcs } from '../components';
import { Incumbent } from '../cuts/incumbent';
import { Meter } from '../meter';
import { bestOrder } from '../subsets';

/** The nearest sequence of blocks is an ordering problem itself. So many are solved exactly, and more by descent. */
const MOST_EXACTLY = 14;
const DESCENT_MEMS = 1.5e7;

/** An arc for each flow, unless one is negative. */
function flowArcs({ n, flows }: Matrix): Arcs | undefined {
  const arcs = new Uint8Array(n * n);
  for (let cell = 0; cell < flows.length; cell++)
    if (flows[cell] > 0) arcs[cell] = 1;
    else if (flows[cell] < 0 && cell % (n + 1) !== 0) return undefined;
  return arcs;
}

/**
 * The blocks, single items too, so that all flow between them runs forward. An order that has them so gives
 * them in its own sequence. Nothing where an entry is negative.
 */
export function blocksOf(matrix: Matrix, order: Order): Item[][] | undefined {
  const arcs = flowArcs(matrix);
  return arcs && componentsOf(arcs, order);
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
function arcsUnder(matrix: Matrix, arcs: Arcs, order: Order, precedence: Precedence, ends: Conditions): Arcs {
  const { n, flows } = precedence.imposedOn(matrix, 1);
  const blockOf = groupIndices(n, componentsOf(arcs, order));
  // An item that is first or last has left its block.
  for (const end of [ends.top, ends.bottom]) if (end !== undefined) blockOf[end] = -1 - end;
  // First, whatever no cycle of flows and conditions holds back is turned forward.
  const positions = positionsOf(Int32Array.from(blocksOf({ n, flows }, order)?.flat() ?? order));
  const kept = new Uint8Array(n * n);
  for (let a = 0; a < n; a++)
    for (let b = 0; b < n; b++)
      if (blockOf[a] === blockOf[b] || (positions[a] < positions[b] && flows[a * n + b] !== flows[b * n + a]))
        kept[a * n + b] = 1;
  return kept;
}

/** Reorders groups, between which all arcs run forward, so that few pairs of items leave their given sequence. */
function nearestToGiven(n: number, groups: readonly Item[][], arcs: Arcs): Item[][] {
  const { length } = groups;
  const groupOf = groupIndices(n, groups);
  const precedence = new Precedence(length);
  const pairs = { n: length, flows: new Float64Array(length * length) };
  const sequence = groups.flat();
  // From the last item back, and the nearest arc first, most arcs follow from those before them at no cost.
  for (let p = n - 1; p >= 0; p--)
    for (let q = p + 1; q < n; q++) {
      const [a, b] = [sequence[p], sequence[q]];
      const [first, second] = [groupOf[a], groupOf[b]];
      if (first === second) continue;
      pairs.flows[a < b ? first * length + second : second * length + first]++;
      if (arcs[a * n + b]) precedence.decide(first, second);
    }
  if (length <= MOST_EXACTLY)
    return Array.from(withoutPause(bestOrder(pairs, precedence)), (group) => groups[group]);
  const nearest = new Incumbent(pairs, new Meter({ mems: DESCENT_MEMS }), precedence);
  nearest.offer(Int32Array.from(new Set(groupOf)));
  return Array.from(nearest.order, (group) => groups[group]);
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

  const order = asGiven(found);
  const free = flowArcs(matrix);
  if (!free) return order;
  const arcs = precedence ? arcsUnder(matrix, free, order, precedence, conditions) : free;
  const groups = componentsOf(arcs, order).map((items) => Array.from(asGiven(Int32Array.from(items))));
  return Int32Array.from(nearestToGiven(n, groups, arcs).flat());
}
