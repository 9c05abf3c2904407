import type { Remarks } from '../draft/draft';
import type { Choice } from '../reading';
import { rangeName, type Range } from '../sheet/address';

/** Stands for the row or the column of an item that has none. Its cells are blank. */
export const ABSENT = -1;

/** A square matrix on a sheet: item k is row `rows[k]` and column `columns[k]`. Rows ascend, absent ones last. */
export interface Block extends Remarks {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** What shows that a row and a column are the same item. An 'export' is our own, taken to the letter. */
  readonly paired: 'label' | 'code' | 'position' | 'export';
  /** How much its rows and columns look like the same items: a grade of `likeness`. */
  readonly items: number;
  /** The row and the column of labels or codes that were matched. */
  readonly header?: number;
  readonly side?: number;
  /** Whether it looks like a table that is published beside the flows: one of coefficients, or of supply. */
  readonly sideTable?: boolean;
}

/** A row and a column that stand for one item. */
export interface Pair {
  readonly row: number;
  readonly column: number;
}

export type Lines = Pick<Block, 'rows' | 'columns'>;

export function rangeOf({ rows, columns }: Lines): Range {
  return {
    top: Math.min(...rows.filter((row) => row !== ABSENT)),
    bottom: Math.max(...rows),
    left: Math.min(...columns.filter((column) => column !== ABSENT)),
    right: Math.max(...columns),
  };
}

export const linesOfPairs = (pairs: readonly Pair[]): Lines => ({
  rows: pairs.map(({ row }) => row),
  columns: pairs.map(({ column }) => column),
});

export const addressOf = (lines: Lines): string => rangeName(rangeOf(lines));

export const choiceOf = (block: Lines): Choice => ({
  name: `the ${block.rows.length} × ${block.rows.length} matrix in ${addressOf(block)}`,
  options: { block: addressOf(block) },
});
