import type { Item } from '../../core/matrix';
import type { Rounding, Subject } from '../../core/table';
import type { Choice, Notes, ReadOptions } from '../reading';
import { quoted, someOf } from '../text/phrases';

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
  readonly readAs?: string;
}

/** Notes in the making. One that does not apply may stand as the condition that failed. */
export type Remarks = {
  readonly [Kind in keyof Notes]?: readonly (Notes[Kind][number] | false | undefined)[];
};

export function notesOf(...parts: (Remarks | false | undefined)[]): Notes {
  const all = <T>(of: (part: Remarks) => readonly (T | false | undefined)[] | undefined): T[] =>
    parts.flatMap((part) => (part && of(part)) || []).filter((note): note is T => !!note);
  return {
    guesses: all((part) => part.guesses),
    notices: all((part) => part.notices),
    leftOut: all((part) => part.leftOut),
    choices: all((part) => part.choices),
  };
}

/** A notice, with the other readings that it speaks of. */
export const offering = (notice: string, ...choices: Choice[]): Remarks => ({ notices: [notice], choices });

export const UNWEIGHTED: Choice = { name: 'edges that each count 1', options: { weighted: false } };

export const without = (labels: readonly string[], { drop = [] }: ReadOptions): Choice => ({
  name: `the same without ${someOf(labels, quoted)}`,
  options: { drop: [...drop, ...labels] },
});

export const numberedLabels = (n: number): string[] => Array.from({ length: n }, (_, i) => String(i + 1));
