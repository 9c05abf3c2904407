// What the ways of holding ballots in a sheet have in common.
import type { Column } from '../list/list';
import { meansNothing } from '../text/numeral';
import type { Objection } from '../sheet/offer';

/** A candidate, and the rank that a ballot gives them. */
export type Mark = readonly [name: string, rank: number];

export interface BallotForm {
  /** With 'ranks' a column is a candidate, and with 'choices' it is a place. */
  readonly option: 'ranks' | 'choices';
  readonly columns: readonly number[];
  /** How much it looks like ballots: a grade of `likeness`. */
  readonly items: number;
  /** The first row after the headers. */
  readonly start: number;
  /** The candidates, where the headers name them. */
  readonly names?: readonly string[];
  /**
   * A ballot is one row, unless it is 'rows', with the voter, the name and the rank in the three columns, or each of
   * the 'columns' is one.
   */
  readonly shape?: 'rows' | 'columns';
  /** Why these may be no ballots after all. It completes "Ambiguous: ". */
  readonly doubt?: string;
  /** Set where they are as likely to be something else, and are read only on request. */
  readonly objection?: Objection;
  /** The ballot that begins at this row, or that is this column. */
  marksAt(line: number): Mark[];
}

/** Voters make mistakes, so only this share of the ballots must be free of repeats. */
export const CLEAN = 0.9;
/** Fewer rows than this can be rankings by chance. */
export const ENOUGH_BALLOTS = 5;
/** Survey tools and voting machines write up to this many more rows of headers. */
export const MORE_HEADERS = 3;
/** A form that depends on the sequence of the rows is judged by this many from the top. */
export const SAMPLED_ROWS = 500;

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const RANK =
  /^(?:(?:rank|choice|preference|option|no\.?) ?)?#?(\d{1,3}|[a-z]+)(?:\.0*|st|nd|rd|th|er?|[ºª°])?(?: ?(?:choice|preference|place|pick|rank|wahl|choix))?(?: ?\(.*\)| [-–=] .*)?$/i;

/** The rank in a cell such as "2", "2nd choice" or "Rank 2". */
export function rankIn(text: string): number | undefined {
  const word = RANK.exec(text)?.[1].toLowerCase() ?? '';
  return Number(word) || ORDINALS.indexOf(word) + 1 || undefined;
}

const NO_VOTE =
  /^(-+|#?n\/?a|nan|null|(under|over)[-_ ]?vote[ds]?|skip(ped)?|blank|empty|exhausted|spoil(t|ed)|invalid|abstain(ed)?|abstention|none|no( further| other| more)? (vote|choice|preference|selection|answer|rank|candidate|response)(ing|s)?|(did )?not (rank|vote|answer|select)(e?d)?|unranked|)$/i;

/** What stands in a place that names nobody. An overvote names several, but does not say who. */
export const isNoVote = (text: string): boolean => NO_VOTE.test(text.replace(/^[$([<]|[)\]>]$/g, ''));

export const isUnranked = (text: string): boolean =>
  isNoVote(text) || meansNothing(text) || /^(0|-\d+|[*?])$/.test(text);
export const indices = (columns: readonly Column[]): number[] => columns.map(({ index }) => index);
export const hasNoRepeats = (cells: readonly unknown[]): boolean => new Set(cells).size === cells.length;
