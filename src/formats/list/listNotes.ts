import { spelling } from '../block/labelKeys';
import { notesOf } from '../draft/draft';
import { counted, quoted, someOf } from '../text/phrases';
import type { Notes } from '../reading';
import { FEWEST, isMostly, span } from '../text/sampling';
import { likeness } from '../sheet/offer';
import { says, twinWords, type HeaderWord } from './headerWords';
import { columnTitle, isConstant, isKey, isNumeric, type Column, type List } from './list';
import type { Pairs, Records } from './records';

/** A graph collection says what kind a graph is within this many lines. */
const REMARK_ROWS = 20;

/** With no weights below it to give it away, a header is just two words that name nothing else. */
function mayBeHeader(
  { headerRow, start }: List,
  { from, to, count, labels }: Records,
  used: readonly number[],
): boolean {
  const first = [from[start], to[start]];
  if (headerRow !== undefined || used.length > 2 || count < FEWEST || first[0] < 0) return false;
  const uses = (items: Int16Array): number =>
    items.filter((item, row) => from[row] >= 0 && first.includes(item)).length;
  return first.every((item) => /\p{L}{2}/u.test(labels[item])) && uses(from) + uses(to) === 2;
}

function isUndirected({ grid, start, columns }: List): boolean {
  const remarks = span(0, Math.min(start, REMARK_ROWS)).map((row) => grid.text(row, 0));
  const firsts = columns.map(({ cells }) => cells[0]);
  return [...remarks, ...firsts].some((text) => /^(% ?(sym|bip)\b|(# )?undirected\b)/i.test(text));
}

export function alikeNames(labels: readonly string[]): string[] {
  const spellings = new Map<string, string>();
  const alike = labels.flatMap((label) => {
    const other = spellings.get(spelling(label));
    spellings.set(spelling(label) || label, label);
    return other === undefined ? [] : `${quoted(other)} and ${quoted(label)}`;
  });
  const notice = `Names that differ only in case, accents or punctuation stay distinct items: ${someOf(alike, String, 3)}.`;
  return alike.length > 0 ? [notice] : [];
}

export const doubtNotice = (doubt: string): string =>
  `Ambiguous: ${doubt}. If that is wrong, choose the columns or the layout.`;

/** Why the two ends may be no items at all, in a table of records that only has the shape of a list. */
function doubtOfEnds(
  { list, ends, layout, columns }: Pairs,
  records: Records,
  unused: readonly Column[],
): string | undefined {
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
  const unexplained =
    layout === 'edges' &&
    !weighed &&
    unused.some((column) => column.holds === 'names' && !isConstant(column));
  const weak = ends.items <= likeness.weak && (records.count > 1 || columns.length === 0);
  return ends.items < likeness.confirmed && (unexplained || weak)
    ? `no header says ${list.headerRow === undefined ? 'what the columns are' : 'which columns are the ends'}, and ${taken} with little to go on`
    : undefined;
}

/** A win, a loss and a draw. */
const OUTCOMES = 3;

/** Whether a column that was not read as the result looks like one. */
function mayTellTheOutcome(
  column: Column,
  { list, ends, layout, columns }: Pairs,
  used: readonly number[],
): boolean {
  const { index, header, holds, values, cells } = column;
  const [first, second] = [ends.from, ends.to].map((end) => list.headers[end]);
  const isWeight = layout === 'edges' && columns.includes(index);
  // Beside scores a winner adds nothing.
  if (layout === 'matches' || isConstant(column) || (used.includes(index) && !isWeight)) return false;
  const few = values.size <= OUTCOMES && cells.length > 2 * OUTCOMES;
  // Under headers such as p1 and p2, the order of the two need not say who won.
  const even = twinWords(first, second) !== undefined && !says(first, 'from') && !/^[iu]$/i.test(first);
  if (isWeight) return even && (few || says(header, 'outcome')) && !says(header, 'weight');
  if (says(header, 'draw') && (few || /^(draw|tie)s?$/i.test(header))) return true;
  if (says(first, 'winner')) return few && says(header, 'result');
  const [a, b] = [ends.from, ends.to].map(
    (end) => list.columns.find((other) => other.index === end)?.cells ?? [],
  );
  const picks =
    [a, b].every((side) => cells.some((cell, i) => cell === side[i] && a[i] !== b[i])) &&
    isMostly(cells, (cell, i) => cell === a[i] || cell === b[i]);
  return holds === 'scores' || says(header, 'outcome') || picks || (even && few && !isKey(column));
}

export function layoutNotes(pairs: Pairs, records: Records, used: readonly number[]): Notes {
  const { list, ends, layout } = pairs;
  const [from, to] = [ends.from, ends.to].map((column) => columnTitle(list, column));
  const unused = list.columns.filter(({ index }) => !used.includes(index));
  const notes = notesOf({
    guesses: [
      layout === 'edges'
        ? `The sheet lists ${counted(records.count, 'edge')}, each from column ${from} to column ${to}.`
        : `The sheet lists ${counted(records.count, 'match', 'matches')} between columns ${from} and ${to}.`,
      list.headerRow === undefined ? 'There is no header row.' : `Row ${list.headerRow + 1} is a header.`,
    ],
    leftOut:
      unused.length > 0
        ? [`${counted(unused.length, 'column')}: ${someOf(unused, ({ index }) => columnTitle(list, index))}.`]
        : [],
  });
  notes.notices.push(...alikeNames(records.labels));
  const telling = list.columns.filter((column) => mayTellTheOutcome(column, pairs, used));
  if (telling.length > 0)
    notes.notices.push(
      `Ambiguous: column ${someOf(telling, ({ index }) => columnTitle(list, index), 3)} may say how each row ended, but was not read so. Choose it as the score, or read only the rows with one value.`,
    );
  const doubt = doubtOfEnds(pairs, records, unused);
  if (doubt) notes.notices.push(doubtNotice(doubt));
  if (mayBeHeader(list, records, used))
    notes.notices.push(
      `Ambiguous: row ${list.start + 1} was read as an edge, but its names occur nowhere else. If it is a header, say so.`,
    );
  if (layout === 'edges' && isUndirected(list))
    notes.notices.push(
      'The file calls its graph undirected or bipartite, but each edge was read as an arc from its first node to its second.',
    );
  return notes;
}
