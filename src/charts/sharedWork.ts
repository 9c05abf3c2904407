import type { Matrix } from '../core/matrix';
import { takesSlices, type Sliced } from '../core/slices';

type Pass<Variant, Result> = (matrix: Matrix, variant: Variant) => Sliced<Result>;

/** Lets all who ask for one pass over one matrix share the work on it, and keeps the result. */
export function sharedWork<Variant, Result>(pass: Pass<Variant, Result>): Pass<Variant, Result> {
  const begun = new WeakMap<Matrix, Map<Variant, { work: Sliced<Result>; result?: Result }>>();
  return function* (matrix, variant) {
    const variants = begun.get(matrix) ?? new Map<Variant, { work: Sliced<Result>; result?: Result }>();
    const shared = variants.get(variant) ?? { work: pass(matrix, variant) };
    begun.set(matrix, variants.set(variant, shared));
    while (!shared.result) {
      // Before the first slice too: the task that brings a large table has enough to do.
      if (takesSlices(matrix.n)) yield;
      const slice = shared.work.next();
      if (slice.done) shared.result ??= slice.value;
    }
    return shared.result;
  };
}
