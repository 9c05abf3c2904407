import { meansNothing, numeralOf } from '../text/numeral';
import type { DecimalMark } from '../reading';
import { guessMark } from '../sheet/figures';
import { span, spread } from '../text/sampling';
import type { Grid, Kind, Sheet } from '../sheet/grid';
import { notationOfSheet, type Notation } from './notation';

/** A matrix is looked for in as many rows as its titles and some more tables of its width take. The rest is a list. */
const SURVEYED = { titleRows: 200, tables: 12, mostRows: 10_000 };
/** How many rows and columns tell the decimal mark, and how many the notation. */
const SAMPLE = { mark: 150, notation: 60 };
/** A line's names stand within this many cells of its numbers, and only so much of each is looked at. */
const NAMES = { lines: 8, letters: 200 };
const KINDS: readonly Kind[] = ['blank', 'nothing', 'number', 'text'];

export type Census = Record<Kind, number>;
export type Axis = 'rows' | 'columns';

/** The kind and rough value of every cell, parsed once for the search for a block. */
export class Survey {
  readonly sheet: Sheet;
  readonly grid: Grid;
  readonly rows: Census[];
  readonly columns: Census[];
  readonly unseenRows: number;
  private readonly kinds: Uint8Array[] = [];
  private readonly values: Float64Array[] = [];

  constructor(sheet: Sheet, chosenMark?: DecimalMark) {
    const { grid } = sheet;
    const census = (): Census => ({ blank: 0, nothing: 0, number: 0, text: 0 });
    this.sheet = sheet;
    this.grid = grid;
    let height = 0;
    for (
      let left = Math.min(SURVEYED.mostRows, SURVEYED.titleRows + SURVEYED.tables * grid.width);
      left > 0 && height < grid.height;
      height++
    )
      if (grid.widthOf(height) > 0) left--;
    this.rows = Array.from({ length: height }, census);
    this.unseenRows = grid.height - height;
    this.columns = Array.from({ length: grid.width }, census);
    const sampled = [span(0, height).filter((row) => grid.widthOf(row) > 0), span(0, grid.width)].map(
      (lines) => spread(lines, SAMPLE.mark),
    );
    const mark = chosenMark ?? guessMark(sheet, sampled[0], sampled[1]).mark;
    const notation = notationOfSheet(
      spread(sampled[0], SAMPLE.notation).map((row) =>
        spread(sampled[1], SAMPLE.notation).map((column) => grid.text(row, column)),
      ),
    );
    this.rows.forEach((_, row) => this.surveyRow(row, mark, notation));
  }

  private surveyRow(row: number, mark: DecimalMark, notation?: Notation): void {
    const kinds = (this.kinds[row] = new Uint8Array(this.grid.widthOf(row)));
    const values = (this.values[row] = new Float64Array(kinds.length));
    for (let column = 0; column < kinds.length; column++) {
      const cell = this.grid.cell(row, column);
      const text = typeof cell === 'string' ? cell.trim() : undefined;
      if (text === '') continue;
      const numeral = text ? (numeralOf(text, mark) ?? numeralOf(text, mark === '.' ? ',' : '.')) : cell;
      const kind =
        numeral !== undefined || notation?.shows(text ?? '')
          ? 'number'
          : meansNothing(text ?? '')
            ? 'nothing'
            : 'text';
      values[column] = Number(numeral ?? 0);
      kinds[column] = KINDS.indexOf(kind);
      this.rows[row][kind]++;
      this.columns[column][kind]++;
    }
  }

  kind(row: number, column: number): Kind {
    return KINDS[this.kinds[row]?.[column] ?? 0];
  }

  /** Zero for a cell that holds no number. */
  value(row: number, column: number): number {
    return this.values[row]?.[column] ?? 0;
  }

  /** The rows or columns from `start` up to `end` that hold a number. */
  withNumbers(axis: Axis, start = 0, end = this[axis].length): number[] {
    return span(start, end).filter((line) => this[axis][line].number > 0);
  }

  /** The texts that stand before a row or above a column, nearest first. `first` is where its numbers begin. */
  namesOf(axis: Axis, line: number, first: number): string[] {
    const places = span(Math.max(0, first - NAMES.lines), first).reverse();
    const names = places.map((place) =>
      axis === 'rows' ? this.grid.label(line, place) : this.grid.label(place, line),
    );
    return names.filter(Boolean).map((name) => name.slice(0, NAMES.letters));
  }

  /** The most telling of those texts. */
  nameOf(axis: Axis, line: number, first: number): string {
    const names = this.namesOf(axis, line, first);
    return names.find((name) => /\p{Ll}|\p{Lo}/u.test(name)) ?? names[0] ?? '';
  }
}

export const filledCount = ({ nothing, number, text }: Census): number => nothing + number + text;
