import { shareOf, spread, stepsOf } from '../text/sampling';
import { linesOfPairs, type Pair } from './block';
import { areAlike } from './labelKeys';
import type { Labels } from './sectors';
import type { Axis, Survey } from './survey';

/** A line that is the largest in more than this share of its cells is a total. */
const MOSTLY_LARGEST = 0.7;
/** Serial numbers skip some, but reach no more than twice the count of sectors and this. */
const SPARE_SERIALS = 2;
/** A line is judged by this many of its cells. */
const PROBES = 16;

/** Adds the neighbours at both ends whose labels nearly agree. */
export function withNearMisses(survey: Survey, pairs: readonly Pair[], { header, side }: Labels): Pair[] {
  const all = [...pairs];
  const taken = linesOfPairs(pairs);
  const [rows, columns] = [new Set(taken.rows), new Set(taken.columns)];
  for (const pair of pairs)
    for (const step of [1, -1])
      for (let row = pair.row + step, column = pair.column + step; ; row += step, column += step) {
        const outside = row <= header || column <= side || row >= survey.rows.census.length;
        if (outside || rows.has(row) || columns.has(column) || survey.kind(pair.row, column) === 'text')
          break;
        if (!areAlike(survey.grid.label(row, side), survey.grid.label(header, column))) break;
        all.push({ row, column });
        rows.add(row);
        columns.add(column);
      }
  return all.sort((a, b) => a.row - b.row);
}

/** A labelled row and column just before the first sector. Only a total or codes could stand there otherwise. */
export function firstMisnamed(survey: Survey, pairs: readonly Pair[], { header, side }: Labels): Pair[] {
  const pair = { row: pairs[0].row - 1, column: pairs[0].column - 1 };
  const labelled = survey.kind(pair.row, side) === 'text' && survey.kind(header, pair.column) === 'text';
  const free = pair.row > header && pair.column > side && !pairs.some(({ column }) => column === pair.column);
  const some = spread(pairs, PROBES);
  const isOrdinary = (axis: Axis): boolean => {
    const [line, places] = [axis.lineOf(pair), some.map(axis.across.lineOf)];
    const values = places.map((place) => axis.value(line, place));
    const serial =
      stepsOf(values).every((step) => step > 0) && Math.max(...values) <= 2 * pairs.length + SPARE_SERIALS;
    const tops = shareOf(places, (place, k) =>
      some.every((own) => axis.value(axis.lineOf(own), place) <= values[k]),
    );
    const kinds = places.map((place) => axis.kind(line, place));
    return (
      !(serial && some.length > 2) &&
      tops <= MOSTLY_LARGEST &&
      kinds.includes('number') &&
      !kinds.includes('text')
    );
  };
  return labelled && free && isOrdinary(survey.rows) && isOrdinary(survey.columns) ? [pair] : [];
}
