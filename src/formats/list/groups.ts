import { isYear } from '../text/moment';
import { counted, quoted, someOf, valueNamed } from '../text/phrases';
import type { Choice, Notes, ReadOptions } from '../reading';
import { columnLetter } from '../sheet/address';
import { says } from './headerWords';
import { columnTitle, isKey, type Column } from './list';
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

/** Raises the columns, such as a year or a unit, over whose values the rows were added up, and offers each value. */
export function groupsOf(
  { list, layout, columns }: Pairs,
  records: Records,
  used: readonly number[],
  { where = [] }: ReadOptions,
): Pick<Notes, 'notices'> & { choices: Choice[] } {
  const summed = layout === 'edges' && columns.length > 0 && records.repeats >= MANY_REPEATS * records.count;
  const candidates = list.columns.filter(
    (column) =>
      !used.includes(column.index) &&
      column.values.size > 1 &&
      (holdsYears(column) ||
        holdsDirections(column) ||
        (summed &&
          (column.holds === 'names' || isKey(column)) &&
          column.values.size * LEAST_ROWS_A_GROUP <= column.cells.length)),
  );
  const groups = candidates.flatMap((column) => {
    const values = new Set<string>();
    for (const row of rowsOf(records))
      if (values.add(list.grid.label(row, column.index)).size > MOST_VALUES) return [];
    values.delete('');
    return values.size > 1 ? { column, values: [...values].sort() } : [];
  });
  const first =
    groups.find(({ column }) => holdsDirections(column)) ??
    groups.find(({ column }) => holdsYears(column)) ??
    groups.at(0);
  if (!first) return { notices: [], choices: [] };

  const { column, values } = first;
  const more = groups
    .filter((group) => group !== first)
    .map((group) => columnTitle(list, group.column.index));
  const added = `whatever their column ${columnTitle(list, column.index)}, which has ${counted(values.length, 'value')}: ${someOf(values, quoted)}.`;
  const notice = [
    holdsDirections(column)
      ? `Ambiguous: imports flow the other way, but rows were added up ${added}`
      : `Rows were added up ${added}`,
    ...(more.length > 0 ? [`So too with ${someOf(more, String, 3)}.`] : []),
    'To keep them apart, read only the rows with one value.',
  ];
  return {
    notices: [notice.join(' ')],
    choices: values.map((value) => ({
      name: `only the rows of ${valueNamed(column.header, value)}`,
      options: { where: [...where, { column: columnLetter(column.index), value }] },
    })),
  };
}
