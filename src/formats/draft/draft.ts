import type { Item } from '../../core/matrix';
import type { Rounding, Subject } from '../../core/table';
import type { Notes, Readings, ReadOptions } from '../reading';

/** Calls `add` for each entry, with a numeral that `Number` understands. It is run more than once. */
export type Entries = (add: (from: Item, to: Item, numeral: string) => void) => void;

/** What a reader makes of a file, before items are dropped and numbers are scaled. */
export interface Draft {
  readonly title?: string;
  readonly subject: Subject;
  readonly labels: readonly string[];
  readonly entries: Entries;
  /** What an earlier reading has already dropped from the entries. */
  readonly rounding?: Rounding;
  readonly notes: Notes;
  /** Every option that applies, with its value in effect, if it has one. */
  readonly options: ReadOptions;
  readonly readings?: Readings;
}

export function notesOf(...parts: Partial<Notes>[]): Notes {
  return {
    guesses: parts.flatMap((part) => part.guesses ?? []),
    notices: parts.flatMap((part) => part.notices ?? []),
    leftOut: parts.flatMap((part) => part.leftOut ?? []),
  };
}

export const numberedLabels = (n: number): string[] => Array.from({ length: n }, (_, i) => String(i + 1));
