import { spelling } from '../block/labelKeys';
import { notesOf } from '../draft';
import { counted, quoted, someOf } from '../phrases';
import type { Notes } from '../reading';
import { span } from '../sampling';
import { likeness } from '../sheet/offer';
import { says, type HeaderWord } from './headerWords';
import { columnTitle, isConstant, isNumeric, type Column, type List } from './list';
import type { Pairs, Records } from './records';

/** With no weights below it to give it away, a header is just two words that name nothing else. */
function mayBeHeader(
  { headerRow, start }: List,
  { from, to, count, labels }: Records,
  used: readonly number[],
): boolean {
  const first = [from[start], to[start]];
  if (headerRow !== undefined || used.length > 2 || count < 3 || first[0] < 0) return false;
  const uses = (items: Int16Array): number =>
    items.filter((item, row) => from[row] >= 0 && first.includes(item)).length;
  return first.every((item) => /\p{L}{2}/u.test(labels[item])) && uses(from) + uses(to) === 2;
}

function isUndirected({ grid, start, columns }: List): boolean {
  const remarks = span(0, Math.min(start, 20)).map((row) => grid.text(row, 0));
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
  // Beside scores a winner adds nothing, and between a winner and a loser it can only describe one of them.
  const decided = layout === 'matches' || says(list.headers[ends.from], 'winner');
  const telling = unused.filter(
    (column) =>
      !isConstant(column) &&
      (column.holds === 'scores'
        ? !decided
        : (!decided && says(column.header, 'outcome')) ||
          (layout === 'edges' && /^(draw|tie)s?$/i.test(column.header))),
  );
  if (telling.length > 0)
    notes.notices.push(
      `Ambiguous: column ${someOf(telling, ({ index }) => columnTitle(list, index), 3)} may say how each row ended, but was not used. Choose it as the score, or read only the rows with one value.`,
    );
  const doubt = doubtOfEnds(pairs, records, unused);
  if (doubt) notes.notices.push(`Ambiguous: ${doubt}. If that is wrong, choose the columns or the layout.`);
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
