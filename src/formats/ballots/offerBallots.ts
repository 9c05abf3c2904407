import { InputError } from '../../core/inputError';
import { countBallots, type Ballot } from '../draft/ballotBox';
import { notesOf } from '../draft/draft';
import { ItemIndex } from '../draft/itemIndex';
import { numeralOf } from '../text/numeral';
import { alikeNames, doubtNotice } from '../list/listNotes';
import { counted, quoted, someOf } from '../text/phrases';
import type { LineRole, ReadOptions } from '../reading';
import { columnLetter, columnNamed, columnsName, columnsNamed } from '../sheet/address';
import { refuseCell } from '../sheet/figures';
import { likeness, type Objection, type Offer, type SheetReading } from '../sheet/offer';
import { rowFilter } from '../sheet/rowFilter';
import { says } from '../list/headerWords';
import { columnTitle, explainedBy, isKey, isNumeric, listMarks, type List } from '../list/list';
import { choiceForm, numberedPlaces, sharedPlaces, shortPlaces, wholeRankings } from './byChoices';
import { ovalForms } from './byOvals';
import { rankForm, rankForms, tiedForms } from './byRanks';
import { longForms } from './byRows';
import { voterForms } from './byVoters';
import { Fillers } from './fillers';
import { isNoVote, type BallotForm } from './form';

/** Every set of columns that holds ballots. A survey may have several, one for each question. */
function ballotForms(list: List): BallotForm[] {
  // Cells such as "1st choice" are ranks, though they recur across columns as names do.
  const found = [
    ...ovalForms(list),
    ...numberedPlaces(list),
    ...voterForms(list),
    ...rankForms(list),
    ...wholeRankings(list),
    ...sharedPlaces(list),
    ...longForms(list),
    ...shortPlaces(list),
    ...tiedForms(list),
  ];
  return found.filter(
    (form, k) =>
      !found.slice(0, k).some(({ columns }) => columns.some((column) => form.columns.includes(column))),
  );
}

/** The column that says how many voters cast each ballot: one with such a header, or the only other number. */
function votersOf(list: List, form: BallotForm, { weight, weighted }: ReadOptions): number | undefined {
  if (weighted === false || form.shape) return undefined;
  if (weight) return columnNamed(weight, list.headers);
  const others = list.columns.filter(({ index }) => !form.columns.includes(index));
  const amounts = others.filter(
    (column) => isNumeric(column) && !isKey(column) && !says(column.header, 'voter'),
  );
  const only =
    form.option === 'choices' && amounts.length === 1 && (others.length === 1 || !amounts[0].header);
  return (amounts.find(({ header }) => says(header, 'voters')) ?? (only ? amounts[0] : undefined))?.index;
}

function readBallots(
  list: List,
  form: BallotForm,
  voters: number | undefined,
  options: ReadOptions,
): SheetReading {
  const { grid } = list;
  const isAsked = rowFilter(grid, list.headers, options);
  const items = new ItemIndex();
  for (const name of form.names ?? []) items.itemOf(name, form.start);
  const byColumn = form.shape === 'columns';
  function* lines(): Generator<number, void> {
    if (byColumn) yield* form.columns;
    else
      for (let row = form.start; row < grid.height; row++)
        if (!list.isComment(row) && isAsked(row)) yield row;
  }
  const noVotes = new Set<string>();
  const fillers = new Fillers();
  let [cast, repeats, lowest] = [0, 0, 0];
  // The items are known only once every ballot has been seen.
  for (const line of lines()) {
    const marks = form.marksAt(line);
    for (const [name, rank] of marks) {
      items.itemOf(name, line + 1);
      lowest = Math.max(lowest, rank);
    }
    for (const text of byColumn ? [] : form.columns.map((column) => grid.label(line, column)))
      if (text && isNoVote(text)) noVotes.add(text);
    if (new Set(marks.map(([name]) => name)).size < marks.length) repeats++;
    if (marks.length > 0) cast++;
    if (form.option === 'choices') fillers.add(marks);
  }
  if (cast === 0) throw new InputError('No row ranks anyone. Choose other columns or values.');

  function ballotAt(row: number): Ballot {
    const tiers = new Map<number, number[]>();
    const ranked = new Set<string>();
    for (const [name, rank] of form.marksAt(row).sort(([, a], [, b]) => a - b))
      if (!ranked.has(name) && ranked.add(name))
        tiers.set(rank, [...(tiers.get(rank) ?? []), items.itemOf(name, row + 1)]);
    const count = voters === undefined ? 1 : Number(numeralOf(grid.text(row, voters), '.'));
    if (voters !== undefined && !(Number.isInteger(count) && count >= 0))
      refuseCell(grid, row, voters, 'a number of voters', 'Write a whole number, or count each row once.');
    return { line: { number: row + 1, text: '' }, voters: count, tiers: [...tiers.values()] };
  }
  function* ballots(): Generator<Ballot, void> {
    for (const line of lines()) if (form.marksAt(line).length > 0) yield ballotAt(line);
  }
  const draft = countBallots(items.labels, ballots(), options);

  const titles = (columns: readonly number[]): string =>
    someOf(columns, (column) => columnTitle(list, column));
  const unused = list.columns
    .map(({ index }) => index)
    .filter(
      (column) =>
        column !== voters &&
        !form.columns.includes(column) &&
        !(byColumn && column === list.columns[0].index),
    );
  const where = byColumn
    ? `one in each of columns ${titles(form.columns)}, with ranks, 1 for the best`
    : form.shape === 'rows'
      ? `one for each stretch of column ${titles(form.columns.slice(0, 1))}, with names and ranks in columns ${titles(form.columns.slice(1))}`
      : `from row ${form.start + 1} on, with ${form.option === 'choices' ? 'names, best first,' : 'ranks, 1 for the best,'} in columns ${titles(form.columns)}`;
  const notes = notesOf({ guesses: [`The sheet lists ${counted(cast, 'ballot')}, ${where}.`] });
  if (voters !== undefined)
    notes.guesses.push(`Column ${titles([voters])} counts the voters of each ballot.`);
  if (noVotes.size > 0)
    notes.guesses.push(`These rank nobody, and are passed over: ${someOf([...noVotes], quoted)}.`);
  if (repeats > 0)
    notes.guesses.push(
      `A name is ranked more than once on ${counted(repeats, 'ballot')}. Its best rank counts.`,
    );
  const beyond = form.option === 'ranks' && !form.shape && lowest > form.columns.length;
  const doubt = beyond
    ? `${counted(form.columns.length, 'candidate')} have ranks down to ${lowest}, so a number may mean something else`
    : form.doubt;
  if (doubt && !options[form.option]) notes.notices.push(doubtNotice(doubt));
  if (unused.length > 0) notes.leftOut.push(`${counted(unused.length, 'column')}: ${titles(unused)}.`);
  const roles = new Map<number, LineRole>(form.columns.map((column) => [column, 'data']));
  if (voters !== undefined) roles.set(voters, 'weight');
  return {
    draft: {
      ...draft,
      notes: notesOf(notes, draft.notes, {
        notices: [...alikeNames(items.labels), ...fillers.notices(items.labels.length)],
      }),
      options: {
        layout: 'ballots',
        [form.option]: columnsName(form.columns),
        weight: voters === undefined ? undefined : columnLetter(voters),
        weighted: voters !== undefined,
        header: list.headerRow !== undefined,
        where: options.where ?? [],
        ...draft.options,
      },
    },
    marks: listMarks(list, roles, (row) => row >= form.start && !list.isComment(row) && isAsked(row)),
  };
}

