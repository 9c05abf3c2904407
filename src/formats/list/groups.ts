import { isYear } from '../text/moment';
import { counted, quoted, someOf, valueNamed } from '../text/phrases';
import { offering, type Remarks } from '../draft/draft';
import type { Choice, ReadOptions } from '../reading';
import { says } from './headerWords';
import { columnTitle, isKey, onlyValue, type Column } from './list';
import { rowsOf, type Pairs, type Records } from './records';

/** More values than this are no set of years or units to pick from. */
const MOST_VALUES = 200;
/** A column that sorts the rows into groups has several rows for each value. */
const LEAST_ROWS_A_GROUP = 2;
/** Where fewer rows than this repeat a pair, the groups divide the pairs and do not add to them. */
const MANY_REPEATS = 1 / 3;

const holdsYears = ({ header, cells }: Column): boolean => says(header, 'year') || cells.every(isYear);
const holdsDirections = ({ values }: Column): boolean =>
  [/^imports?$/i, /^exports?$/i].every((word) => [...values].some((value) => word.test(value)));

/** The values of a column in the rows that were read, unless they are too many to pick from. */
function valuesOf({ list }: Pairs, records: Records, { index }: Column): string[] {
  const values = new Set<string>();
  for (const row of rowsOf(records))
    if (values.add(list.grid.label(row, index)).size > MOST_VALUES) return [];
  return [...values].filter(Boolean).sort();
}

export const eachValue = (pairs: Pairs, records: Records, column: Column, options: ReadOptions): Choice[] =>
  valuesOf(pairs, records, column).map((value) =>
    onlyValue(`only the rows of ${valueNamed(column.header, value)}`, column.index, value, options),
  );

/** Raises the columns, such as a year or a unit, over whose values the rows were added up, and offers each value. */
export function groupsOf(pairs: Pairs, records: Records, unused: Column[], options: ReadOptions): Remarks {
  const { list, layout, columns } = pairs;
  const summed = layout === 'edges' && columns.length > 0 && records.repeats >= MANY_REPEATS * records.count;
  const sorts = (column: Column): boolean =>
    (column.holds === 'names' || isKey(column)) &&
    column.values.size * LEAST_ROWS_A_GROUP <= column.cells.length;
  const groups = unused
    .filter((column) => holdsYears(column) || holdsDirections(column) || (summed && sorts(column)))
    .filter((column) => column.values.size > 1 && valuesOf(pairs, records, column).length > 1);
  const first = groups.find(holdsDirections) ?? groups.find(holdsYears) ?? groups.at(0);
  if (!first) return {};
  const values = valuesOf(pairs, records, first);
  const more = columnTitle(list, ...groups.flatMap(({ index }) => (index === first.index ? [] : index)));
  const added = holdsDirections(first) ? 'Ambiguous: imports flow the other way, but rows' : 'Rows';
  return offering(
    `${added} were added up whatever their column ${columnTitle(list, first.index)}, which has ${counted(values.length, 'value')}: ${someOf(values, quoted)}.${more && ` So too with ${more}.`} To keep them apart, read only the rows with one value.`,
    ...eachValue(pairs, records, first, options),
  );
}
