import { isFlagged } from '../text/numeral';
import { counted, quoted, someOf } from '../text/phrases';
import type { Remarks } from '../draft/draft';
import { columnLetter } from '../sheet/address';
import { overlongRows } from '../sheet/overlongRows';
import { ABSENT, rangeOf, type Block } from './block';
import type { Notation } from './notation';
import type { Survey } from './survey';

/** A note names no more signs than this. */
const MOST_SIGNS = 6;

export function leftOutOf(survey: Survey, block: Block): Remarks {
  const { top, left, right } = rangeOf(block);
  const [usedRows, usedColumns] = [new Set(block.rows).add(block.header ?? ABSENT), new Set(block.columns)];
  const meetsBlock = (row: number): boolean =>
    block.columns.some((column) => survey.kind(row, column) === 'number');
  const spare = survey.rows.used().filter((row) => !usedRows.has(row));
  const texts = spare.filter(
    (row) => !meetsBlock(row) && (row > top || survey.rows.filled(row) < block.rows.length),
  );
  const columns = survey.columns
    .withNumbers()
    .filter(
      (column) =>
        !usedColumns.has(column) &&
        block.rows.some((row) => survey.kind(row, column) === 'number') &&
        (column > right || survey.columns.namesOf(column, top).length > 0),
    );
  const rows = spare.filter(meetsBlock);
  const named = (address: string, names: readonly string[]): string =>
    names.length > 0
      ? `${address} ${quoted(names.find((name) => /\p{Ll}|\p{Lo}/u.test(name)) ?? names[0])}`
      : address;
  const leftOut = [
    rows.length > 0 &&
      `${counted(rows.length, 'row')} outside the block: ${someOf(rows, (row) => named(String(row + 1), survey.rows.namesOf(row, left)))}.`,
    columns.length > 0 &&
      `${counted(columns.length, 'column')} outside the block: ${someOf(columns, (column) => named(columnLetter(column), survey.columns.namesOf(column, top)))}.`,
    texts.length > 0 &&
      `${counted(texts.length, 'row')} of titles or notes: ${someOf(texts, (row) => String(row + 1))}.`,
    survey.unseenRows > 0 && `The rows after row ${survey.rows.census.length}.`,
  ];
  return { leftOut };
}

/** What stands in the block in place of numbers, or beside them. */
export function signsIn(survey: Survey, { rows, columns, header }: Block, notation?: Notation): Remarks {
  const { grid, sheet } = survey;
  const zeros = new Set<string>();
  let flagged = '';
  for (const row of rows)
    for (const column of columns) {
      const cell = grid.cell(row, column);
      if (typeof cell === 'number' || row === ABSENT || column === ABSENT) continue;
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
  return { guesses, notices: [short.length > 0 && notice, overlongRows(sheet, header, rows)] };
}
