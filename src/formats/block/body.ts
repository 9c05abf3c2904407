import { shareOf, spread, stepsOf } from '../text/sampling';
import type { Axis, Survey } from './survey';

/** How many rows tell a column's kind, and how many columns a row's. */
const SAMPLE = { rows: 300, columns: 60 };

/** The main area of numbers on a sheet, without the labels, titles and notes around it. */
export interface Body {
  readonly rows: readonly number[];
  /** The same, with the rows that have a label but no figure: subheadings, or items that supply nothing. */
  readonly rowsWithBlanks: readonly number[];
  readonly columns: readonly number[];
}

/** The share of a line that shows what it is, despite a total or a gap. */
const MOST = 0.7;
/** A column is one of labels if a third of it is text, and that is not much less than its numbers, which may be codes. */
const LABELS = { share: 0.34, ofNumbers: 0.6 };
/** So many steps up are no chance: fewer will do where the line is just one too many for a square. */
const RISING_STEPS = { oneTooMany: 3, inSquare: 4, otherwise: 6 };
/** A table has at most this many rows, or columns, of codes. */
const MOST_CODE_LINES = 4;

/** The first run of lines, between lines of text, that is about as long as any. */
function mainRun(
  lines: readonly number[],
  isText: (line: number) => boolean,
  counts: (line: number) => boolean,
): number[] {
  const runs: number[][] = [[]];
  for (const line of lines) {
    if (isText(line)) runs.push([]);
    else runs[runs.length - 1].push(line);
  }
  const sizes = runs.map((run) => run.filter(counts).length);
  const longest = sizes.reduce((a, b) => Math.max(a, b));
  return runs[sizes.findIndex((size) => size > longest / 2)] ?? [];
}

/** Whether a first row or column of numbers is really one of codes, serial numbers or a constant. */
function isCodeLine(axis: Axis, lines: readonly number[], across: readonly number[]): boolean {
  const named = (line: number): boolean => axis.namesOf(line, across[0]).length > 0;
  const places = across.filter((place) => axis.kind(lines[0], place) === 'number');
  const values = places.map((place) => axis.value(lines[0], place));
  const steps = stepsOf(values);
  const rising = values.every(Number.isInteger) && steps.every((step) => step > 0);
  if (!named(lines[0]) && shareOf(lines.slice(1), named) > MOST) return true;
  const square = lines.length === across.length;
  if (square && (steps.length < RISING_STEPS.inSquare || !named(lines[0]))) return false;
  if (steps.length >= 2 && shareOf(steps, (step) => step === 1) > MOST) return true;
  const constant = values.length === across.length && values[0] !== 0 && steps.every((step) => step === 0);
  const enough = lines.length === across.length + 1 ? RISING_STEPS.oneTooMany : RISING_STEPS.otherwise;
  return !square && ((constant && steps.length >= 2) || (rising && steps.length >= enough));
}

/** The shares of text, of numbers, and of signs for nothing at some places of a line. */
function sharesOf(axis: Axis, line: number, places: readonly number[]): number[] {
  const kinds = places.map((place) => axis.kind(line, place));
  return ['text', 'number', 'nothing'].map((kind) => shareOf(kinds, (each) => each === kind));
}

export function bodyOf(survey: Survey): Body {
  const used = survey.rows.used();
  const figures = (row: number): number => survey.rows.filled(row) - survey.rows.census[row].text;
  const least = used.some((row) => figures(row) > 1) ? 2 : 1;
  const wide = spread(
    used.filter((row) => figures(row) >= least),
    SAMPLE.rows,
  );
  const isTextColumn = (column: number): boolean => {
    const [text, number] = sharesOf(survey.columns, column, wide);
    return text > Math.max(LABELS.share, number * LABELS.ofNumbers);
  };
  let columns = mainRun(survey.columns.used(), isTextColumn, (column) =>
    wide.some((row) => survey.kind(row, column) !== 'blank'),
  );

  const probes = spread(columns, SAMPLE.columns);
  const hasFigure = (row: number): boolean =>
    columns.some((column) => ['number', 'nothing'].includes(survey.kind(row, column)));
  const isTextRow = (row: number): boolean => {
    const [text, number, nothing] = sharesOf(survey.rows, row, probes);
    return text > number + nothing;
  };
  const run = mainRun(used, isTextRow, hasFigure);
  let rows = run.filter(hasFigure);

  for (let round = 0; round < MOST_CODE_LINES && rows.length > 1 && columns.length > 1; round++) {
    const codeColumn = isCodeLine(survey.columns, columns, rows);
    if (isCodeLine(survey.rows, rows, codeColumn ? columns.slice(1) : columns)) rows = rows.slice(1);
    if (codeColumn) columns = columns.slice(1);
  }
  const codeRows = run.filter((row) => row < rows[0] && hasFigure(row));
  const headed = codeRows.length > 0 || used[0] < run[0];
  return {
    rows,
    columns,
    rowsWithBlanks: run.filter((row) => (headed ? row > (codeRows.at(-1) ?? -1) : row >= rows[0])),
  };
}
