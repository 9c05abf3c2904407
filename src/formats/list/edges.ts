import { InputError } from '../../core/inputError';
import { notesOf, offering, type Draft, type Entries } from '../draft/draft';
import { meansNothing } from '../text/numeral';
import { counted } from '../text/phrases';
import type { ReadOptions } from '../reading';
import { columnLetter } from '../sheet/address';
import { guessMark, numeralAt } from '../sheet/figures';
import { kindOf } from '../sheet/grid';
import type { Ends } from './ends';
import { says } from './headerWords';
import { columnTitle, indices, isConstant, isKey, isNumeric, type Column, type List } from './list';
import { sectorsOfLongTable } from './longTable';
import { rowsOf, type Measure, type Pairs, type Records } from './records';
import { FEWEST } from '../text/sampling';

/** A code has at least this many digits, and is used this many times on average. */
const CODE = { digits: 4, uses: 4 };

/** Graph collections put the time of each edge, in seconds since 1970, after its numbered ends. */
const isEpoch = ({ header, cells }: Column): boolean =>
  !header &&
  cells.length > FEWEST &&
  cells.every((cell) => /^(1\d|[89])\d{8}$/.test(cell)) &&
  cells.some((cell) => !cell.endsWith('000'));

/** Products are often coded by a few long numbers, each used again and again. */
const isCode = ({ holds, cells, values }: Column): boolean =>
  holds === 'integers' &&
  values.size <= cells.length / CODE.uses &&
  cells.every((cell) => cell.length >= CODE.digits);

const isUncomputed = ({ cells }: Column): boolean => cells.some((cell) => /^=./.test(cell));

export function guessWeight(list: List, others: readonly Column[], ends: Ends): Measure {
  const numeric = others.filter(isNumeric);
  const named = others.find(
    (column) =>
      says(column.header, 'weight') && (isNumeric(column) || isUncomputed(column) || others.length === 1),
  );
  // A row of a winner and a loser is one win, whatever else is known of it.
  if (!named && says(list.headers[ends.from], 'winner')) return { columns: [] };
  const last = Math.max(ends.from, ends.to);
  const alone = numeric.length === 1 && numeric[0].index > last && !says(numeric[0].header, 'key');
  const quantities = numeric.filter(
    (column) =>
      !isEpoch(column) &&
      (alone || (!isKey(column) && !isCode(column) && (!isConstant(column) || !column.header))),
  );
  const weight = named ?? quantities.find(({ index }) => index > last) ?? quantities.at(0);
  const rivals = (weight ? quantities : numeric).filter(
    (column) =>
      column !== weight &&
      column.cells.every((cell) => kindOf(cell) !== 'text') &&
      (column.header ? !says(column.header, 'key') : column.index > last),
  );
  const doubt = offering(
    `Ambiguous: the weight could also be column ${columnTitle(list, ...indices(rivals))}. If so, choose it.`,
    ...rivals.map(({ index }) => ({
      name: `edges weighted by column ${columnTitle(list, index)}`,
      options: { layout: 'edges' as const, weight: columnLetter(index) },
    })),
  );
  return { columns: weight ? [weight.index] : [], ...(rivals.length > 0 && doubt) };
}

/** Lines of many lengths are adjacency lists or ballots, which would be misread as edges. */
function refuseRagged({ grid, headerRow }: List, records: Records): void {
  if (headerRow !== undefined) return;
  const widths = new Set<number>();
  for (const row of rowsOf(records))
    if (widths.add(grid.widthOf(row)).size > 2)
      throw new InputError(
        `Row ${row + 1} has ${grid.widthOf(row)} cells, unlike the rows above it. Give one edge a row: from, to and an optional weight.`,
      );
}

export function readEdges(pairs: Pairs, records: Records, options: ReadOptions): Draft {
  const { sheet, list, ends, columns } = pairs;
  const { grid, delimiter } = sheet;
  if (!options.layout && !options.from) refuseRagged(list, records);
  const weight = columns.at(0);
  const { mark, ...markNotes } = guessMark(sheet, rowsOf(records), columns, options.decimalMark);
  const entries: Entries = (add) => {
    for (const row of rowsOf(records)) {
      // A row of text that ends before its weight counts 1. In a workbook, rows have no end of their own.
      const absent = weight === undefined || (delimiter && grid.widthOf(row) <= weight);
      if (!records.isDrawn(row))
        add(records.from[row], records.to[row], absent ? '1' : numeralAt(grid, row, weight, mark));
    }
  };

  let blanks = 0;
  if (weight !== undefined)
    for (const row of rowsOf(records)) if (meansNothing(grid.text(row, weight))) blanks++;
  const missing = `The weight is missing in ${counted(blanks, 'row')}. An empty cell counts 0, and a line of text that ends before it counts 1.`;
  const guesses = [
    weight === undefined ? 'Each edge counts 1.' : `Weights are in column ${columnTitle(list, weight)}.`,
    records.repeats > 0 && `Repeated pairs add up, in ${counted(records.repeats, 'row')}.`,
  ];
  const edges: Draft = {
    labels: records.labels,
    subject: weight !== undefined ? 'plain' : says(list.headers[ends.from], 'winner') ? 'wins' : 'graph',
    notes: notesOf(markNotes, { guesses, notices: [blanks > 0 && missing] }),
    entries,
    options: {
      decimalMark: mark,
      weight: columns.map(columnLetter).at(0),
      weighted: weight !== undefined,
      ...(options.keepAll && { keepAll: true }),
    },
  };
  return (weight === undefined || options.keepAll ? undefined : sectorsOfLongTable(edges, records)) ?? edges;
}
