import type { LabJobs } from '../../../workers/lab/jobs';
import { workerPool } from '../../store/workerPool';

export const labWorkers = workerPool<LabJobs>(
  () => new Worker(new URL('../../../workers/lab.worker.ts', import.meta.url), { type: 'module' }),
);
