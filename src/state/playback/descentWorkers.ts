import type { DescentJobs } from '../../workers/descent.worker';
import { workerPool } from '../store/workerPool';

export const descentWorkers = workerPool<DescentJobs>(
  () => new Worker(new URL('../../workers/descent.worker.ts', import.meta.url), { type: 'module' }),
);
