import type { Table } from '../../core/table';
import { wordsOf } from '../../core/words';
import type { Frame } from './frame';

/** What a legend says. The page sets it in HTML, and an export draws it. */
export interface Key {
  /** What one mark stands for, as a sentence. */
  readonly meaning: string;
  readonly colours: readonly { readonly name: string; readonly colour: string }[];
  /** A few marks as the picture draws them, from small to large. */
  readonly samples: readonly Sample[];
  readonly unit: string;
  /** What the picture leaves out. */
  readonly note?: string;
  /** Of an economy, where they stand beside the labels. */
  readonly branches?: Key['colours'];
}

export interface Sample {
  readonly text: string;
  readonly shape: 'square' | 'disc' | 'line';
  /** A square's side, a disc's diameter or a line's width, in CSS pixels. */
  readonly size: number;
  readonly colour: string;
}

export function coloursOf(
  { palette }: Frame,
  { hasGrey = false, hasNegatives = false } = {},
): Key['colours'] {
  return [
    { name: 'backward', colour: palette.backward.colour },
    { name: 'forward', colour: palette.forward.colour },
    ...(hasGrey ? [{ name: 'unavoidable', colour: palette.unavoidable }] : []),
    ...(hasNegatives ? [{ name: 'negative', colour: palette.negative }] : []),
  ];
}

/** The largest of 1, 2, 5, 10, 20… that does not exceed an amount. */
function roundedDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((digit) => digit * power <= value) ?? 1);
}

/** Up to three round amounts in ascending order, none above `most`, and each some times the one before. */
export function sampleAmounts(most: number, times: number): number[] {
  const amounts: number[] = [];
  for (let limit = most; limit >= 1 && amounts.length < 3; limit = amounts[0] / times)
    amounts.unshift(roundedDown(limit));
  return amounts;
}

export const unitOf = (table: Table, net: boolean): string =>
  net ? `net ${wordsOf(table).unit || wordsOf(table).flows}` : wordsOf(table).unit;

export const NET_FLOW = 'what is left of a pair after its smaller direction';
