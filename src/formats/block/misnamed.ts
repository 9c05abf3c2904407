import { quoted } from '../text/phrases';
import { shareOf, spread } from '../text/sampling';
import { linesOfPairs, rangeOf, type Pair } from './block';
import { areAlike } from './labelKeys';
import type { Axis, Survey } from './survey';

/** A line that is the largest in more than this share of its cells is a total. */
const MOSTLY_LARGEST = 0.7;
/** Serial numbers skip some, but reach no more than twice the count of sectors and this. */
const SPARE_SERIALS = 4;
/** A line is judged by this many of its cells. */
const PROBES = 16;

/** Where the matched labels stand. */
export interface Labels {
  readonly header: number;
  readonly side: number;
  readonly serial: boolean;
  /** Whether they come again for each region, whose own final demand may stand between. */
  readonly regional: boolean;
}

/** Adds the neighbours at both ends whose labels nearly agree. */
export function withNearMisses(survey: Survey, pairs: readonly Pair[], { header, side }: Labels): Pair[] {
  const all = [...pairs];
  const taken = linesOfPairs(pairs);
  const [rows, columns] = [new Set(taken.rows), new Set(taken.columns)];
  for (const pair of pairs)
    for (const step of [1, -1])
      for (let row = pair.row + step, column = pair.column + step; ; row += step, column += step) {
        if (
          rows.has(row) ||
          columns.has(column) ||
          row <= header ||
          column <= side ||
          row >= survey.rows.length ||
          survey.kind(pair.row, column) === 'text'
        )
          break;
        if (!areAlike(survey.grid.label(row, side), survey.grid.label(header, column))) break;
        all.push({ row, column });
        rows.add(row);
        columns.add(column);
      }
  return all.sort((a, b) => a.row - b.row);
}

/** A labelled row and column just before the first sector. Only a total or codes could stand there otherwise. */
export function firstMisnamed(
  survey: Survey,
  [first, ...rest]: readonly Pair[],
  { header, side }: Labels,
): Pair[] {
  const pair = { row: first.row - 1, column: first.column - 1 };
  const labelled = survey.kind(pair.row, side) === 'text' && survey.kind(header, pair.column) === 'text';
  if (
    !labelled ||
    pair.row <= header ||
    pair.column <= side ||
    rest.some(({ column }) => column === pair.column)
  )
    return [];
  const some = spread([first, ...rest], PROBES);
  const isOrdinary = (cell: (own: Pair, across: Pair) => [number, number]): boolean => {
    const values = some.map((across) => survey.value(...cell(pair, across)));
    const counts =
      some.length > 2 &&
      values.every(
        (value, k) => k === 0 || (value > values[k - 1] && value <= 2 * rest.length + SPARE_SERIALS),
      );
    const tops =
      shareOf(some, (across, k) => some.every((own) => survey.value(...cell(own, across)) <= values[k])) >
      MOSTLY_LARGEST;
    const kinds = some.map((across) => survey.kind(...cell(pair, across)));
    return !counts && !tops && kinds.includes('number') && !kinds.includes('text');
  };
  return isOrdinary((own, across) => [own.row, across.column]) &&
    isOrdinary((own, across) => [across.row, own.column])
    ? [pair]
    : [];
}

/** A last row or column that nothing explains may be one more item, under two names or with one side missing. */
export function lastMisnamed(
  survey: Survey,
  sectors: readonly Pair[],
  { header, side }: Labels,
  isTotal: (line: number, axis: Axis) => boolean,
): string | false {
  const { bottom, right } = rangeOf(linesOfPairs(sectors));
  const [rows, columns] = [survey.withNumbers('rows', bottom + 1), survey.withNumbers('columns', right + 1)];
  const [row, column] = [
    survey.grid.label(rows[0] ?? -1, side),
    survey.grid.label(header, columns[0] ?? -1),
  ].map(quoted);
  const explained =
    rows.every((line) => isTotal(line, 'rows')) && columns.every((line) => isTotal(line, 'columns'));
  if (explained || rows.length > 1 || columns.length > 1) return false;
  if (rows.length === columns.length)
    return (
      row !== column &&
      `The last row, ${row}, and the last column, ${column}, were left out because their labels differ. If they are one item, choose the block.`
    );
  // Beside sectors, which supply themselves, it is final demand or value added.
  const hollow = row !== column && sectors.every((pair) => survey.value(pair.row, pair.column) === 0);
  const [has, lacks] = rows.length > 0 ? [`row, ${row},`, 'column'] : [`column, ${column},`, 'row'];
  return (
    hollow &&
    `The last ${has} was left out because no ${lacks} has its label. If it is an item, add its ${lacks}.`
  );
}
