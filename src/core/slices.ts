/** A pass over a matrix that pauses now and then, so that a page can answer in between. */
export type Sliced<Result> = Generator<void, Result>;

/** A matrix of some 300 items takes no pause. */
const CELLS_AT_ONCE = 100_000;
/** A few milliseconds of work, even before the engine has compiled it. */
const CELLS_A_SLICE = 10_000;

export const takesSlices = (n: number): boolean => n * n > CELLS_AT_ONCE;

/** Whether to pause before a row of an n × n matrix. */
export const beginsSlice = (row: number, n: number): boolean =>
  takesSlices(n) && row % Math.ceil(CELLS_A_SLICE / n) === 0;

/** Runs a generator to its end, and gives what it returns. */
export function withoutPause<Result>(work: Generator<unknown, Result>): Result {
  for (;;) {
    const slice = work.next();
    if (slice.done) return slice.value;
  }
}
