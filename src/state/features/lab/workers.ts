import type { LabCalls } from '../../../workers/lab/calls';
import { workerPool } from '../../store/workerPool';

export const labWorkers = workerPool<LabCalls>(
  () => new Worker(new URL('../../../workers/lab.worker.ts', import.meta.url), { type: 'module' }),
);
