import type { Item, Matrix } from '../core/matrix';
import type { Order } from '../core/order';

/** Whether there is an arc from a to b. */
export type Arcs = (a: Item, b: Item) => boolean;

/** The components of the net flows. All of those between two components run forward, so each is ordered alone. */
export function strongComponents({ n, flows }: Matrix, order: Order): Item[][] {
  return componentsOf(order, (a, b) => flows[a * n + b] > flows[b * n + a]);
}

/**
 * The strongly connected components of a graph, listed so that all arcs between them run forward. Within a
 * component the items keep the sequence they have in `order`. (Kosaraju's two searches.)
 */
export function componentsOf(order: Order, feeds: Arcs): Item[][] {
  const n = order.length;
  const seen = new Uint8Array(n);
  const backward = order.toReversed();
  const finished: Item[] = [];
  function visit(a: Item): void {
    seen[a] = 1;
    for (let p = 0; p < n; p++) if (!seen[backward[p]] && feeds(a, backward[p])) visit(backward[p]);
    finished.push(a);
  }
  for (const item of backward) if (!seen[item]) visit(item);

  // The item that finished last is fed by no other component, so all that reaches it is its own.
  const componentOf = new Int32Array(n).fill(-1);
  const components: Item[][] = [];
  function claim(b: Item): void {
    componentOf[b] = components.length;
    for (let a = 0; a < n; a++) if (componentOf[a] < 0 && feeds(a, b)) claim(a);
  }
  for (const item of finished.reverse()) {
    if (componentOf[item] >= 0) continue;
    claim(item);
    components.push([]);
  }
  for (const item of order) components[componentOf[item]].push(item);
  return components;
}
