import type { Matrix } from '../core/matrix';
import type { Origin, RunEnd } from '../core/methods/running';
import { stopCheck } from '../library/stopping';
import type { Solution } from '../library/solution';
import { search, type Budget, type Progress } from '../search/search';
import { seedNumber } from './knuthOptions';
import { originsFor, type Options } from './options';

/** One run for each repetition. */
export async function descents(
  matrix: Matrix,
  endOf: (origin: Origin) => RunEnd | Promise<RunEnd>,
  options: Options,
): Promise<Solution> {
  const began = performance.now();
  const runs = [];
  let best: Solution['best'];
  for (const origin of originsFor(matrix, options)) {
    const end = endOf(origin);
    // On a small matrix, a needless wait would take as long as the run.
    const { order, score, steps } = end instanceof Promise ? await end : end;
    runs.push({ score, steps });
    if (!best || score < best.score) best = { order, score };
  }
  return { best, runs, solveMs: performance.now() - began };
}

/** Returns a check for Ctrl-C, which ends the work early and keeps its result. A second one ends the process. */
export function watchForStop(): () => Promise<boolean> {
  const controller = new AbortController();
  process.once('SIGINT', () => controller.abort());
  return stopCheck(controller.signal);
}

/** Without a budget, a search gets time by its size: 3 s for 79 items, and 10 s at most. */
function budgetOf(n: number, { seconds, mems }: Options): Budget {
  return (seconds ?? mems) ? { seconds, mems } : { seconds: Math.min(10, Math.max(0.1, (n * n) / 2000)) };
}

/** Each repetition is a trial with the whole budget and the next seed. */
export async function searches(
  matrix: Matrix,
  options: Options,
  onTrial: (trial: number, end: Progress) => Promise<void>,
): Promise<Solution> {
  const began = performance.now();
  const stopped = watchForStop();
  const { method, width, r, t } = options;
  const ends: Progress[] = [];
  while (ends.length < r && !(ends.length > 0 && (await stopped()))) {
    const reports = search(matrix, {
      method,
      width,
      seed: seedNumber(t + BigInt(ends.length)),
      ...budgetOf(matrix.n, options),
    });
    let next = reports.next();
    while (!next.done && !(await stopped())) next = reports.next();
    ends.push(next.value);
    await onTrial(ends.length, next.value);
  }
  return {
    best: ends.toSorted((a, b) => a.score - b.score)[0],
    runs: ends,
    mems: ends.reduce((sum, { mems }) => sum + mems, 0),
    solveMs: performance.now() - began,
  };
}
