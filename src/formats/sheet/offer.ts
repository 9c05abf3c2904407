import { InputError } from '../../core/inputError';
import type { Block } from '../block/block';
import type { Draft } from '../draft/draft';
import type { Choice, OptionName } from '../reading';
import type { Marks } from './preview';

/** How much a reading's items look like items. */
export const likeness = {
  /** The file says so twice: by labels on both sides, by totals, or by a header and the cells under it. */
  confirmed: 1,
  /** The contents say so, and nothing else does. */
  likely: 0.75,
  /** The shape fits. */
  possible: 0.5,
  /** Nothing speaks against it. */
  weak: 0.25,
  none: 0,
} as const;

export interface SheetReading {
  readonly draft: Draft;
  readonly marks: Marks;
}

/** Why a sheet is not read, and the options that would help. */
export interface Objection {
  readonly text: string;
  readonly helps: readonly OptionName[];
}

/** One layout's reading of one sheet. Only the offer that wins is read in full. */
export interface Offer extends Choice {
  /** How much its items look like items: a grade of `likeness`. */
  readonly items: number;
  /** The share of the sheet that it accounts for, from 0 to 1. */
  readonly explained: number;
  /** Set when the layout fits but something is missing. The offer is then read only on request. */
  readonly objection?: Objection;
  /** Of a matrix. */
  readonly block?: Block;
  read(): SheetReading;
}

/** Why an offer cannot be read in full, if it cannot. */
export function faultOf(offer: Offer): string | undefined {
  try {
    return void offer.read().draft.entries(() => {});
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
