import { InputError } from '../../core/inputError';
import { offering, type Remarks } from '../draft/draft';
import { isDate } from '../text/moment';
import { meansNothing, numeralOf } from '../text/numeral';
import { quoted } from '../text/phrases';
import type { DecimalMark } from '../reading';
import { cellName } from './address';
import type { Grid, Sheet } from './grid';

export interface MarkGuess extends Remarks {
  readonly mark: DecimalMark;
}

/** So many cells that can be read only one way settle the mark. */
const ENOUGH_VOTES = 1000;
/** Years are written without a separator even among numbers that have one. */
const YEARS = { first: 1900, last: 2100 };
/** Thousands have no separator where there is one plain number above 1000 for so many like 1.234. */
const DOUBTFUL_A_LARGE = 4;
/** Real decimals would not all have just three digits, or none, in so many cells of each kind. */
const SURE_THOUSANDS = 5;

const NAMES = { '.': 'point', ',': 'comma' };

/** Tells the decimal mark from the cells that can be read only one way, such as 0,5 or 1.234.567. */
export function guessMark(
  { grid, delimiter }: Sheet,
  rows: Iterable<number>,
  columns: readonly number[],
  chosen?: DecimalMark,
): MarkGuess {
  if (chosen) return { mark: chosen };
  const votes = { '.': 0, ',': 0 };
  let unclear = '';
  let [small, large, doubtful] = [0, 0, 0];
  for (const row of rows)
    for (const column of columns) {
      const cell = grid.cell(row, column);
      if (typeof cell === 'number' || cell === '' || cell === '0') continue;
      if (!cell.includes('.') && !cell.includes(',')) {
        const size = Math.abs(Number(cell));
        if (size > 0 && size < 1000) small++;
        else if (size >= 1000 && (size < YEARS.first || size > YEARS.last)) large++;
      } else if (votes['.'] + votes[','] < ENOUGH_VOTES) {
        const [point, comma] = [numeralOf(cell.trim(), '.'), numeralOf(cell.trim(), ',')];
        if (!point !== !comma) votes[point ? '.' : ',']++;
        else if (point && Number(point) !== Number(comma) && doubtful++ === 0) unclear = cell.trim();
      }
    }
  if (votes[','] > votes['.']) return { mark: ',', guesses: ['The decimal mark is a comma.'] };
  if (votes['.'] > 0 || !unclear) return { mark: '.' };

  // Only cells like 1.234 or 1,234. Beside plain numbers that all stay below 1000 they look like thousands.
  const ungrouped = large > doubtful / DOUBTFUL_A_LARGE;
  const thousands = small > 0 && !ungrouped;
  if (thousands && Math.min(small, doubtful) >= SURE_THOUSANDS)
    return {
      mark: unclear.includes('.') ? ',' : '.',
      guesses: [`The separator in numbers like ${quoted(unclear)} marks thousands.`],
    };
  const continental = delimiter === ';';
  const comma = unclear.includes('.') ? continental && thousands : ungrouped || (continental && !thousands);
  const [mark, other] = comma ? ([',', '.'] as const) : (['.', ','] as const);
  const [taken, rival] = [mark, other].map((each) => Number(numeralOf(unclear, each)));
  const notice = `Ambiguous: ${quoted(unclear)} was read as ${taken}, but could be ${rival}. If so, set the decimal mark to a ${NAMES[other]}.`;
  const name = `numbers with a decimal ${NAMES[other]}`;
  return { mark, ...offering(notice, { name, options: { decimalMark: other } }) };
}

/** Refuses a cell that does not hold `what`. A date or a formula there is a spreadsheet's doing, and that is said. */
export function refuseCell(grid: Grid, row: number, column: number, what: string, remedy: string): never {
  const text = grid.text(row, column);
  const cause = isDate(text)
    ? ', but a date. A spreadsheet turns entries such as 2-1 or 1.5 into dates: format the cells as text, and enter them again.'
    : /^=./.test(text)
      ? ', but a formula that was never computed. Open the file in a spreadsheet, and save it again.'
      : `. ${remedy}`;
  throw new InputError(`${cellName(row, column)}: ${quoted(text)} is not ${what}${cause}`);
}

/** The number in a cell that must hold one. A blank, a dash and the like are zero. */
export function numeralAt(grid: Grid, row: number, column: number, mark: DecimalMark): string {
  const cell = grid.cell(row, column);
  if (typeof cell === 'number') return String(cell);
  const text = cell.trim();
  const numeral = numeralOf(text, mark) ?? (meansNothing(text) ? '0' : undefined);
  if (numeral !== undefined) return numeral;
  const what = `a number with a decimal ${NAMES[mark]}, as the others are`;
  return numeralOf(text, mark === '.' ? ',' : '.')
    ? refuseCell(grid, row, column, what, 'Correct the cell, or change the decimal mark.')
    : refuseCell(grid, row, column, 'a number', 'Correct or empty the cell, or choose other cells to read.');
}
