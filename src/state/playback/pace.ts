/** The fixed paces on offer, in moves a second. */
export const paces = [0.2, 0.5, 1, 2, 5, 10, 30, 100, 300, 1000, 3000, 10_000];

/** How fast the cursor goes. Times are counted in steps, as the cursor's is. */
export interface Pace {
  /** Moves a second. */
  readonly rateAt: (time: number) => number;
  /** Where the cursor is some seconds later. It may be past the end. */
  readonly after: (time: number, seconds: number) => number;
}

export const fixedPace = (rate: number): Pace => ({
  rateAt: () => rate,
  after: (time, seconds) => time + rate * seconds,
});

export const slowed = ({ rateAt, after }: Pace, times: number): Pace => ({
  rateAt: (time) => rateAt(time) / times,
  after: (time, seconds) => after(time, seconds / times),
});

const AUTO_SECONDS = 30;
/** Auto shows this many moves one by one, and no move takes longer than one of them. */
const FIRST_MOVES = 3;
const SLOWEST_SECONDS = 1.25;
/** The moves over which it then gathers speed. */
const SPEEDING_MOVES = 8;
/** This much of the time goes by the steps, so that a stretch with no fall does not pass in a flash. */
const STEP_SECONDS = 2;
/** The rate is even over each such part of the fall. Move by move it would jitter. */
const PARTS = 40;

/** The least whole number up to `high` that passes a test which all greater ones pass too, or else `high`. */
export function least(high: number, passes: (value: number) => boolean): number {
  let low = 0;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Auto gives each stretch of a run time in proportion to how far the score falls in it, so the picture drains
 * evenly however many steps that takes. `fallAt` gives the share of the fall that is done at a step.
 */
export function autoPace(length: number, fallAt: (step: number) => number): Pace {
  const opening = Array.from({ length: FIRST_MOVES + SPEEDING_MOVES + 1 }, (_, step) =>
    Math.min(step, length),
  );
  const parts = Array.from({ length: PARTS }, (_, i) =>
    least(length, (step) => fallAt(step) >= (i + 1) / PARTS),
  );
  const ends = [...new Set([...opening, ...parts, length])].sort((a, b) => a - b);
  const stretches = ends
    .slice(1)
    .map((end, i) => ({ end, steps: end - ends[i], fall: fallAt(end) - fallAt(ends[i]) }));
  const secondsWith = (fallSeconds: number): number[] =>
    stretches.map(({ end, steps, fall }) => {
      const fewest = SLOWEST_SECONDS / Math.max(1, end - FIRST_MOVES + 1) ** 2;
      const wanted = fallSeconds * fall + (STEP_SECONDS * steps) / length;
      return Math.min(SLOWEST_SECONDS * steps, Math.max(fewest, wanted));
    });
  // Time that the largest moves cannot use goes to the others. A short run takes less than is on offer.
  const tenths = least(
    1e5,
    (tried) => secondsWith(tried / 10).reduce((sum, part) => sum + part, 0) >= AUTO_SECONDS,
  );
  const rates = secondsWith(tenths / 10).map((seconds, i) => stretches[i].steps / seconds);

  const stretchAt = (time: number): number => least(stretches.length - 1, (i) => stretches[i].end > time);
  const rateAt = (time: number): number => rates[stretchAt(time)] ?? 1 / SLOWEST_SECONDS;
  function after(time: number, seconds: number): number {
    const [end, rate] = [stretches[stretchAt(time)]?.end ?? 0, rateAt(time)];
    const left = seconds - (end - time) / rate;
    return left > 0 && end < length ? after(end, left) : time + rate * seconds;
  }
  return { rateAt, after };
}

/** The next pace on offer above (+1) or below (−1) a rate. */
export function nextPace(rate: number, direction: 1 | -1): number {
  if (direction > 0) return paces.find((pace) => pace > rate) ?? paces[paces.length - 1];
  return paces.findLast((pace) => pace < rate) ?? paces[0];
}
