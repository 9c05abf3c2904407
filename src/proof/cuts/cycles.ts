import type { Item, Matrix } from '../../core/matrix';
import type { Order } from '../../core/order';
import type { Meter } from '../meter';
import { NOISE, type Arc, type Cut, type CutFinder, type Fractional } from './cut';

const MOST_PER_ARC = 3;
const MOST_PER_ROUND = 2000;
/** Added to each arc's length, so that a short cycle is preferred, as it makes the stronger cut. */
const STEP = 1e-9;

/** Whether fewer than one pair in four has any flow. Small tables are quick with triangles either way. */
export function isSparse({ n, flows }: Matrix): boolean {
  let arcs = 0;
  for (let cell = 0; cell < flows.length; cell++) if (flows[cell] !== 0) arcs++;
  return n > 20 && arcs < (n * n) / 8;
}

/**
 * Cuts for a sparse graph. A cycle of k arcs has at most k − 1 forward. That is a sum of triangle inequalities
 * and gives the same bound in the end, but it leaves out the many pairs that have no flow.
 */
export function cycleFinder({ n, flows }: Matrix, meter: Meter): CutFinder {
  const heads = Array.from({ length: n }, (): Item[] => []);
  for (let arc = 0; arc < flows.length; arc++) if (flows[arc] > 0) heads[Math.floor(arc / n)].push(arc % n);

  /** Dijkstra's search for the cycle through `start` whose arcs run backward least, if by less than 1 in all. */
  function shortestCycle(start: Item, x: Fractional, uses: Map<number, number>): Arc[] | undefined {
    const distance = new Float64Array(n).fill(1 - 10 * NOISE);
    const previous = new Int32Array(n).fill(-1);
    const frontier: Item[] = [];
    meter.mems += 2 * n;
    for (let a = start, reached = 0; ; reached = distance[a]) {
      for (const b of heads[a]) {
        const length = reached + x[b * n + a] + STEP;
        if (length >= distance[b] || (uses.get(a * n + b) ?? 0) >= MOST_PER_ARC) continue;
        if (previous[b] < 0) frontier.push(b);
        distance[b] = length;
        previous[b] = a;
      }
      meter.mems += 4 * heads[a].length + 2 * frontier.length;
      if (frontier.length === 0) return undefined;
      let nearest = 0;
      for (let i = 1; i < frontier.length; i++)
        if (distance[frontier[i]] < distance[frontier[nearest]]) nearest = i;
      [a] = frontier.splice(nearest, 1);
      if (a === start) break;
    }
    const arcs: Arc[] = [[previous[start], start]];
    for (let b = previous[start]; b !== start; b = previous[b]) arcs.push([previous[b], b]);
    return arcs;
  }

  function violated(x: Fractional, guide: Order): Cut[] {
    const uses = new Map<number, number>();
    const cuts = new Map<string, Cut>();
    for (const start of guide) {
      if (cuts.size >= MOST_PER_ROUND || meter.spent) break;
      const arcs = shortestCycle(start, x, uses);
      if (!arcs) continue;
      const indices = arcs.map(([a, b]) => a * n + b);
      for (const arc of indices) uses.set(arc, (uses.get(arc) ?? 0) + 1);
      cuts.set(indices.sort().join(), { arcs, most: arcs.length - 1 });
    }
    return [...cuts.values()];
  }

  /** A topological sort that, where none is free, takes the item with the least forward flow still to come in. */
  function round(x: Fractional): Order {
    const incoming = new Float64Array(n);
    heads.forEach((list, a) => list.forEach((b) => (incoming[b] += x[a * n + b] * flows[a * n + b])));
    meter.mems += n * n;
    return new Int32Array(n).map(() => {
      let a = 0;
      for (let other = 1; other < n; other++) if (incoming[other] < incoming[a]) a = other;
      incoming[a] = Infinity;
      for (const b of heads[a]) incoming[b] -= x[a * n + b] * flows[a * n + b];
      return a;
    });
  }

  return { violated, round };
}
