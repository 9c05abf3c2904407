import { isDraw } from '../text/score';
import type { Ends } from './ends';
import { says } from './headerWords';
import { isFlag, isYes, type Column, type List } from './list';

/** A column that marks some rows as draws, whoever stands first in them. */
export interface DrawFlag {
  readonly column: number;
  marks(text: string): boolean;
}

export function drawFlagOf(list: List, others: readonly Column[], ends: Ends): DrawFlag | undefined {
  const flag = others.find((column) => says(column.header, 'draw') && isFlag(column));
  if (flag) return { column: flag.index, marks: isYes };
  // Between other ends, such a column is the result itself.
  if (!says(list.headers[ends.from], 'winner')) return undefined;
  const marks = (column: Column, text: string): boolean =>
    isDraw(text) || (/^([dt]|0[.,]5|½)$/i.test(text) && says(column.header, 'result'));
  const worded = others.find((column) => column.cells.some((cell) => marks(column, cell)));
  return worded && { column: worded.index, marks: (text) => marks(worded, text) };
}
