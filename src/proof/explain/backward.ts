import { precedenceOf, type Conditions } from '../../core/conditions';
import type { Item, Matrix } from '../../core/matrix';
import { positionsOf, type Order } from '../../core/order';

export interface Flow {
  readonly from: Item;
  readonly to: Item;
  readonly flow: number;
}

interface Choice {
  /** Weigh each flow less the one the other way, and keep only those that are then above 0. */
  readonly net?: boolean;
  /** Keep only so many of the heaviest, which takes far less time than sorting millions. */
  readonly most?: number;
}

/**
 * The cells, as `from * n + to`, whose flow runs backward in an order. Together they are its score.
 * The heaviest come first, and equal ones as the picture has them, row by row. `count` includes those not kept.
 */
export function backwardCells(
  { n, flows }: Matrix,
  order: Order,
  { net = false, most = Infinity }: Choice = {},
): { cells: Int32Array; count: number } {
  const weight = (cell: number): number =>
    net ? Math.max(0, flows[cell] - flows[(cell % n) * n + Math.floor(cell / n)]) : flows[cell];
  const heaviest = (cells: number[]): number[] => cells.sort((a, b) => weight(b) - weight(a)).slice(0, most);
  let kept: number[] = [];
  let lightestKept = -Infinity;
  let count = 0;
  for (let later = 1; later < n; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      const cell = order[later] * n + order[earlier];
      const flow = weight(cell);
      if (flow === 0) continue;
      count++;
      if (flow > lightestKept) kept.push(cell);
    }
    if (kept.length < 2 * most) continue;
    kept = heaviest(kept);
    lightestKept = weight(kept[most - 1]);
  }
  return { cells: Int32Array.from(heaviest(kept)), count };
}

export function flowAt({ n, flows }: Matrix, cell: number): Flow {
  return { from: Math.floor(cell / n), to: cell % n, flow: flows[cell] };
}

/**
 * A cycle that a backward flow closes, so that some flow of the cycle runs backward in every order.
 * It lists the items in the direction of the flows, from `to` on to `from`, and all its other flows run forward.
 *
 * Where at least as much flows the other way, the pair itself is the cycle. Otherwise it is a cycle of net flows:
 * the shortest whose other arcs are no lighter than this one, or failing that, one whose lightest arc is heaviest.
 * In a best order there always is one, since without it the two items could trade sides at a gain.
 *
 * A step of the cycle may be a condition in place of a flow. A flow that a condition itself forces has no cycle.
 */
export function forcingCycle(
  { n, flows }: Matrix,
  order: Order,
  from: Item,
  to: Item,
  conditions?: Conditions,
): Item[] | undefined {
  const precedence = precedenceOf(n, conditions);
  if (precedence?.requires(to, from)) return undefined;
  const net = (a: Item, b: Item): number =>
    precedence?.requires(a, b) ? Infinity : flows[a * n + b] - flows[b * n + a];
  if (net(from, to) <= 0) return [to, from];
  const positions = positionsOf(order);
  const span = order.subarray(positions[to], positions[from] + 1);
  const last = span.length - 1;

  // Forward arcs form no cycle, so one pass from left to right finds the best path to every item.
  const widest = new Float64Array(span.length);
  widest[0] = net(from, to);
  for (let a = 0; a < last; a++)
    if (widest[a] > 0)
      for (let b = a + 1; b <= last; b++)
        widest[b] = Math.max(widest[b], Math.min(widest[a], net(span[a], span[b])));
  if (widest[last] === 0) return undefined;

  const steps = new Float64Array(span.length).fill(Infinity);
  const previous = new Int32Array(span.length);
  steps[0] = 0;
  for (let a = 0; a < last; a++)
    for (let b = a + 1; b <= last; b++)
      if (steps[a] + 1 < steps[b] && net(span[a], span[b]) >= widest[last]) {
        steps[b] = steps[a] + 1;
        previous[b] = a;
      }
  const cycle = [from];
  for (let b = last; b > 0; b = previous[b]) cycle.unshift(span[previous[b]]);
  return cycle;
}
