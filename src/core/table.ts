import type { Item, Matrix } from './matrix';

export const MAX_ITEMS = 2000;

/** What a table is about. It picks the page's words and units (see words.ts), and is stored, so ids stay. */
export const subjects = ['economy', 'goals', 'wins', 'ballots', 'graph', 'plain'] as const;
export type Subject = (typeof subjects)[number];

/** A matrix with what people need to read it. */
export interface Table {
  readonly title: string;
  /** 'economy' means millions of dollars; a table of flows in an unknown unit is 'plain'. */
  readonly subject: Subject;
  readonly labels: readonly string[];
  /** Entries are the real values times 10 to the power `decimals`. */
  readonly matrix: Matrix;
  /** Negative for numbers so large that entries count tens, hundreds and so on. */
  readonly decimals: number;
  /** Present if digits off the diagonal had to be dropped. */
  readonly rounding?: Rounding;
  /** For an economy: what the tree of sectors says about each item. */
  readonly sectors?: readonly SectorFacts[];
}

export interface Rounding {
  /**
   * The sizes of all that was dropped off the diagonal, added up, in the file's own units. Neither a score
   * nor the difference of two scores is out by more.
   */
  readonly error: number;
  /** No entry is negative and none was rounded to 0, so an order that scores 0 is truly best. */
  readonly zeroIsExact: boolean;
}

export interface SectorFacts {
  /** The names of the sector's ancestors, from just below the root. */
  readonly branch: readonly string[];
  /** The share of its output that goes to end users. Imports can make it negative. */
  readonly endUse: number;
}

/** The nodes of a graph that have an arc to themselves. It is a cycle that no order breaks. */
export function selfArcs({ subject, matrix: { n, flows } }: Table): Item[] {
  return subject === 'graph' ? [...Array(n).keys()].filter((item) => flows[item * n + item] !== 0) : [];
}

/** All the digits of a whole number. From 1e21 on, `String` would write an exponent. */
function digitsOf(size: number): string {
  if (size < 1e21) return String(size);
  const [mantissa, exponent] = size.toExponential().split('e');
  return mantissa.replace('.', '').padEnd(Number(exponent) + 1, '0');
}

/** A scaled integer as the exact decimal that it stands for, without trailing zeros: (1250, 2) is "12.5". */
export function decimalText(value: number, decimals: number): string {
  if (decimals < 0) return decimalText(value, 0) + '0'.repeat(value === 0 ? 0 : -decimals);
  const digits = digitsOf(Math.abs(value)).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return `${value < 0 ? '-' : ''}${digits.slice(0, point)}${fraction && '.'}${fraction}`;
}

/** A scaled integer as the float that is nearest to what it stands for. */
export const realOf = ({ decimals }: Pick<Table, 'decimals'>, value: number): number =>
  decimals === 0 ? value + 0 : Number(decimalText(value, decimals));
