import type { Item, Matrix } from '../../core/matrix';
import { orderBy, positionsOf, type Order } from '../../core/order';
import type { Meter } from '../meter';
import { NOISE, type Arc, type Cut, type CutFinder, type Fractional } from './cut';

/** Triangles that share a pair are mostly mended by one change, so a round takes few of them. */
const MOST_PER_PAIR = 3;
const MOST_PER_ROUND = 2000;

/** The triangle inequalities: of the arcs a → b, b → c and c → a, at most two run forward. */
export function triangleFinder(net: Matrix, meter: Meter): CutFinder {
  const { n } = net;
  return {
    violated: (x, guide) => violatedTriangles(net, x, guide, meter),
    round: (x) => orderBy(n, (a) => x.subarray(a * n, (a + 1) * n).reduce((sum, share) => sum + share)),
  };
}

/**
 * Every triangle has an arc c → a that runs backward in the guide, so only those arcs are tried. If the guide
 * is optimal, only triangles that it meets with equality can take part in the proof (complementary
 * slackness). Those have b between a and c, and the others are sought only when these run short.
 */
function violatedTriangles(net: Matrix, x: Fractional, guide: Order, meter: Meter): Cut[] {
  const { n, flows } = net;
  const positions = positionsOf(guide);
  const weight = (a: Item, b: Item): number => flows[a * n + b] + flows[b * n + a];
  const pair = (a: Item, b: Item): number => Math.min(a, b) * n + Math.max(a, b);
  const uses = new Uint8Array(n * n);
  const cuts: Cut[] = [];

  /** What mending a triangle at this pair would cost, shared among its triangles. 0 bars the pair. */
  function price(a: Item, b: Item): number {
    const used = uses[pair(a, b)];
    return used < MOST_PER_PAIR ? (weight(a, b) + 1e-3) / (1 + used) : 0;
  }

  /** Adds the triangle on c → a that promises to lift the bound most. */
  function close(c: Item, a: Item, between: boolean): void {
    const [first, last] = [positions[a], positions[c]];
    const [from, to] = between ? [first + 1, last] : [0, n];
    let [best, bestLift] = [-1, 0];
    for (let p = from; p < to; p++) {
      if (!between && p >= first && p <= last) continue;
      const b = guide[p];
      const excess = x[c * n + a] + x[a * n + b] - x[c * n + b] - 1;
      if (excess < NOISE) continue;
      const lift = excess * Math.min(price(a, b), price(b, c));
      if (lift > bestLift) [best, bestLift] = [b, lift];
    }
    meter.mems += 4 * (to - from);
    if (best < 0) return;
    const arcs: Arc[] = [
      [a, best],
      [best, c],
      [c, a],
    ];
    for (const [tail, head] of arcs) uses[pair(tail, head)]++;
    cuts.push({ arcs, most: 2 });
  }

  const backward = backwardArcs(net, x, guide);
  meter.mems += 4 * n * n;
  for (const between of [true, false]) {
    if (cuts.length >= 2 * n) break;
    for (const arc of backward) {
      if (cuts.length >= MOST_PER_ROUND || meter.spent) break;
      close(Math.floor(arc / n), arc % n, between);
    }
  }
  return cuts;
}

/** The arcs, as `from * n + to`, that run backward in the guide but not in `x`, the heavy ones first. */
function backwardArcs({ n, flows }: Matrix, x: Fractional, guide: Order): number[] {
  // A sort by powers of two is enough, and takes linear time.
  const byMagnitude = Array.from({ length: 55 }, (): number[] => []);
  for (let later = 1; later < n; later++)
    for (let earlier = 0; earlier < later; earlier++) {
      const arc = guide[later] * n + guide[earlier];
      if (x[arc] > NOISE) byMagnitude[Math.floor(Math.log2(1 + x[arc] * flows[arc]))].push(arc);
    }
  return byMagnitude.reduceRight((all, arcs) => all.concat(arcs));
}
