// What it would take to try every order.
import { factorial } from '../../../core/landscape';
import { grouped } from '../../../core/words';

const TRIED_A_SECOND = 1e9;

const units = [
  ['year', 365.25 * 86_400],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

/** A whole number as it is, up to ten million, and else like 9 × 10^116. */
export function roughly(number: number | bigint): string {
  if (number < 1e7) return grouped(Number(number));
  const [digit, power] = Number(number).toExponential(0).split('e+');
  return `${digit}\u00a0×\u00a010^${power}`;
}

export const ordersOf = (n: number): string => roughly(factorial(n));

export function timeToTry(n: number): string {
  const seconds = factorial(n) / TRIED_A_SECOND;
  const unit = units.find(([, length]) => seconds >= length);
  if (!unit) return 'a blink';
  const number = Math.round(seconds / unit[1]);
  return `${roughly(number)}\u00a0${unit[0]}${number === 1 ? '' : 's'}`;
}
