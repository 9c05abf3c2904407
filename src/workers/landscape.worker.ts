import { landscapeOf, type Landscape } from '../core/landscape';
import type { Matrix } from '../core/matrix';
import type { BuiltInId } from '../core/methods';
import { serve } from './serve';

const calls = {
  *landscape({ matrix, method }: { matrix: Matrix; method: BuiltInId }): Iterable<Landscape> {
    yield landscapeOf(matrix, method);
  },
};

export type LandscapeCalls = typeof calls;
serve(calls);
