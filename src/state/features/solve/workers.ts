import type { SolveCalls } from '../../../workers/solve.worker';
import { workerPool } from '../../store/workerPool';

const spawn = (): Worker =>
  new Worker(new URL('../../../workers/solve.worker.ts', import.meta.url), { type: 'module' });

/** Scans go one after another to the same worker, which keeps the matrix. */
export const scanWorkers = workerPool<SolveCalls>(spawn, 1);
/** A search's worker ends with it, and frees the solver's memory. */
export const searchWorkers = workerPool<SolveCalls>(spawn, 0);
