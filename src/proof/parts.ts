import type { Item, Matrix } from '../core/matrix';
import type { Order } from '../core/order';
import type { Precedence } from '../core/precedence';
import { BranchAndCut } from './cuts/branchAndCut';
import type { Meter } from './meter';
import type { Fractional } from './cuts/cut';
import type { TreeChanges } from './progress';

/** A strongly connected component with a cycle, as a problem of its own. */
export interface Part {
  /** The component's own item i is `items[i]` in the whole. */
  readonly items: readonly Item[];
  /** Its net flows are counted in their greatest common divisor, so bounds round up to a multiple of that. */
  readonly unit: number;
  readonly proof: BranchAndCut;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** The precedence must allow the sequence of `items`. */
export function partOf({ n, flows }: Matrix, items: readonly Item[], meter: Meter, whole?: Precedence): Part {
  const precedence = whole?.among(items);
  const size = items.length;
  const all = { n: size, flows: new Float64Array(size * size) };
  for (let a = 0; a < size; a++)
    for (let b = 0; b < size; b++) {
      // Reading down a column is slow, and most cells of a large component are empty.
      const there = flows[items[a] * n + items[b]];
      const lead = there && there - flows[items[b] * n + items[a]];
      if (lead !== 0) all.flows[lead > 0 ? a * size + b : b * size + a] = Math.abs(lead);
    }
  const net = precedence?.imposedOn(all, 0) ?? all;
  let unit = 0;
  for (let i = 0; i < net.flows.length && unit !== 1; i++) unit = gcd(net.flows[i], unit);
  if (unit > 1) net.flows.forEach((flow, i) => (net.flows[i] = flow / unit));
  // A condition becomes an arc, so that cuts find the cycles through it. It never runs backward, so its weight
  // is in no score. As heavy as any other, it is the last that a cut would break, and costs no precision.
  const arcs = precedence?.imposedOn(
    net,
    net.flows.reduce((most, flow) => Math.max(most, flow)),
  );
  return { items, unit, proof: new BranchAndCut(arcs ?? net, meter, precedence) };
}

/** What has changed in a part's tree since this was last asked, in the items and units of the whole. */
export function treeChanges({ items, unit, proof }: Part, component: number): TreeChanges[] {
  const nodes = proof.branches.takeChanges(proof.best.score);
  const changed = nodes?.map(({ pair, bound, roundedUp = 0, ...node }) => ({
    roundedUp: unit * roundedUp,
    ...node,
    ...(pair && { pair: [items[pair[0]], items[pair[1]]] as const }),
    bound: unit * bound,
  }));
  return changed ? [{ component, score: unit * proof.best.score, changed }] : [];
}

/** `outline` lists the components one after another. Each part's best order takes that part's place in it. */
export function joinOrders(outline: Order, parts: readonly Part[]): Order {
  const order = outline.slice();
  for (const { items, proof } of parts)
    order.set(
      proof.best.order.map((item) => items[item]),
      outline.indexOf(items[0]),
    );
  return order;
}

/** The parts' fractional orders as one. A pair that no relaxation covers yet follows its net flow, or the order. */
export function joinFractionals({ n, flows }: Matrix, order: Order, parts: readonly Part[]): Fractional {
  const x = new Float32Array(n * n);
  for (let later = 1; later < n; later++)
    for (let earlier = 0; earlier < later; earlier++) {
      const [along, against] = [order[earlier] * n + order[later], order[later] * n + order[earlier]];
      x[flows[against] > flows[along] ? against : along] = 1;
    }
  for (const { items, proof } of parts) {
    const size = items.length;
    proof.fractional?.forEach((share, i) => {
      const [a, b] = [items[Math.floor(i / size)], items[i % size]];
      // Cycle cuts say nothing about the pairs without net flow.
      if (!proof.sparse || flows[a * n + b] !== flows[b * n + a]) x[a * n + b] = share;
    });
  }
  return x;
}
