import { landscapeOf, type Landscape } from '../core/landscape';
import type { Matrix } from '../core/matrix';
import type { BuiltInId } from '../core/methods';
import { serve } from './serve';

const jobs = {
  *landscapes({ matrix, methods }: { matrix: Matrix; methods: readonly BuiltInId[] }): Iterable<Landscape[]> {
    yield methods.map((method) => landscapeOf(matrix, method));
  },
};

export type LandscapeJobs = typeof jobs;
serve(jobs);
