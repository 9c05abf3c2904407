import { InputError } from '../../core/inputError';
import { countBallots, type Ballot } from '../draft/ballotBox';
import { notesOf, offering, without } from '../draft/draft';
import { ItemIndex } from '../draft/itemIndex';
import { columnAt, columnTitle, rowsAsked, type List } from '../list/list';
import { says } from '../list/headerWords';
import { doubtNotice, listReading } from '../list/listNotes';
import type { LineRole, ReadOptions } from '../reading';
import { columnLetter, columnsName } from '../sheet/address';
import { guessMark, refuseCell } from '../sheet/figures';
import type { Sheet } from '../sheet/grid';
import type { SheetReading } from '../sheet/offer';
import { numeralOf } from '../text/numeral';
import { counted, quoted, someOf } from '../text/phrases';
import { isNoVote, VOTERS } from '../text/rank';
import { FEWEST, hasNoRepeats, span } from '../text/sampling';
import type { BallotForm } from './form';

export const CELLS = {
  ranks: 'ranks, 1 for the best,',
  ratings: 'ratings, the highest best,',
  choices: 'names, best first,',
};

/** A minor candidate may end a smaller share of the ballots than this, and stand on no others. */
const FILLED = 0.1;

/** `voters` is the column that says how many cast each ballot. */
export function readBallots(
  sheet: Sheet,
  list: List,
  form: BallotForm,
  voters: number | undefined,
  options: ReadOptions,
): SheetReading {
  const { grid } = list;
  const { option, columns, shape, start = list.start } = form;
  const asked = rowsAsked(list, options);
  const wasRead = (row: number): boolean => row >= start && !list.isComment(row) && asked.has(row);
  const lines = shape === 'columns' ? columns : span(start, grid.height).filter(wasRead);
  const items = new ItemIndex();
  for (const name of form.names ?? []) items.itemOf(name, start);
  // A word in any language that only ever ends ballots may fill the places that voters left empty.
  const [noVotes, preferred, endings] = [new Set<string>(), new Set<string>(), new Map<string, number>()];
  let [cast, lowest, shortest] = [0, 0, Infinity];
  // The items are known only once every ballot has been seen.
  for (const line of lines) {
    for (const text of shape === 'columns' ? [] : columns.map((column) => grid.label(line, column)))
      if (text && isNoVote(text)) noVotes.add(text);
    const marks = form.marksAt(line);
    const [last] = marks.at(-1) ?? [];
    if (last === undefined) continue;
    for (const [name, rank] of marks) {
      items.itemOf(name, line + 1);
      lowest = Math.max(lowest, rank);
      if (name !== last || rank === 1 || option !== 'choices') preferred.add(name);
    }
    cast++;
    endings.set(last, (endings.get(last) ?? 0) + 1);
    shortest = Math.min(shortest, new Set(marks.map(([name]) => name)).size);
  }
  if (cast === 0) throw new InputError('No row ranks anyone. Choose other columns or values.');

  const { mark, ...markNotes } = guessMark(
    sheet,
    lines,
    voters === undefined ? [] : [voters],
    options.decimalMark,
  );
  function votersAt(row: number): number {
    if (voters === undefined) return shape ? 1 : Number(VOTERS.exec(grid.text(row, columns[0]))?.[1] ?? 1);
    const count = Number(numeralOf(grid.text(row, voters), mark));
    if (Number.isInteger(count) && count >= 0) return count;
    refuseCell(grid, row, voters, 'a number of voters', 'Write a whole number, or count each row once.');
  }
  function* ballots(): Generator<Ballot, void> {
    for (const line of lines) {
      const tiers = new Map<number, number[]>();
      for (const [name, rank] of form.marksAt(line).sort(([, a], [, b]) => a - b))
        tiers.set(rank, [...(tiers.get(rank) ?? []), items.itemOf(name, line + 1)]);
      if (tiers.size > 0)
        yield { line: { number: line + 1 }, voters: votersAt(line), tiers: [...tiers.values()] };
    }
  }
  const draft = countBallots(items.labels, ballots(), options, { asCast: true });

  const titles = (some: readonly number[]): string => columnTitle(list, ...some);
  const where = {
    columns: `one for each voter, with ${CELLS[option]} in columns ${titles(columns)}`,
    rows: `one for each stretch of column ${titles(columns.slice(0, 1))}, with names and ranks in columns ${titles(columns.slice(1))}`,
    row: `from row ${start + 1} on, with ${CELLS[option]} in columns ${titles(columns)}`,
  }[shape ?? 'row'];
  const guesses = [
    `The sheet lists ${counted(cast, 'ballot')}, ${where}.`,
    voters !== undefined && `Column ${titles([voters])} counts the voters of each ballot.`,
    noVotes.size > 0 && `These rank nobody, and are passed over: ${someOf([...noVotes], quoted)}.`,
  ];
  const beyond = option === 'ranks' && !shape && lowest > columns.length;
  const doubt = beyond
    ? `${counted(columns.length, 'candidate')} have ranks down to ${lowest}, so a number may mean something else`
    : form.doubt;
  const fillers = items.labels.filter(
    (name) => !preferred.has(name) && (endings.get(name) ?? 0) >= Math.max(FEWEST, FILLED * cast),
  );
  const counts = options.weight ? undefined : columnAt(list, voters ?? -1);
  const mayBeIds = counts && !says(counts.header, 'voters') && cast > FEWEST && hasNoRepeats(counts.cells);
  const remarks = span(start, grid.height).filter(list.isComment);
  const notes = notesOf(
    { guesses, notices: [!options[option] && doubt && doubtNotice(doubt)] },
    draft.notes,
    markNotes,
    {
      leftOut: [
        remarks.length > 0 &&
          `${counted(remarks.length, 'row')} of comments or totals: ${someOf(remarks, (row) => String(row + 1))}.`,
      ],
    },
    mayBeIds &&
      offering(
        `Ambiguous: column ${titles([counts.index])} was taken to count voters, but may number them.`,
        { name: 'ballots that each count once', options: { weighted: false } },
      ),
    fillers.length > 0 &&
      shortest < items.labels.length &&
      offering(
        `Ambiguous: ${someOf(fillers, quoted)} never stands before another name, and may mean that a place was left empty. If so, drop it.`,
        without(fillers, options),
      ),
  );
  const roles = new Map<number, LineRole>(shape === 'columns' ? [[list.columns[0].index, 'labels']] : []);
  for (const column of columns) roles.set(column, 'data');
  if (voters !== undefined) roles.set(voters, 'weight');
  const inEffect: ReadOptions = {
    layout: 'ballots',
    [option]: columnsName(columns),
    weight: voters === undefined ? undefined : columnLetter(voters),
    weighted: voters !== undefined,
    ...(voters !== undefined && { decimalMark: mark }),
    where: options.where ?? [],
    ...draft.options,
  };
  return listReading(list, { ...draft, notes, options: inEffect }, roles, wasRead);
}
