import type { Cell } from '../sheet/grid';

/** Excel stores dates and times as numbers of days. Only a cell's number format tells them from amounts. */
export type Meaning = 'amount' | 'date' | 'time';

const DAY = 86_400;
/** The days from each of Excel's two day zeros to 1 January 1970. */
const UNIX_DAY = { from1900: 25_569, from1904: 24_107 };
/** 31 December 9999. Excel shows no date beyond it, nor one below zero. */
const LAST_DAY = 2_958_465;

/** The formats that a file names by number alone; the first range counts. Those from 27 on are East Asian and Thai. */
const BUILT_IN: readonly [first: number, last: number, Meaning][] = [
  [18, 21, 'time'],
  [32, 35, 'time'],
  [45, 47, 'time'],
  [75, 76, 'time'],
  [78, 80, 'time'],
  [14, 22, 'date'],
  [27, 36, 'date'],
  [50, 58, 'date'],
  [71, 81, 'date'],
];

export const meaningOfId = (id: number): Meaning =>
  BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? 'amount';

/** What a format such as "d-mmm", "[h]:mm" or "#,##0.00" shows. */
export function meaningOfCode(code: string): Meaning {
  const [signs] = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|AM\/PM|(?<=s\]?)[.,]0+/gi, '')
    .split(';');
  if (/[0#?@]|general|standard/i.test(signs)) return 'amount';
  if (/[yd]|mmm/i.test(signs)) return 'date';
  if (/[hs]|\[m/i.test(signs)) return 'time';
  return /m/i.test(signs) ? 'date' : 'amount';
}

/** "2:01", which is also what a score typed as 2:1 has become. Seconds are shown if there are any. */
export function timeText(seconds: number): string {
  const whole = Math.round(Math.abs(seconds));
  const sixtieths = (count: number): string => `:${String(Math.floor(count) % 60).padStart(2, '0')}`;
  const clock = Math.floor(whole / 3600) + sixtieths(whole / 60) + (whole % 60 ? sixtieths(whole) : '');
  return seconds < 0 ? `-${clock}` : clock;
}

/** An ISO date as "2026-02-01", or as "2026-02-01 14:30" if it has a time of day. */
export const dateText = (iso: string): string =>
  iso.replace(/T(\d\d:\d\d)(?::00|(:\d\d))?.*/, ' $1$2').replace(/ 00:00$/, '');

/** Excel shows 15 digits. The rest, as in 0.30000000000000004, is noise from binary fractions. */
export const shownNumber = (number: number): number =>
  Number.isSafeInteger(number) ? number : Number(number.toPrecision(15));

/** A stored number as a cell. A date or a time becomes text, so that nothing can take it for an amount. */
export function numberCell(number: number, meaning: Meaning, from1904: boolean): Cell {
  if (meaning === 'amount' || Math.abs(number) > LAST_DAY) return shownNumber(number);
  if (meaning === 'time') return timeText(number * DAY);
  // Excel counts a 29 February 1900 that never was.
  const days = from1904 ? number - UNIX_DAY.from1904 : number + Number(number < 60) - UNIX_DAY.from1900;
  return dateText(new Date(Math.round(days * DAY) * 1000).toISOString());
}
