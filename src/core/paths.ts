// A whole run in one picture: each item's position against the run's progress.
import type { Item, Matrix } from './matrix';
import { applyMove } from './move';
import { orderBy, type Order } from './order';
import { beginsSlice, type Sliced } from './slices';
import type { MoveBatch } from './trace';

/** What progress is counted in: the share of the fall or of the steps, or the moves up to some number. */
export type Measure = 'fall' | 'steps' | number;

export interface Paths {
  readonly measure: Measure;
  /** The progress at each stop, from 0 to at most 1. */
  readonly stops: readonly number[];
  /** For each stop, the position of each item: in a long run, its mean over a stretch. */
  readonly positions: readonly Float32Array[];
}

/** A mean is taken over at most this many orders, evenly spread. */
const MOST_SAMPLES = 256;

/** Each item's mean position in stretches of a run. A stretch has the steps after one end, up to the next. */
export function meanPositions(
  start: Order,
  { from, to }: Pick<MoveBatch, 'from' | 'to'>,
  ends: readonly number[],
): Float32Array[] {
  const order = start.slice();
  let step = 0;
  return ends.map((end, i) => {
    const before = ends[i - 1] ?? -1;
    const samples = Math.min(MOST_SAMPLES, end - before);
    const sums = new Float32Array(order.length);
    for (let sample = 1; sample <= samples; sample++) {
      for (const next = before + Math.round(((end - before) * sample) / samples); step < next; step++)
        applyMove(order, from[step], to[step]);
      for (let position = 0; position < order.length; position++) sums[order[position]] += position;
    }
    return sums.map((sum) => sum / samples);
  });
}

/** What is at stake in an item's position: the net flows of all its pairs. */
export interface Weights {
  readonly weights: Float64Array;
  readonly heaviestFirst: readonly Item[];
}

export function* weightsOf({ n, flows }: Matrix): Sliced<Weights> {
  const weights = new Float64Array(n);
  for (let a = 0; a < n; a++) {
    if (beginsSlice(a, n)) yield;
    for (let b = 0; b < n; b++) weights[a] += Math.abs(flows[a * n + b] - flows[b * n + a]);
  }
  return { weights, heaviestFirst: [...orderBy(n, (item) => weights[item])] };
}
