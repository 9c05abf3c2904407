import { InputError } from '../core/inputError';
import type { Table } from '../core/table';
import type { Format } from './formatNames';

export { formatNames, type Format } from './formatNames';

export const layouts = ['matrix', 'edges', 'matches', 'ballots'] as const;
export type Layout = (typeof layouts)[number];
export type DecimalMark = '.' | ',';

/** Whatever is left unset is guessed. A column is named by its header, its letter, or its number from 1. */
export interface ReadOptions {
  /** A label that TextDecoder knows, such as 'shift_jis'. */
  readonly encoding?: string;
  /** A space stands for any run of spaces and tabs. */
  readonly delimiter?: string;
  readonly decimalMark?: DecimalMark;
  /** A sheet's name, or its number from 1. */
  readonly sheet?: string;
  readonly layout?: Layout;
  /** The numbers of a matrix, such as 'C12:N23'. */
  readonly block?: string;
  /** The column that names a matrix's items. */
  readonly labels?: string;
  /** Whether the first row of a list names its columns. */
  readonly header?: boolean;
  readonly from?: string;
  readonly to?: string;
  readonly weight?: string;
  /** False counts each row of an edge list, or each arc of a graph, as 1. */
  readonly weighted?: boolean;
  /** One column with scores like 2–1, or two with a number each. */
  readonly scores?: readonly string[];
  /** The columns of ballots in which each is a candidate and holds ranks, such as 'D:G' or 'B,D,F'. */
  readonly ranks?: string;
  /** The same with ratings, of which the highest is the best. If the first holds names, each other is a voter. */
  readonly ratings?: string;
  /** The columns of ballots in which each is a place, best first, and holds names. */
  readonly choices?: string;
  /** Reads only the rows that have these values. */
  readonly where?: readonly { readonly column: string; readonly value: string }[];
  /** Keeps the items that have only a row or only a column, in a block or a long table, and the latter's totals. */
  readonly keepAll?: boolean;
  readonly count?: 'goals' | 'wins';
  readonly unranked?: 'ignored' | 'last';
  readonly transpose?: boolean;
  /** Items to leave out: labels, or indices into `Reading.items`. */
  readonly drop?: readonly (string | number)[];
}

export type OptionName = keyof ReadOptions;

/** A way to read a file, and the options that ask for it. `readTable` gives them with the user's own. */
export interface Choice {
  /** Completes "It was read as". */
  readonly name: string;
  readonly options: ReadOptions;
}

/** What the user is told, in whole sentences. */
export interface Notes {
  readonly guesses: string[];
  /** What deserves a second look: ambiguities, duplicates, dropped digits. */
  readonly notices: string[];
  readonly leftOut: string[];
  /** Other readings that are worth offering. */
  readonly choices: Choice[];
}

export type LineRole = 'data' | 'labels' | 'from' | 'to' | 'weight' | 'score' | 'unused';

export interface PreviewLine {
  /** From 0. A jump between neighbours means that the lines between them are not shown. */
  readonly index: number;
  /** As a spreadsheet shows it: '12' or 'C'. */
  readonly name: string;
  readonly role: LineRole;
}

/** Part of a sheet. A cell was read when neither its row nor its column is 'unused'. */
export interface Preview {
  readonly height: number;
  readonly width: number;
  readonly rows: readonly PreviewLine[];
  readonly columns: readonly PreviewLine[];
  readonly cells: readonly (readonly string[])[];
}

/** A sheet, and what else could be chosen from its file. */
export interface SheetView {
  readonly sheet: string;
  readonly sheets: readonly string[];
  readonly columns: readonly { readonly letter: string; readonly header: string }[];
  readonly preview: Preview;
}

/** Plain data, so that a worker can post it. */
export interface Reading extends Notes {
  readonly table: Table;
  readonly format: Format;
  /** Every item's label, the dropped ones too. */
  readonly items: readonly string[];
  /** The options in effect, guessed or given. To change one, pass the user's own options plus that one. */
  readonly options: ReadOptions;
  /** The options that mean something for this file, read this way. */
  readonly adjustable: readonly OptionName[];
  /** The name of this reading, as a `Choice` has one. */
  readonly readAs: string;
  readonly view?: SheetView;
  /** The page's state, as a query string, when the file is a saved table that has one. */
  readonly link?: string;
}

/** What a user can do about a refusal. Where the file has sheets, `view` shows what there is to read. */
export interface Advice {
  readonly view?: SheetView;
  /** The options that would help. */
  readonly helps?: readonly OptionName[];
  readonly choices?: readonly Choice[];
}

export class AdvisedError extends InputError {
  readonly advice: Advice;

  constructor(message: string, advice: Advice) {
    super(message);
    this.advice = advice;
  }
}

/** Runs `work`, and adds advice to its refusal. */
export function advising<T>(advice: Advice, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new AdvisedError(error.message, { ...advice, ...(error instanceof AdvisedError && error.advice) });
  }
}

/** Called with the share of the work that is done, from 0 to 1. */
export type OnProgress = (done: number) => void;
