import type { Item, Matrix } from '../core/matrix';
import type { Order } from '../core/order';
import { filledCells } from './filledCells';

/** For each item, those from which an arc leads to it. */
export type Feeders = Item[][];

export const noFeeders = (n: number): Feeders => Array.from({ length: n }, () => []);

/**
 * The components of the graph that has an arc wherever more flows one way than back. All net flow between two
 * of them runs forward, so ordering each alone orders the whole.
 */
export function strongComponents(matrix: Matrix, order: Order): Item[][] {
  const { n, flows } = matrix;
  const feeders = noFeeders(n);
  for (const cell of filledCells(matrix)) {
    const a = Math.floor(cell / n);
    const b = cell - a * n;
    if (flows[cell] > flows[b * n + a]) feeders[b].push(a);
    // A negative flow with none back is met from this side only.
    else if (flows[b * n + a] === 0) feeders[a].push(b);
  }
  return componentsOf(feeders, order);
}

/**
 * The strongly connected components of a graph, listed so that all arcs between them run forward. Within a
 * component the items keep the sequence they have in `order`. (Kosaraju's two searches.)
 */
export function componentsOf(feeders: Feeders, order: Order): Item[][] {
  const n = order.length;
  const backward = order.toReversed();
  const fed = noFeeders(n);
  for (const b of backward) for (const a of feeders[b]) fed[a].push(b);

  const seen = new Uint8Array(n);
  const finished: Item[] = [];
  function visit(a: Item): void {
    seen[a] = 1;
    for (const b of fed[a]) if (!seen[b]) visit(b);
    finished.push(a);
  }
  for (const item of backward) if (!seen[item]) visit(item);

  // The item that finished last is fed by no other component, so all that reaches it is its own.
  const componentOf = new Int32Array(n).fill(-1);
  const components: Item[][] = [];
  function claim(b: Item): void {
    componentOf[b] = components.length;
    for (const a of feeders[b]) if (componentOf[a] < 0) claim(a);
  }
  for (const item of finished.reverse()) {
    if (componentOf[item] >= 0) continue;
    claim(item);
    components.push([]);
  }
  for (const item of order) components[componentOf[item]].push(item);
  return components;
}
