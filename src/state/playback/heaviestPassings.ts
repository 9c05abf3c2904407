import type { Passing } from '../../core/move';

/** A move's passings in a few rows that add up to its gain. */
export interface HeaviestPassings {
  readonly shown: readonly Passing[];
  /** All the others, taken together. */
  readonly rest?: { readonly count: number; readonly gain: number };
}

export const byWeight = (passed: readonly Passing[]): Passing[] =>
  passed.toSorted((a, b) => Math.abs(b.gain) - Math.abs(a.gain));

/** Passings that all fit stay in their sequence. Of more, those with most at stake are shown. */
export function heaviestPassings(passed: readonly Passing[], rows: number): HeaviestPassings {
  if (passed.length <= rows) return { shown: passed };
  const sorted = byWeight(passed);
  const others = sorted.splice(rows - 1);
  return {
    shown: sorted,
    rest: { count: others.length, gain: others.reduce((sum, { gain }) => sum + gain, 0) },
  };
}
