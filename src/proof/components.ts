import type { Item, Matrix } from '../core/matrix';
import type { Order } from '../core/order';

/** A graph on n items: entry `a * n + b` is 1 for an arc from a to b. Bytes keep a large one in the cache. */
export type Arcs = Uint8Array;

/** An arc wherever more flows one way than back. */
export function netArcs({ n, flows }: Matrix): Arcs {
  const arcs = new Uint8Array(n * n);
  for (let a = 0; a < n; a++)
    for (let b = 0; b < n; b++) {
      // Reading down a column is slow, and most cells of a large table are empty.
      const net = flows[a * n + b] && flows[a * n + b] - flows[b * n + a];
      if (net !== 0) arcs[net > 0 ? a * n + b : b * n + a] = 1;
    }
  return arcs;
}

/** The components of the net flows. All of those between two components run forward, so each is ordered alone. */
export const strongComponents = (matrix: Matrix, order: Order): Item[][] =>
  componentsOf(netArcs(matrix), order);

/**
 * The strongly connected components of a graph, listed so that all arcs between them run forward. Within a
 * component the items keep the sequence they have in `order`. (Kosaraju's two searches.)
 */
export function componentsOf(arcs: Arcs, order: Order): Item[][] {
  const n = order.length;
  const seen = new Uint8Array(n);
  const backward = order.toReversed();
  const finished: Item[] = [];
  function visit(a: Item): void {
    seen[a] = 1;
    for (let p = 0; p < n; p++) if (arcs[a * n + backward[p]] && !seen[backward[p]]) visit(backward[p]);
    finished.push(a);
  }
  for (const item of backward) if (!seen[item]) visit(item);

  // The item that finished last is fed by no other component, so all that reaches it is its own.
  const componentOf = new Int32Array(n).fill(-1);
  const components: Item[][] = [];
  function claim(b: Item): void {
    componentOf[b] = components.length;
    for (let a = 0; a < n; a++) if (componentOf[a] < 0 && arcs[a * n + b]) claim(a);
  }
  for (const item of finished.reverse()) {
    if (componentOf[item] >= 0) continue;
    claim(item);
    components.push([]);
  }
  for (const item of order) components[componentOf[item]].push(item);
  return components;
}
