import { InputError } from '../../core/inputError';
import { MAX_ITEMS } from '../../core/table';
import { unguarded } from '../writers/csvExport';
import type { Remarks } from '../draft/draft';
import { ItemIndex } from '../draft/itemIndex';
import { counted, quoted, someOf } from '../text/phrases';
import type { ReadOptions } from '../reading';
import { kindOf, type Sheet } from '../sheet/grid';
import type { Ends } from './ends';
import { columnTitle, rowsAsked, type List } from './list';
import { resultsOf, type DrawFlag } from './results';

/** A name that stands alone has at most twice the letters of the longest other, and this many more. */
const SPARE_LETTERS = 10;

/** The columns that say how much: none or one weight for edges; for matches one result, or a score a side. */
export interface Measure extends Remarks {
  readonly columns: readonly number[];
}

/** Which columns of a list play which part, when it is read as edges or as matches. */
export interface Pairs extends Measure {
  readonly sheet: Sheet;
  readonly list: List;
  readonly layout: 'edges' | 'matches';
  readonly ends: Ends;
  readonly draws?: DrawFlag;
}

/** The items at both ends of each row of the sheet; −1 in `from` for a row that is not read. */
export interface Records extends Remarks {
  readonly labels: readonly string[];
  readonly from: Int16Array;
  readonly to: Int16Array;
  readonly count: number;
  /** How many rows have the same ends as an earlier one. */
  readonly repeats: number;
  isDrawn(row: number): boolean;
}

/** Tells a node that stands alone on its row from a title or a footnote, by its likeness to the other names. */
function likeTheNames(list: List, { from, to }: Ends): (text: string) => boolean {
  const names = list.columns.flatMap(({ index, cells }) =>
    index === from || index === to ? cells.filter(Boolean) : [],
  );
  const longest = Math.max(0, ...names.map((name) => name.length));
  const traits = [/\s/, /:/, /\D/].filter((trait) => !names.some((name) => trait.test(name)));
  return (text) => text.length <= 2 * longest + SPARE_LETTERS && !traits.some((trait) => trait.test(text));
}

export function recordsOf({ list, ends, layout, columns, draws }: Pairs, options: ReadOptions): Records {
  const { grid, headerRow = -1, headers } = list;
  const asked = rowsAsked(list, options);
  const isDrawn = (row: number): boolean => draws?.marks(grid.text(row, draws.column)) ?? false;
  const [from, to] = [new Int16Array(grid.height).fill(-1), new Int16Array(grid.height)];
  const index = new ItemIndex();
  const skipped: Record<string, number[]> = {};
  const skip = (reason: string, row: number): number => (skipped[reason] ??= []).push(row + 1);
  const isName = likeTheNames(list, ends);
  const results = layout === 'matches' ? resultsOf(list, ends, columns) : undefined;
  const seen = new Uint8Array(MAX_ITEMS * MAX_ITEMS);
  const alone = new Set<string>();
  let [count, repeats, drawn] = [0, 0, 0];
  for (let row = 0; row < grid.height; row++) {
    const [a, b] = [unguarded(grid.label(row, ends.from)), unguarded(grid.label(row, ends.to))];
    const filled = a && b ? 2 : grid.filled(row).length;
    if (filled === 0 || row === headerRow) continue;
    if (list.isComment(row)) skip('of comments or totals', row);
    else if (filled === 1 && row > headerRow && (a || b) && !results && isName(a || b)) {
      index.itemOf(a || b, row + 1);
      alone.add(a || b);
    } else if (row < list.start || filled === 1) skip('of titles or notes', row);
    else if (!a || !b) skip('with a blank in place of an item', row);
    else if (a === headers[ends.from] && b === headers[ends.to] && kindOf(a) === 'text')
      skip('with the header again', row);
    else if (!asked.has(row)) skip('with other values than those asked for', row);
    else if (results && !results.at(row)) skip('with no score', row);
    else {
      from[row] = index.itemOf(a, row + 1);
      to[row] = index.itemOf(b, row + 1);
      count++;
      repeats += seen[from[row] * MAX_ITEMS + to[row]];
      seen[from[row] * MAX_ITEMS + to[row]] = 1;
      if (isDrawn(row)) drawn++;
    }
  }
  const leftOut = Object.entries(skipped).map(
    ([reason, rows]) => `${counted(rows.length, 'row')} ${reason}: ${someOf(rows, String)}.`,
  );
  if (count === 0)
    throw new InputError(
      ['No row is left to read.', ...leftOut, 'Choose other columns or values.'].join(' '),
    );
  const guesses = [
    alone.size > 0 && `A name alone on its row is an item: ${someOf([...alone], quoted)}.`,
    draws &&
      results?.holds !== 'Scores' &&
      `Column ${columnTitle(list, draws.column)} marks ${counted(drawn, 'draw')}. A draw counts nothing.`,
  ];
  return { labels: index.labels, from, to, count, repeats, isDrawn, guesses, leftOut };
}

export function* rowsOf({ from }: Records): Generator<number, void> {
  for (let row = 0; row < from.length; row++) if (from[row] >= 0) yield row;
}
