import { lastOf } from '../store/memo';

/** The fixed paces on offer, in moves a second. */
export const paces = [0.2, 0.5, 1, 2, 5, 10, 30, 100, 300, 1000, 3000, 10_000];

const AUTO_SECONDS = 30;
/** Auto shows this many moves one by one, at this rate. */
const FIRST_MOVES = 3;
const FIRST_RATE = 0.7;

/** After the first moves the rate grows by this much with each move: exponentially in time, for about ten seconds. */
const growthFor = (length: number): number => Math.max(0.25, Math.log(length / 15) / 8);

/** The top rate at which a run of this length takes AUTO_SECONDS. */
const topRate = lastOf((length: number): number => {
  const growth = growthFor(length);
  const secondsAt = (top: number): number => {
    const speedingUp = Math.min(length - FIRST_MOVES, (top - FIRST_RATE) / growth);
    const cruising = length - FIRST_MOVES - speedingUp;
    return (
      FIRST_MOVES / FIRST_RATE + Math.log1p((growth * speedingUp) / FIRST_RATE) / growth + cruising / top
    );
  };
  let [low, high] = [FIRST_RATE, length];
  while (high > low * 1.001) {
    const middle = Math.sqrt(low * high);
    if (secondsAt(middle) > AUTO_SECONDS) low = middle;
    else high = middle;
  }
  return low;
});

/** Moves a second at a position in a run. */
export function rateAt(pace: 'auto' | number, position: number, length: number): number {
  if (pace !== 'auto') return pace;
  if (position <= FIRST_MOVES) return FIRST_RATE;
  return Math.min(topRate(length), FIRST_RATE + growthFor(length) * (position - FIRST_MOVES));
}

/** The next pace on offer above (+1) or below (−1) a rate. */
export function nextPace(rate: number, direction: 1 | -1): number {
  if (direction > 0) return paces.find((pace) => pace > rate) ?? paces[paces.length - 1];
  return paces.findLast((pace) => pace < rate) ?? paces[0];
}
