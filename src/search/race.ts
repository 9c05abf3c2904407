// Trials are independent and their results are plain data, so a pool of workers can run them in any sequence.
import type { Matrix } from '../core/matrix';
import { withoutPause } from '../core/slices';
import { memGrid, type Trial } from './standings';
import { search, type Progress, type SearchOptions } from './search';

export type TrialOptions = Omit<SearchOptions, 'mems' | 'seconds'> & { readonly mems: number };

/** Yields the trial so far as often as its search reports, and returns the whole of it. */
export function* trial(matrix: Matrix, options: TrialOptions): Generator<Trial, Trial> {
  const { method, seed, mems: budget } = options;
  const grid = memGrid(matrix.n, budget);
  const reports = search(matrix, options);
  let curve: number[] = [];
  let previous: Progress | undefined;
  for (;;) {
    const { done = false, value: latest } = reports.next();
    const { order, score, foundAt } = latest;
    const reached = done ? budget : Math.min(latest.mems, budget);
    while (curve.length < grid.length && (done || grid[curve.length] < reached))
      curve = [...curve, (grid[curve.length] >= foundAt ? latest : (previous ?? latest)).score];
    const soFar = { method, seed, mems: reached, done, curve, order, score, foundAt };
    if (done) return soFar;
    yield soFar;
    previous = latest;
  }
}

export function runTrial(matrix: Matrix, options: TrialOptions): Trial {
  return withoutPause(trial(matrix, options));
}
