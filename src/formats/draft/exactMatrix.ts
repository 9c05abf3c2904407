import type { Item, Matrix } from '../../core/matrix';
import type { Rounding } from '../../core/table';
import type { Entries } from './draft';

export const MAX_DECIMALS = 20;
/** Enough for any number of the largest floats. */
export const MIN_DECIMALS = -308;

export interface ExactMatrix {
  readonly matrix: Matrix;
  readonly decimals: number;
  readonly rounding?: Rounding;
  /** The items whose diagonal entry, once scaled, is beyond any float. It is set to 0. */
  readonly overflowed: readonly Item[];
}

/** The decimal places that a numeral needs. They are negative for a multiple of ten. */
function placesOf(numeral: string): number {
  const e = Math.max(numeral.indexOf('e'), numeral.indexOf('E'));
  const end = e < 0 ? numeral.length : e;
  const point = numeral.includes('.') ? numeral.indexOf('.') : end;
  let last = end - 1;
  while (numeral[last] === '0' || numeral[last] === '.') last--;
  return (last > point ? last - point : last - point + 1) - (e < 0 ? 0 : Number(numeral.slice(e + 1)));
}

function scaled(numeral: string, decimals: number, factor: number): number {
  const size = Math.abs(Number(numeral)) * factor;
  let whole = Math.round(size);
  // The product is rounded twice, which from here on could change its last digit. Parsing rounds once.
  if (size > 2 ** 49) {
    const [digits, exponent = '0'] = numeral.split(/e/i);
    whole = Math.round(Math.abs(Number(`${digits}e${Number(exponent) + decimals}`)));
  }
  return numeral[0] === '-' ? -whole : whole;
}

/** Unlike `Number`, it does not take 1e-400 for 0. */
const isZero = (numeral: string): boolean => Number(numeral) === 0 && !/[1-9].*e/i.test(numeral);

/** What is lost off the diagonal when the entries are cut to so many decimals, if anything is. */
function roundingOf(entries: Entries, decimals: number): Rounding | undefined {
  const factor = 10 ** decimals;
  let dropped = 0;
  let rounded = false;
  let zeroIsExact = true;
  entries((from, to, numeral) => {
    if (from === to || isZero(numeral)) return;
    const whole = scaled(numeral, decimals, factor);
    if (whole <= 0) zeroIsExact = false;
    if (placesOf(numeral) <= decimals) return;
    const product = Number(numeral) * factor;
    // The product is a float too, and its own last bits may be wrong.
    dropped += Math.min(1, Math.abs(product - whole) + Math.abs(product) * 2 ** -51);
    rounded = true;
  });
  const error = Math.max(Number((dropped / factor).toPrecision(12)), Number.MIN_VALUE);
  return rounded ? { error, zeroIsExact } : undefined;
}

/**
 * Adds up the entries as integers, with as many decimals as they need and as sums below 2⁵³ allow.
 * The diagonal is in no sum, so its size costs no decimals.
 */
export function exactMatrix(n: number, entries: Entries): ExactMatrix {
  let needed = -Infinity;
  // Kept small by a power of two, so that even the largest numbers cannot overflow it.
  let mass = 0;
  entries((from, to, numeral) => {
    const size = Math.abs(Number(numeral));
    if (size > 0 || !isZero(numeral)) needed = Math.max(needed, placesOf(numeral));
    if (from !== to) mass += size / 2 ** 53;
  });
  const room = Math.floor(1e-9 - Math.log10(mass));
  for (let decimals = Math.min(Math.max(needed, 0), MAX_DECIMALS, room); ; decimals--) {
    const flows = new Float64Array(n * n);
    const factor = 10 ** decimals;
    let total = 0;
    entries((from, to, numeral) => {
      const value = scaled(numeral, decimals, factor);
      flows[from * n + to] += value;
      if (from !== to) total += Math.abs(value);
    });
    if (total >= 2 ** 53) continue;
    const overflowed = [...Array(n).keys()].filter((item) => !Number.isFinite(flows[item * n + item]));
    for (const item of overflowed) flows[item * n + item] = 0;
    const rounding = decimals < needed ? roundingOf(entries, decimals) : undefined;
    return { matrix: { n, flows }, decimals, rounding, overflowed };
  }
}
