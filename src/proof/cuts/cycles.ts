import type { Item, Matrix } from '../../core/matrix';
import type { Order } from '../../core/order';
import { filledCells } from '../filledCells';
import type { Meter } from '../meter';
import { NOISE, type Arc, type Cut, type CutFinder, type Fractional } from './cut';

const MOST_PER_ARC = 3;
const MOST_PER_ROUND = 2000;
/** Added to each arc's length, so that a short cycle is preferred, as it makes the stronger cut. */
const STEP = 1e-9;
/** A cycle that runs backward by this much makes no cut. */
const TOO_LONG = 1 - 10 * NOISE;

/** Whether fewer than one pair in four has any flow. Small tables are quick with triangles either way. */
export const isSparse = (matrix: Matrix): boolean =>
  matrix.n > 20 && filledCells(matrix).length < matrix.n ** 2 / 8;

/** Removes the first of the items with the least key, and keeps the others in their sequence. */
function takeLeast(items: Item[], keys: Float64Array): Item | undefined {
  let least = 0;
  for (let i = 1, leastKey = keys[items[0] ?? 0]; i < items.length; i++)
    if (keys[items[i]] < leastKey) leastKey = keys[items[(least = i)]];
  const taken = items[least];
  for (let i = least + 1; i < items.length; i++) items[i - 1] = items[i];
  items.pop();
  return taken;
}

/**
 * Cuts for a sparse graph. A cycle of k arcs has at most k − 1 forward. That is a sum of triangle inequalities
 * and gives the same bound in the end, but it leaves out the many pairs that have no flow.
 */
export function cycleFinder(net: Matrix, meter: Meter, mostPerArc = MOST_PER_ARC): CutFinder {
  const { n, flows } = net;
  // The arcs are numbered by their tails: those of item a run from `firstArc[a]` up to `firstArc[a + 1]`.
  const tails = filledCells(net).map((cell) => cell / n);
  const heads = filledCells(net).map((cell) => cell % n);
  const firstArc = new Int32Array(n + 1);
  for (const a of tails) firstArc[a + 1]++;
  for (let a = 0; a < n; a++) firstArc[a + 1] += firstArc[a];
  const distance = new Float64Array(n).fill(TOO_LONG);
  const arcInto = new Int32Array(n).fill(-1);
  /** The items that the last search reached. Most searches reach few, so only those are cleared for the next. */
  const reachedItems: Item[] = [];

  /** Dijkstra's search for the cycle through `start` whose arcs run backward least, if by less than 1 in all. */
  function shortestCycle(start: Item, backward: Float64Array, uses: Uint8Array): number[] | undefined {
    for (const item of reachedItems) {
      distance[item] = TOO_LONG;
      arcInto[item] = -1;
    }
    reachedItems.length = 0;
    const frontier: Item[] = [];
    let mems = 2 * n;
    let a: Item | undefined = start;
    do {
      const reached = a === start ? 0 : distance[a];
      for (let arc = firstArc[a]; arc < firstArc[a + 1]; arc++) {
        const b = heads[arc];
        const length = reached + backward[arc] + STEP;
        if (length >= distance[b] || uses[arc] >= mostPerArc) continue;
        if (arcInto[b] < 0) {
          frontier.push(b);
          reachedItems.push(b);
        }
        distance[b] = length;
        arcInto[b] = arc;
      }
      mems += 4 * (firstArc[a + 1] - firstArc[a]) + 2 * frontier.length;
      a = takeLeast(frontier, distance);
    } while (a !== undefined && a !== start);
    meter.mems += mems;
    if (a === undefined) return undefined;
    const cycle = [arcInto[start]];
    for (let b = tails[cycle[0]]; b !== start; b = tails[arcInto[b]]) cycle.push(arcInto[b]);
    return cycle;
  }

  function violated(x: Fractional, guide: Order): Cut[] {
    const backward = Float64Array.from(heads, (b, arc) => x[b * n + tails[arc]]);
    const uses = new Uint8Array(heads.length);
    const cuts = new Map<string, Cut>();
    for (const start of guide) {
      if (cuts.size >= MOST_PER_ROUND || meter.spent) break;
      const cycle = shortestCycle(start, backward, uses);
      if (!cycle) continue;
      const arcs = cycle.map((arc): Arc => [tails[arc], heads[arc]]);
      for (const arc of cycle) uses[arc]++;
      cuts.set(cycle.sort().join(), { arcs, most: arcs.length - 1 });
    }
    return [...cuts.values()];
  }

  /** A topological sort that, where none is free, takes the item with the least forward flow still to come in. */
  function round(x: Fractional): Order {
    const forward = Float64Array.from(heads, (b, arc) => x[tails[arc] * n + b] * flows[tails[arc] * n + b]);
    const incoming = new Float64Array(n);
    heads.forEach((b, arc) => (incoming[b] += forward[arc]));
    const left = [...incoming.keys()];
    meter.mems += n * n;
    return new Int32Array(n).map(() => {
      const a = takeLeast(left, incoming) ?? 0;
      for (let arc = firstArc[a]; arc < firstArc[a + 1]; arc++) incoming[heads[arc]] -= forward[arc];
      return a;
    });
  }

  return { violated, round };
}
