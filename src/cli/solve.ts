import { setImmediate } from 'node:timers/promises';
import type { Matrix } from '../core/matrix';
import { originsOf, type Origin, type RunEnd } from '../core/methods/running';
import { identityOrder } from '../core/order';
import { roundingDoubt } from '../core/rounding';
import type { Table } from '../core/table';
import { strongComponents } from '../proof/components';
import { optimaOf, type Optima } from '../proof/explain/optima';
import type { ProofProgress } from '../proof/progress';
import { prove } from '../proof/prove';
import { loadSolver } from '../proof/cuts/solver';
import { MOST_ITEMS } from '../proof/subsets';
import { search, searchToEnd, type Budget, type Progress } from '../search/search';
import type { Outcome } from './json';
import { seedNumber } from './knuthOptions';
import type { Options } from './options';

/** One run for each repetition. */
export async function descents(
  matrix: Matrix,
  endOf: (origin: Origin) => RunEnd | Promise<RunEnd>,
  { r, t }: Options,
): Promise<Outcome> {
  const began = performance.now();
  const runs = [];
  let best: Outcome['best'];
  for (const origin of originsOf(matrix, seedNumber(t), r)) {
    const end = endOf(origin);
    // On a small matrix, a needless wait would take as long as the run.
    const { order, score, steps } = end instanceof Promise ? await end : end;
    runs.push({ score, steps });
    if (!best || score < best.score) best = { order, score };
  }
  return { best, runs, solveMs: performance.now() - began };
}

/** Returns a check for Ctrl-C, which ends the work early and keeps its result. A second one ends the process. */
function watchForStop(): () => Promise<boolean> {
  let stopped = false;
  let lookedAt = 0;
  process.once('SIGINT', () => (stopped = true));
  return async () => {
    // A signal is heard only when the event loop gets a turn.
    if (performance.now() - lookedAt > 50) {
      await setImmediate();
      lookedAt = performance.now();
    }
    return stopped;
  };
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
): Promise<Outcome> {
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

/** Above this size a proof seldom ends, so a good order to start from is worth a share of the budget. */
const SEARCH_FIRST_ABOVE = 100;

/** The best orders of a small table whose optimum is proved, unless Ctrl-C comes first. */
async function countOptima(
  table: Table,
  { optimal, order, score }: ProofProgress,
  stopped: () => Promise<boolean>,
): Promise<Optima | undefined> {
  if (!optimal || roundingDoubt(table, score) > 0 || table.matrix.n > MOST_ITEMS) return undefined;
  const slices = optimaOf(table.matrix, order);
  while (!(await stopped())) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
  return undefined;
}

export async function proof(
  table: Table,
  { seconds = Infinity, mems = Infinity, t, values }: Options,
  wasmPath: string,
  onRound: (progress: ProofProgress) => void,
): Promise<Outcome & { readonly last: ProofProgress }> {
  const began = performance.now();
  const { matrix } = table;
  const stopped = watchForStop();
  const solver = (): ReturnType<typeof loadSolver> => loadSolver(wasmPath);
  const hasLargePart = strongComponents(matrix, identityOrder(matrix.n)).some(
    ({ length }) => length > SEARCH_FIRST_ABOVE,
  );
  const warmUp = hasLargePart
    ? searchToEnd(matrix, {
        method: 'best',
        seed: seedNumber(t),
        mems: Math.min(2e9, mems / 4),
        seconds: seconds / 4,
      })
    : undefined;
  const left = {
    seconds: Math.max(0, seconds - (performance.now() - began) / 1000),
    mems: Math.max(0, mems - (warmUp?.mems ?? 0)),
  };

  for await (const last of prove(matrix, { solver, start: warmUp?.order, ...left })) {
    onRound(last);
    if (!last.ending && !(await stopped())) continue;
    const solveMs = performance.now() - began;
    const optima = values.explain && !values.csv ? await countOptima(table, last, stopped) : undefined;
    return { last, best: last, runs: [{ score: last.score, steps: last.round }], solveMs, optima };
  }
  throw new Error('A proof always gives its ending.');
}
