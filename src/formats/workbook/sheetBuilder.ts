import { MAX_ITEMS } from '../../core/table';
import { MAX_CELLS, MAX_COLUMNS } from '../limits';
import { counted, shortened } from '../text/phrases';
import { columnLetter } from '../sheet/address';
import { Grid, type Cell, type Sheet } from '../sheet/grid';
import { refuseLargeWorkbook, refuseWorkbook } from './refusals';

const MOST_ROWS = 2 ** 20;
const MOST_COLUMNS = 2 ** 14;
const MOST_SHEETS = 1000;

/** How often something was met, and where first. */
class Tally {
  count = 0;
  first = '';

  add(place: string, times = 1): void {
    this.first ||= place;
    this.count += times;
  }

  notice(noun: string, rest: string): string[] {
    const where = this.count === 1 ? this.first : `the first is ${this.first}`;
    return this.count > 0 ? [`The sheet has ${counted(this.count, noun)} ${rest.replace('@', where)}`] : [];
  }
}

/** Gathers a sheet of any kind of workbook, a row at a time from the top, within the limits of the whole. */
export class SheetBuilder {
  private readonly grid = new Grid();
  private readonly room: number;
  private cells: Cell[] = [];
  private filled = 0;
  private readonly hiddenRows = new Tally();
  private readonly strays = new Tally();
  private readonly uncomputed = new Tally();
  /** The row that is being filled, from 0. */
  row = 0;

  constructor(earlier: readonly Sheet[]) {
    if (earlier.length >= MOST_SHEETS) refuseLargeWorkbook();
    this.room = earlier.reduce((room, { grid }) => room - grid.size - grid.height, MAX_CELLS);
  }

  set(column: number, cell: Cell): void {
    if (cell === '') return;
    if (column >= MOST_COLUMNS) refuseWorkbook();
    this.cells[column] = cell;
    this.filled++;
  }

  /** A formula that was never computed stands as its text, which no reading takes for a zero. */
  setUncomputed(column: number, formula: string): void {
    // A formula that was filled in from another cell has no text of its own.
    this.set(column, `=${shortened(formula || '(formula)', 40)}`);
    this.uncomputed.add(`${columnLetter(column)}${this.row + 1}`);
  }

  /** Ends the row, which stands for `times` rows that are alike, and moves on. */
  endRow(hidden: boolean, times = 1): void {
    if (this.filled > 0) {
      this.dropStrays(times);
      const { grid, row, cells } = this;
      if (row < grid.height || row + times > MOST_ROWS) refuseWorkbook();
      if (grid.size + row + times * (cells.length + 1) > this.room) refuseLargeWorkbook();
      while (grid.height < row) grid.addRow([]);
      for (let copy = 0; copy < times; copy++) grid.addRow(cells);
      if (hidden) this.hiddenRows.add(`row ${row + 1}`, times);
      this.cells = [];
      this.filled = 0;
    }
    this.row += times;
  }

  /** A few cells at the far right of a sheet do not make its table too wide. */
  private dropStrays(times: number): void {
    if (this.cells.length <= MAX_COLUMNS || this.filled > MAX_ITEMS) return;
    const kept: Cell[] = [];
    for (const [key, cell] of Object.entries(this.cells))
      if (Number(key) < MAX_COLUMNS) kept[Number(key)] = cell;
      else this.strays.add(`${columnLetter(Number(key))}${this.row + 1}`, times);
    this.cells = kept;
  }

  /** A label that is merged over several rows belongs to each of them. The rows must have ended. */
  mergeDown(top: number, bottom: number, column: number): void {
    this.grid.fillDown(top, bottom, column);
  }

  finish(name: string, hidden: boolean): Sheet {
    const uncomputed = this.uncomputed.notice(
      'formula',
      'with no stored result (@). Open and save the file in a spreadsheet, which computes formulas.',
    );
    const notices = [
      ...uncomputed,
      ...this.hiddenRows.notice(
        'row',
        'hidden by a filter or by hand (@). Hidden rows are read too. To leave them out, copy the visible rows to a new sheet.',
      ),
      ...this.strays.notice('stray cell', `beyond column ${columnLetter(MAX_COLUMNS - 1)} (@), not read.`),
    ];
    return { name, hidden, grid: this.grid, notices };
  }
}
