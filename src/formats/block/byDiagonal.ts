import { meansNothing } from '../text/numeral';
import { FEWEST, shareOf, span, spread } from '../text/sampling';
import { likeness } from '../sheet/offer';
import type { Block } from './block';
import type { Survey } from './survey';

/** The diagonal begins within the first few rows and columns of numbers, after any ranks and ratings. */
const REACH = { rows: 4, columns: 12 };
/** It runs through most rows of numbers. Off it, nearly all cells are entries, and a good part of those are filled. */
const SHARE = { rows: 0.7, entries: 0.9, filled: 0.3 };
/** The cells off the diagonal are judged by this many rows and columns. */
const PROBES = 30;

/** A cross table blanks or crosses out the cells where an item meets itself, and so shows where it lies. */
export function blockByDiagonal(survey: Survey): Block | undefined {
  const figures = survey.rows.withNumbers();
  const isNumber = (row: number, column: number): boolean =>
    survey.kind(row, column) === 'number' && !meansNothing(survey.grid.text(row, column));
  for (const top of figures.slice(0, REACH.rows))
    for (const left of survey.columns.withNumbers().slice(0, REACH.columns)) {
      const sign = survey.grid.text(top, left);
      // Where the sign is not a blank, blanks may stand for matches that were not played.
      const isEntry = (row: number, column: number): boolean =>
        isNumber(row, column) || (sign !== '' && survey.kind(row, column) === 'blank');
      const continues = (k: number): boolean =>
        survey.grid.text(top + k, left + k) === sign && isEntry(top + k, left) && isEntry(top, left + k);
      let n = 1;
      while (!isNumber(top, left) && continues(n)) n++;
      if (n < Math.max(FEWEST, SHARE.rows * figures.length)) continue;
      const some = spread(span(0, n), PROBES);
      const cells = some.flatMap((a) => some.filter((b) => b !== a).map((b) => [top + a, left + b] as const));
      const [rows, columns] = [span(top, top + n), span(left, left + n)];
      const guesses = ['The crossed-out diagonal marks the block, and pairs its rows with its columns.'];
      if (
        shareOf(cells, (cell) => isEntry(...cell)) > SHARE.entries &&
        shareOf(cells, (cell) => isNumber(...cell)) > SHARE.filled
      )
        return { rows, columns, paired: 'position', items: likeness.confirmed, guesses };
    }
  return undefined;
}
