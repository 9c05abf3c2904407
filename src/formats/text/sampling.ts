/** Two things can agree by chance. A pattern takes at least this many. */
export const FEWEST = 3;

/** The integers from `start` up to, but not including, `end`. */
export function span(start: number, end: number): number[] {
  const integers: number[] = [];
  for (let i = start; i < end; i++) integers.push(i);
  return integers;
}

/** At most `most` of the things, evenly spread. */
export function spread<T>(things: readonly T[], most: number): readonly T[] {
  if (things.length <= most) return things;
  return span(0, most).map((i) => things[Math.floor((i * things.length) / most)]);
}

/** The things from the first on that passes a test, or all of them if none does. */
export const fromFirst = <T>(things: readonly T[], test: (thing: T) => boolean): T[] =>
  things.slice(Math.max(0, things.findIndex(test)));

/** By how much each number exceeds the one before. */
export const stepsOf = (numbers: readonly number[]): number[] =>
  numbers.slice(1).map((number, i) => number - numbers[i]);

export const ascending = (numbers: Iterable<number>): number[] => [...numbers].sort((a, b) => a - b);

export const hasNoRepeats = (things: readonly unknown[]): boolean => new Set(things).size === things.length;

/** Whether more than half of the things pass a test. */
export const isMostly = <T>(things: readonly T[], test: (thing: T, index: number) => boolean): boolean =>
  shareOf(things, test) > 1 / 2;

export function shareOf<T>(things: readonly T[], test: (thing: T, index: number) => boolean): number {
  return things.length && things.filter(test).length / things.length;
}
