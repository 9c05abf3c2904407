import type { Conditions } from '../core/conditions';
import { InputError } from '../core/inputError';
import { pairwiseBound, type Matrix } from '../core/matrix';
import { builtIns } from '../core/methods';
import type { Order } from '../core/order';
import { withoutPause } from '../core/slices';
import { annealing } from './annealing';
import { memetic } from './best/memetic';
import { genetic } from './genetic';
import { isSearch, type MethodId, type SearchId } from './methods';
import { restarts } from './restarts';
import { SearchState, type Method, type Tuning } from './searchState';
import { splitAndMerge } from './splitAndMerge';
import { stratified } from './stratified';
import { underConditions } from './underConditions';

const searches: Record<SearchId, Method> = {
  stratified,
  annealing,
  genetic,
  merge: splitAndMerge,
  best: memetic,
};

const implementationOf = (id: MethodId): Method => (isSearch(id) ? searches[id] : restarts(builtIns[id]));

/** The work ends at whichever limit comes first. With `mems` alone it is the same on any machine. */
export interface Budget {
  readonly mems?: number;
  readonly seconds?: number;
}

export interface SearchOptions extends Budget, Tuning {
  readonly method: MethodId;
  readonly seed: number;
  readonly conditions?: Conditions;
}

/** Plain data. An order is never changed once it is reported, and later reports may share it. */
export interface Progress {
  /** The work so far. The last step may take it past the budget, but what that step finds is not kept. */
  readonly mems: number;
  readonly steps: number;
  /** The share of the budget that is spent, from 0 to 1. */
  readonly spent: number;
  /** The best order so far, its score, and the mems that it took to find. */
  readonly order: Order;
  readonly score: number;
  readonly foundAt: number;
}

/** Milliseconds since any fixed moment. */
export type Clock = () => number;

const MEMS_PER_REPORT = 1e6;
const MEMS_PER_LOOK_AT_CLOCK = 2e4;

/**
 * Yields the start, each new best, and a report every few milliseconds between them. Returns the last report,
 * once the budget is spent or the pairwise bound is reached.
 */
export function search(
  matrix: Matrix,
  options: SearchOptions,
  clock: Clock = () => performance.now(),
): Generator<Progress, Progress> {
  return underConditions(matrix, options.conditions, (searched) => freeSearch(searched, options, clock));
}

function* freeSearch(matrix: Matrix, options: SearchOptions, clock: Clock): Generator<Progress, Progress> {
  const { mems = Infinity, seconds = Infinity } = options;
  if (!(mems >= 0 && seconds >= 0 && Math.min(mems, seconds) < Infinity))
    throw new InputError('A search needs a budget: give a number of mems or of seconds, not below 0.');

  const began = clock();
  const bound = pairwiseBound(matrix);
  const run = new SearchState(matrix, options.seed, mems);
  const method = implementationOf(options.method)(run, options);
  const report = (): Progress => ({ mems: run.mems, steps: run.steps, spent: run.spent, ...run.best });
  const share = (used: number, limit: number): number => (used < limit ? used / limit : 1);

  let reported = report();
  yield reported;
  for (let timeSpent = 0, nextLook = 0; run.best.score > bound;) {
    if (run.mems >= nextLook) {
      timeSpent = share(clock() - began, 1000 * seconds);
      nextLook = run.mems + MEMS_PER_LOOK_AT_CLOCK;
    }
    run.spent = Math.max(timeSpent, share(run.mems, mems));
    if (run.spent === 1 || method.next().done) break;
    if (run.best.score < reported.score || run.mems >= reported.mems + MEMS_PER_REPORT)
      yield (reported = report());
  }
  method.return();
  return { ...report(), spent: 1 };
}

export function searchToEnd(matrix: Matrix, options: SearchOptions, clock?: Clock): Progress {
  return withoutPause(search(matrix, options, clock));
}
