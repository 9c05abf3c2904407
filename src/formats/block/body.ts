import { shareOf, span, spread } from '../text/sampling';
import { filledCount, type Axis, type Survey } from './survey';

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
function isCodeLine(
  survey: Survey,
  axis: Axis,
  lines: readonly number[],
  across: readonly number[],
): boolean {
  const named = (line: number): boolean => survey.namesOf(axis, line, across[0]).length > 0;
  const cells = across.map((place): [number, number] =>
    axis === 'rows' ? [lines[0], place] : [place, lines[0]],
  );
  const values = cells
    .filter((cell) => survey.kind(...cell) === 'number')
    .map((cell) => survey.value(...cell));
  const steps = values.slice(1).map((value, i) => value - values[i]);
  const rising = values.every(Number.isInteger) && steps.every((step) => step > 0);
  if (!named(lines[0]) && shareOf(lines.slice(1), named) > MOST) return true;
  const square = lines.length === across.length;
  if (square && (steps.length < RISING_STEPS.inSquare || !named(lines[0]))) return false;
  if (steps.length >= 2 && shareOf(steps, (step) => step === 1) > MOST) return true;
  const constant =
    steps.length >= 2 &&
    values.length === across.length &&
    values[0] !== 0 &&
    steps.every((step) => step === 0);
  return (
    !square &&
    (constant ||
      (rising &&
        steps.length >=
          (lines.length === across.length + 1 ? RISING_STEPS.oneTooMany : RISING_STEPS.otherwise)))
  );
}

export function bodyOf(survey: Survey): Body {
  const used = (axis: Axis): number[] =>
    span(0, survey[axis].length).filter((line) => filledCount(survey[axis][line]) > 0);
  const figures = (row: number): number => survey.rows[row].number + survey.rows[row].nothing;
  const most = used('rows').reduce((widest, row) => Math.max(widest, figures(row)), 0);
  const wide = spread(
    used('rows').filter((row) => figures(row) >= Math.min(2, most) && figures(row) > 0),
    SAMPLE.rows,
  );
  const isTextColumn = (column: number): boolean => {
    const kinds = wide.map((row) => survey.kind(row, column));
    return (
      shareOf(kinds, (kind) => kind === 'text') >
      Math.max(LABELS.share, shareOf(kinds, (kind) => kind === 'number') * LABELS.ofNumbers)
    );
  };
  let columns = mainRun(used('columns'), isTextColumn, (column) =>
    wide.some((row) => survey.kind(row, column) !== 'blank'),
  );

  const probes = spread(columns, SAMPLE.columns);
  const hasFigure = (row: number): boolean =>
    columns.some((column) => ['number', 'nothing'].includes(survey.kind(row, column)));
  const isTextRow = (row: number): boolean => {
    const kinds = probes.map((column) => survey.kind(row, column));
    return (
      shareOf(kinds, (kind) => kind === 'text') >
      shareOf(kinds, (kind) => kind === 'number' || kind === 'nothing')
    );
  };
  const run = mainRun(used('rows'), isTextRow, hasFigure);
  let rows = run.filter(hasFigure);

  for (let round = 0; round < MOST_CODE_LINES && rows.length > 1 && columns.length > 1; round++) {
    const codeColumn = isCodeLine(survey, 'columns', columns, rows);
    if (isCodeLine(survey, 'rows', rows, codeColumn ? columns.slice(1) : columns)) rows = rows.slice(1);
    if (codeColumn) columns = columns.slice(1);
  }
  const codeRows = run.filter((row) => row < rows[0] && hasFigure(row));
  const headed = codeRows.length > 0 || used('rows')[0] < run[0];
  return {
    rows,
    columns,
    rowsWithBlanks: run.filter((row) => (headed ? row > (codeRows.at(-1) ?? -1) : row >= rows[0])),
  };
}
