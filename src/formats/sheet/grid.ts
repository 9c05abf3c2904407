import { InputError } from '../../core/inputError';
import { MAX_CELLS, MAX_COLUMNS, MAX_SIDE, refuseItems } from '../limits';
import type { Notes } from '../reading';
import { isNumeral, meansNothing } from '../text/numeral';
import { grouped } from '../text/phrases';
import { span } from '../text/sampling';
import { Cells, type Cell } from './cells';
import type { TextKind } from './plainText';

export type { Cell };

/** 'nothing' is a sign for zero or for no data, such as a dash. */
export type Kind = 'blank' | 'nothing' | 'number' | 'text';

export function kindOf(text: string): Kind {
  if (text === '') return 'blank';
  if (isNumeral(text)) return 'number';
  return meansNothing(text) ? 'nothing' : 'text';
}

/** Rows of any length, kept in one array: an array for each of millions of short rows costs far more. */
export class Grid {
  width = 0;
  height = 0;
  private readonly cells = new Cells();
  private starts = new Uint32Array(64);
  private readonly mostCells: number;
  private wideRows = 0;
  private indented = -1;

  /** Text needs no limit on its cells, for each takes a byte of the file. A workbook can claim any number. */
  constructor(mostCells = MAX_CELLS) {
    this.mostCells = mostCells;
  }

  get size(): number {
    return this.cells.length;
  }

  addRow(row: ArrayLike<Cell | undefined>): void {
    if (row.length > MAX_COLUMNS)
      refuseItems(`Row ${this.height + 1} has over ${grouped(MAX_COLUMNS)} columns`);
    if (row.length > MAX_SIDE && ++this.wideRows > MAX_SIDE)
      refuseItems(`The sheet has over ${grouped(MAX_SIDE)} rows and columns`);
    if (this.size + this.height + row.length > this.mostCells)
      throw new InputError(
        `The sheet has over ${grouped(MAX_CELLS)} cells. Keep only the table that you need.`,
      );
    for (let column = 0; column < row.length; column++) this.cells.push(row[column] ?? '');
    if (++this.height === this.starts.length) {
      const longer = new Uint32Array(2 * this.height);
      longer.set(this.starts);
      this.starts = longer;
    }
    this.starts[this.height] = this.size;
    this.width = Math.max(this.width, row.length);
  }

  /** Moves one row, the header, one column to the right. */
  indent(row: number): void {
    this.indented = row;
  }

  /** Repeats a text in the rows below it, as far as those reach its column. */
  fillDown(top: number, bottom: number, column: number): void {
    if (this.kind(top, column) !== 'text') return;
    const isCovered = (row: number): boolean => this.widthOf(row) > column && this.cell(row, column) === '';
    for (let row = top + 1; row <= bottom && isCovered(row); row++)
      this.cells.set(this.starts[row] + column, this.cell(top, column));
  }

  widthOf(row: number): number {
    if (!(row >= 0 && row < this.height)) return 0;
    return this.starts[row + 1] - this.starts[row] + Number(row === this.indented);
  }

  cell(row: number, column: number): Cell {
    const indent = Number(row === this.indented);
    return column >= indent && column < this.widthOf(row)
      ? this.cells.at(this.starts[row] + column - indent)
      : '';
  }

  text(row: number, column: number): string {
    return String(this.cell(row, column)).trim();
  }

  /** The text on one line. */
  label(row: number, column: number): string {
    const text = this.text(row, column);
    return /[^ -~]| {2}/.test(text) ? text.replace(/\s+/g, ' ').normalize() : text;
  }

  kind(row: number, column: number): Kind {
    return kindOf(this.text(row, column));
  }

  /** The top of the sheet with the other rows blank, so that the kept ones keep their numbers. */
  only(keeps: (row: number) => boolean, height: number): Grid {
    const grid = new Grid(this.mostCells);
    for (let row = 0; row < height; row++) grid.addRow(keeps(row) ? this.row(row) : []);
    return grid;
  }

  row(row: number, width = this.widthOf(row)): Cell[] {
    return span(0, width).map((column) => this.cell(row, column));
  }

  /** The columns in which a row is not blank. */
  filled(row: number): number[] {
    return span(0, this.widthOf(row)).filter((column) => this.text(row, column) !== '');
  }
}

export interface Sheet extends Partial<Notes> {
  readonly name: string;
  readonly grid: Grid;
  readonly hidden?: boolean;
  /** Only for delimited text. */
  readonly delimiter?: string;
  /** What the text looks like, if that is not data. */
  readonly seems?: TextKind;
}
