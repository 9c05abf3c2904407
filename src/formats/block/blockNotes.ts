import { isFlagged } from '../text/numeral';
import { counted, quoted, someOf } from '../text/phrases';
import type { Notes } from '../reading';
import { span } from '../text/sampling';
import { columnLetter } from '../sheet/address';
import { overlongRows } from '../sheet/overlongRows';
import { ABSENT, rangeOf, type Block } from './block';
import type { Notation } from './notation';
import { filledCount, type Survey } from './survey';

/** A note names no more signs than this. */
const MOST_SIGNS = 6;

export function leftOutOf(survey: Survey, block: Block): string[] {
  const { top, left, right } = rangeOf(block);
  const [usedRows, usedColumns] = [new Set(block.rows), new Set(block.columns)];
  const spare = span(0, survey.rows.length).filter(
    (row) => !usedRows.has(row) && row !== block.header && filledCount(survey.rows[row]) > 0,
  );
  const inBlock = (row: number, kind: string): boolean =>
    block.columns.some((column) => survey.kind(row, column) === kind);
  const rows = spare.filter((row) => inBlock(row, 'number'));
  const texts = spare.filter(
    (row) => !inBlock(row, 'number') && (row > top || filledCount(survey.rows[row]) < block.rows.length),
  );
  const columns = survey
    .withNumbers('columns')
    .filter(
      (column) =>
        !usedColumns.has(column) &&
        block.rows.some((row) => survey.kind(row, column) === 'number') &&
        (column > right || survey.nameOf('columns', column, top)),
    );
  const named = (address: string, name: string): string => (name ? `${address} ${quoted(name)}` : address);
  return [
    rows.length > 0 &&
      `${counted(rows.length, 'row')} outside the block: ${someOf(rows, (row) => named(String(row + 1), survey.nameOf('rows', row, left)))}.`,
    columns.length > 0 &&
      `${counted(columns.length, 'column')} outside the block: ${someOf(columns, (column) => named(columnLetter(column), survey.nameOf('columns', column, top)))}.`,
    texts.length > 0 &&
      `${counted(texts.length, 'row')} of titles or notes: ${someOf(texts, (row) => String(row + 1))}.`,
    survey.unseenRows > 0 && `The rows after row ${survey.rows.length}.`,
  ].filter((sentence) => sentence !== false);
}

/** What stands in the block in place of numbers, or beside them. */
export function signsIn(
  survey: Survey,
  { rows, columns, header }: Block,
  notation?: Notation,
): Partial<Notes> {
  const { grid, sheet } = survey;
  const zeros = new Set<string>();
  let flagged = '';
  for (const row of rows)
    for (const column of columns) {
      const cell = grid.cell(row, column);
      if (typeof cell === 'number') continue;
      if (survey.kind(row, column) !== 'number') {
        if (zeros.size < MOST_SIGNS && !notation?.read(cell.trim())) zeros.add(cell.trim());
      } else if (!flagged && isFlagged(cell)) flagged = cell;
    }
  const last = Math.max(...columns);
  // A workbook stores no cell for a blank, so there a short row means nothing.
  const short = sheet.delimiter ? rows.filter((row) => row !== ABSENT && grid.widthOf(row) <= last) : [];
  const guesses = [
    zeros.size > 0 && `Read as zero: ${someOf([...zeros], (sign) => (sign ? quoted(sign) : 'blank cells'))}.`,
    flagged && `Marks after a number, as in ${quoted(flagged)}, are ignored.`,
  ];
  const notice = `Some rows end before the block does, and were filled with zeros: ${someOf(short, (row) => String(row + 1))}.`;
  return {
    guesses: guesses.flatMap((guess) => guess || []),
    notices: [
      ...(short.length > 0 ? [notice] : []),
      ...(sheet.delimiter ? overlongRows(grid, header, rows) : []),
    ],
  };
}
