import type { DescentCalls } from '../../workers/descent';
import { workerPool } from '../store/workerPool';

export const descentWorkers = workerPool<DescentCalls>(
  () => new Worker(new URL('../../workers/descent.worker.ts', import.meta.url), { type: 'module' }),
);