/** Rows of uneven length that each begin with another name could as well list the successors of a node. */
function mayBeSuccessors({ headerRow, columns }: List, form: BallotForm): Objection | undefined {
  const { cells, values } = columns[0];
  const lengths = new Set(cells.map((_, i) => columns.filter((column) => column.cells[i]).length));
  if (form.option === 'ranks' || headerRow !== undefined || lengths.size === 1 || values.size < cells.length)
    return undefined;
  return {
    text: 'Ambiguous: each row could be a ballot, or a node and its successors. Choose ballots as the layout, or write successors as a: b c.',
    helps: ['layout'],
  };
}

/** The ballots that the user asked for. Without columns, that is all of them that are no key. */
function formsAsked(
  list: List,
  found: readonly BallotForm[],
  { ranks, choices }: ReadOptions,
): readonly BallotForm[] {
  const given = ranks || choices;
  if (given) {
    const [option, columns] = [ranks ? 'ranks' : 'choices', columnsNamed(given, list.headers)];
    const same = found.find((form) => form.option === option && form.columns.join() === columns.join());
    return [same ?? (ranks ? rankForm : choiceForm)(list, columns, likeness.confirmed)];
  }
  if (found.length > 0) return found;
  const columns = list.columns.filter(
    (column) => !isKey(column) && column.holds !== 'moments' && !says(column.header, 'voters'),
  );
  const [numbers, names] = [columns.filter(isNumeric), columns.filter((column) => !isNumeric(column))];
  const [formOf, most] = numbers.length > names.length ? [rankForm, numbers] : [choiceForm, names];
  if (most.length < 2)
    throw new InputError('No ballots were found. Choose the columns of ranks, or of choices.');
  return [
    formOf(
      list,
      most.map(({ index }) => index),
      likeness.weak,
    ),
  ];
}

export function offerBallots(list: List, options: ReadOptions): Offer[] {
  const found = ballotForms(list);
  const asked = options.layout === 'ballots' || options.ranks || options.choices;
  // Bare numbers may as well be the candidates, in order of preference.
  const twins =
    list.headerRow === undefined
      ? found
          .filter(({ option }) => option === 'ranks')
          .map(({ columns, items }) => choiceForm(list, columns, items))
      : [];
  const forms = asked ? formsAsked(list, [...found, ...twins], options) : [...found, ...twins];
  return forms.map((form) => {
    const voters = votersOf(list, form, options);
    const columns = columnsName(form.columns);
    // The other questions of a survey are accounted for as much as this one.
    const used = [...forms.flatMap((each) => each.columns), voters ?? -1];
    return {
      name: `ballots with ${form.option === 'ranks' ? 'ranks' : 'names, best first,'} in ${form.columns.length > 1 ? 'columns' : 'column'} ${columns}`,
      options: { layout: 'ballots', [form.option]: columns },
      evidence: { items: form.items, explained: explainedBy(list, used) },
      objection: asked ? undefined : (form.objection ?? mayBeSuccessors(list, form)),
      read: () => readBallots(list, form, voters, options),
    };
  });
}
