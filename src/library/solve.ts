import type { Solver } from '../proof/cuts/solver';
import { amount, checkOptions, either, listOf, text, whole, type Kind } from './checks';
import type * as Api from './econ-order';
import { conditionsNamed } from './namedConditions';
import { progressOf, reportOf } from './report';
import { bestSolution } from './solution';
import { stopCheck } from './stopping';
import { exactTableOf } from './tables';

const item = either(text, whole);
const kinds: Record<keyof Api.SolveOptions, Kind> = {
  seconds: amount,
  mems: amount,
  seed: whole,
  signal: { must: 'an AbortSignal', holds: (signal) => typeof Object(signal).aborted === 'boolean' },
  onProgress: { must: 'a function', holds: (value) => typeof value === 'function' },
  top: item,
  bottom: item,
  before: {
    must: "an array of chains, such as [['A', 'B']] or ['A > B']",
    holds: either(text, listOf(either(text, listOf(item)))).holds,
  },
};

/** `load` is called when a proof first needs the solver, and again only if that failed. */
export function solveWith(load: () => Promise<Solver>): typeof Api.solve {
  let loading: Promise<Solver> | undefined;
  const solver = (): Promise<Solver> =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));

  return async (table, options = {}) => {
    const exact = exactTableOf(table);
    checkOptions('solve', options, kinds);
    const { seconds, mems, seed, signal, onProgress } = options;
    const solution = await bestSolution(exact, {
      seconds,
      mems,
      seed,
      solver,
      ties: true,
      conditions: conditionsNamed(exact.labels, options),
      stopped: stopCheck(signal),
      onProgress: onProgress && ((best) => onProgress(progressOf(exact, best))),
    });
    return reportOf(exact, solution, true) as Api.Result;
  };
}
