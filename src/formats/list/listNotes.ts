import { spelling } from '../block/labelKeys';
import { notesOf, offering, type Draft } from '../draft/draft';
import { counted, quoted, someOf } from '../text/phrases';
import type { LineRole, Notes, ReadOptions } from '../reading';
import { FEWEST, isMostly, span } from '../text/sampling';
import { likeness, type SheetReading } from '../sheet/offer';
import { eachValue } from './groups';
import { says, twinWords, type HeaderWord } from './headerWords';
import { columnAt, columnTitle, indices, isConstant, isKey, isNumeric, type Column, type List } from './list';
import type { Pairs, Records } from './records';

/** A graph collection says what kind a graph is within this many lines. */
const REMARK_ROWS = 20;

/** With no weights below it to give it away, a header is just two words that name nothing else. */
function mayBeHeader({ headerRow, start }: List, { from, to, count, labels }: Records): boolean {
  const first = [from[start], to[start]];
  if (headerRow !== undefined || count < FEWEST || first[0] < 0) return false;
  const uses = (items: Int16Array): number =>
    items.filter((item, row) => from[row] >= 0 && first.includes(item)).length;
  return first.every((item) => /\p{L}{2}/u.test(labels[item])) && uses(from) + uses(to) === 2;
}

function isUndirected({ grid, start, columns }: List): boolean {
  const remarks = span(0, Math.min(start, REMARK_ROWS)).map((row) => grid.text(row, 0));
  const firsts = columns.map(({ cells }) => cells[0]);
  return [...remarks, ...firsts].some((text) => /^(% ?(sym|bip)\b|(# )?undirected\b)/i.test(text));
}

function alikeNames(labels: readonly string[]): string | false {
  const spellings = new Map<string, string>();
  const alike = labels.flatMap((label) => {
    const other = spellings.get(spelling(label));
    spellings.set(spelling(label) || label, label);
    return other === undefined ? [] : `${quoted(other)} and ${quoted(label)}`;
  });
  const notice = `Names that differ only in case, accents or punctuation stay distinct items: ${someOf(alike, String, 3)}.`;
  return alike.length > 0 && notice;
}

/** What edges, matches and ballots all say of a list, given the part that each column and row has played. */
export function listReading(
  list: List,
  draft: Draft,
  roles: ReadonlyMap<number, LineRole>,
  wasRead: (row: number) => boolean,
): SheetReading {
  const { grid, headerRow, start } = list;
  const unused = indices(list.columns).filter((column) => !roles.has(column));
  const notes = notesOf(draft.notes, {
    notices: [alikeNames(draft.labels)],
    leftOut: [unused.length > 0 && `${counted(unused.length, 'column')}: ${columnTitle(list, ...unused)}.`],
  });
  return {
    draft: { ...draft, notes, options: { header: headerRow !== undefined, ...draft.options } },
    marks: {
      range: {
        top: start,
        bottom: grid.height - 1,
        left: Math.min(...roles.keys()),
        right: Math.max(...roles.keys()),
      },
      rowRole: (row) => (wasRead(row) ? 'data' : row === headerRow ? 'labels' : 'unused'),
      columnRole: (column) => roles.get(column) ?? 'unused',
    },
  };
}

export const doubtNotice = (doubt: string): string =>
  `Ambiguous: ${doubt}. If that is wrong, choose the columns or the layout.`;

/** Why the two ends may be no items at all, in a table of records that only has the shape of a list. */
function doubtOfEnds(pairs: Pairs, records: Records, unused: readonly Column[]): string | undefined {
  const { list, ends, layout, columns } = pairs;
  if (ends.chosen) return undefined;
  const taken = `${columnTitle(list, ends.from)} and ${columnTitle(list, ends.to)} were taken for the items`;
  const areNumbersOf = (word: HeaderWord): boolean =>
    [ends.from, ends.to].every((end) =>
      list.columns.some((column) => column.index === end && isNumeric(column) && says(column.header, word)),
    );
  const weighed = columns.some((column) => says(list.headers[column], 'weight'));
  if (areNumbersOf('coordinate') && columns.length > 0 && !weighed)
    return `${taken}, but may be places on a grid, such as the plots of a field`;
  if (areNumbersOf('scale')) return `${taken}, but may be the limits of a range`;
  const isOther = (column: Column): boolean => column.holds === 'names' && !isConstant(column);
  const unexplained = layout === 'edges' && !weighed && unused.some(isOther);
  const weak = ends.items <= likeness.weak && (records.count > 1 || columns.length === 0);
  return ends.items < likeness.confirmed && (unexplained || weak)
    ? `no header says ${list.headerRow === undefined ? 'what the columns are' : 'which columns are the ends'}, and ${taken} with little to go on`
    : undefined;
}

/** A win, a loss and a draw. */
const OUTCOMES = 3;

/** Whether a column that was not read as the result looks like one. */
function mayTellTheOutcome(column: Column, { list, ends, layout, columns }: Pairs, used: boolean): boolean {
  const { index, header, holds, values, cells } = column;
  const [first, second] = [ends.from, ends.to].map((end) => list.headers[end]);
  const isWeight = layout === 'edges' && columns.includes(index);
  // Beside scores a winner adds nothing.
  if (layout === 'matches' || isConstant(column) || (used && !isWeight)) return false;
  const few = values.size <= OUTCOMES && cells.length > 2 * OUTCOMES;
  // Under headers such as p1 and p2, the order of the two need not say who won.
  const even = twinWords(first, second) !== undefined && !says(first, 'from') && !/^[iu]$/i.test(first);
  if (isWeight) return even && (few || says(header, 'outcome')) && !says(header, 'weight');
  if (says(header, 'draw') && (few || /^(draw|tie)s?$/i.test(header))) return true;
  if (says(first, 'winner')) return few && says(header, 'result');
  const [a, b] = [ends.from, ends.to].map((end) => columnAt(list, end)?.cells ?? []);
  const picks =
    [a, b].every((side) => cells.some((cell, i) => cell === side[i] && a[i] !== b[i])) &&
    isMostly(cells, (cell, i) => cell === a[i] || cell === b[i]);
  return holds === 'scores' || says(header, 'outcome') || picks || (even && few && !isKey(column));
}

export function layoutNotes(pairs: Pairs, records: Records, unused: Column[], options: ReadOptions): Notes {
  const { list, ends, layout, columns, draws } = pairs;
  const [from, to] = [ends.from, ends.to].map((column) => columnTitle(list, column));
  const guesses = [
    layout === 'edges'
      ? `The sheet lists ${counted(records.count, 'edge')}, each from column ${from} to column ${to}.`
      : `The sheet lists ${counted(records.count, 'match', 'matches')} between columns ${from} and ${to}.`,
    list.headerRow === undefined ? 'There is no header row.' : `Row ${list.headerRow + 1} is a header.`,
  ];
  const telling = list.columns.filter((column) => mayTellTheOutcome(column, pairs, !unused.includes(column)));
  const outcomes = offering(
    `Ambiguous: column ${columnTitle(list, ...indices(telling))} may say how each row ended, but was not read so. To be chosen as the score, it must name the winner or hold results like 2–1.`,
    ...telling.flatMap((column) =>
      column.values.size <= OUTCOMES ? eachValue(pairs, records, column, options) : [],
    ),
  );
  const header = offering(
    `Ambiguous: row ${list.start + 1} was read as an edge, but its names occur nowhere else. If it is a header, say so.`,
    { name: 'the same under a header', options: { header: true } },
  );
  const doubt = doubtOfEnds(pairs, records, unused);
  const undirected =
    'The file calls its graph undirected or bipartite, but each edge was read as an arc from its first node to its second.';
  return notesOf(
    telling.length > 0 && outcomes,
    {
      guesses,
      notices: [doubt && doubtNotice(doubt), layout === 'edges' && isUndirected(list) && undirected],
    },
    columns.length === 0 && !draws && options.header === undefined && mayBeHeader(list, records) && header,
  );
}
