import { meansNothing, numeralOf } from '../text/numeral';
import type { DecimalMark } from '../reading';
import { guessMark } from '../sheet/figures';
import { span, spread } from '../text/sampling';
import type { Grid, Kind, Sheet } from '../sheet/grid';
import type { Pair } from './block';
import { notationOfSheet, type Notation } from './notation';

/** A matrix is looked for in as many rows as its titles and some more tables of its width take. The rest is a list. */
const SURVEYED = { titleRows: 200, tables: 12, mostRows: 10_000 };
/** How many rows and columns tell the decimal mark, and how many the notation. */
const SAMPLE = { mark: 150, notation: 60 };
/** A line's names stand within this many cells of its numbers, and only so much of each is looked at. */
const NAMES = { lines: 8, letters: 200 };
const KINDS: readonly Kind[] = ['blank', 'nothing', 'number', 'text'];

export type Census = Record<Kind, number>;

/** The rows of a sheet, or its columns. A cell is known by its line, and its place along that. */
export class Axis {
  readonly census: Census[];
  private readonly survey: Survey;
  private readonly byRow: boolean;

  constructor(survey: Survey, byRow: boolean, length: number) {
    this.survey = survey;
    this.byRow = byRow;
    this.census = Array.from({ length }, () => ({ blank: 0, nothing: 0, number: 0, text: 0 }));
  }

  get across(): Axis {
    return this.byRow ? this.survey.columns : this.survey.rows;
  }

  readonly lineOf = (pair: Pair): number => (this.byRow ? pair.row : pair.column);

  kind(line: number, place: number): Kind {
    return this.byRow ? this.survey.kind(line, place) : this.survey.kind(place, line);
  }

  value(line: number, place: number): number {
    return this.byRow ? this.survey.value(line, place) : this.survey.value(place, line);
  }

  label(line: number, place: number): string {
    return this.byRow ? this.survey.grid.label(line, place) : this.survey.grid.label(place, line);
  }

  filled(line: number): number {
    return this.census[line].nothing + this.census[line].number + this.census[line].text;
  }

  /** The lines with at least so many cells that are not blank. */
  used(least = 1): number[] {
    return span(0, this.census.length).filter((line) => this.filled(line) >= least);
  }

  /** The lines from `start` up to `end` that hold a number. */
  withNumbers(start = 0, end = this.census.length): number[] {
    return span(start, end).filter((line) => this.census[line].number > 0);
  }

  /** The texts that stand before a line's numbers, which begin at `first`. The nearest comes first. */
  namesOf(line: number, first: number): string[] {
    const places = span(Math.max(0, first - NAMES.lines), first).reverse();
    return places.map((place) => this.label(line, place).slice(0, NAMES.letters)).filter(Boolean);
  }
}

/** The kind and rough value of every cell, parsed once for the search for a block. */
export class Survey {
  readonly sheet: Sheet;
  readonly grid: Grid;
  readonly rows: Axis;
  readonly columns: Axis;
  readonly unseenRows: number;
  private readonly kinds: Uint8Array[] = [];
  private readonly values: Float64Array[] = [];

  constructor(sheet: Sheet, chosenMark?: DecimalMark) {
    const { grid } = sheet;
    this.sheet = sheet;
    this.grid = grid;
    const most = Math.min(SURVEYED.mostRows, SURVEYED.titleRows + SURVEYED.tables * grid.width);
    const used: number[] = [];
    let height = 0;
    for (; used.length < most && height < grid.height; height++)
      if (grid.widthOf(height) > 0) used.push(height);
    this.rows = new Axis(this, true, height);
    this.columns = new Axis(this, false, grid.width);
    this.unseenRows = grid.height - height;
    const [rows, columns] = [spread(used, SAMPLE.mark), spread(span(0, grid.width), SAMPLE.mark)];
    const { mark } = guessMark(sheet, rows, columns, chosenMark);
    const notation = notationOfSheet(
      spread(rows, SAMPLE.notation).map((row) =>
        spread(columns, SAMPLE.notation).map((column) => grid.text(row, column)),
      ),
    );
    for (let row = 0; row < height; row++) this.surveyRow(row, mark, notation);
  }

  private surveyRow(row: number, mark: DecimalMark, notation?: Notation): void {
    const kinds = (this.kinds[row] = new Uint8Array(this.grid.widthOf(row)));
    const values = (this.values[row] = new Float64Array(kinds.length));
    for (let column = 0; column < kinds.length; column++) {
      const cell = this.grid.cell(row, column);
      const text = typeof cell === 'string' ? cell.trim() : undefined;
      if (text === '') continue;
      const numeral = text ? (numeralOf(text, mark) ?? numeralOf(text, mark === '.' ? ',' : '.')) : cell;
      const isNumber = numeral !== undefined || notation?.shows(text ?? '');
      const kind = isNumber ? 'number' : meansNothing(text ?? '') ? 'nothing' : 'text';
      values[column] = Number(numeral ?? 0);
      kinds[column] = KINDS.indexOf(kind);
      this.rows.census[row][kind]++;
      this.columns.census[column][kind]++;
    }
  }

  kind(row: number, column: number): Kind {
    return KINDS[this.kinds[row]?.[column] ?? 0];
  }

  /** Zero for a cell that holds no number. */
  value(row: number, column: number): number {
    return this.values[row]?.[column] ?? 0;
  }
}
