// What the ways of holding ballots in a sheet have in common.
import { refuseCell } from '../sheet/figures';
import type { Grid } from '../sheet/grid';
import { numeralOf, meansNothing } from '../text/numeral';
import { isNoVote, isUnranked, rankIn, VOTERS } from '../text/rank';
import type { Objection } from '../sheet/offer';

/** A candidate, and the rank that a ballot gives them. A rating stands negated, so that the least is the best. */
export type Mark = readonly [name: string, rank: number];

export type Scale = 'ranks' | 'ratings';

export interface BallotForm {
  /** With 'ranks' and 'ratings' a column is a candidate, and with 'choices' it is a place. */
  readonly option: Scale | 'choices';
  readonly columns: readonly number[];
  /** How much it looks like ballots: a grade of `likeness`. */
  readonly items: number;
  /** The first ballot's row, where that is not the list's first record. */
  readonly start?: number;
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
/** A form that depends on the sequence of the rows is judged by this many from the top. */
export const SAMPLED_ROWS = 500;

/** The mark that a cell gives a candidate, if it gives one. */
export function markAt(grid: Grid, row: number, column: number, name: string, scale: Scale): Mark[] {
  const text = grid.label(row, column).replace(VOTERS, '');
  if (scale === 'ranks' ? isUnranked(text) : isNoVote(text) || meansNothing(text)) return [];
  const rank = scale === 'ranks' ? rankIn(text) : -Number(numeralOf(text, '.') ?? numeralOf(text, ','));
  const what = scale === 'ranks' ? 'a rank' : 'a rating';
  return [
    [
      name,
      rank || rank === 0 ? rank : refuseCell(grid, row, column, what, 'Write a number, or empty the cell.'),
    ],
  ];
}
