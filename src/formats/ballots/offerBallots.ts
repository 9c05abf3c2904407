import { InputError } from '../../core/inputError';
import type { ReadOptions } from '../reading';
import { columnNamed, columnsName, columnsNamed } from '../sheet/address';
import type { Sheet } from '../sheet/grid';
import { likeness, type Objection, type Offer } from '../sheet/offer';
import { says } from '../list/headerWords';
import { columnAt, explainedBy, indices, isKey, isNumeric, type List } from '../list/list';
import { choiceForm, numberedPlaces, sharedPlaces, shortPlaces, wholeRankings } from './byChoices';
import { ovalForms } from './byOvals';
import { bothScales, rankForm, rankForms, tiedForms } from './byRanks';
import { longForms } from './byRows';
import { namesCandidates, voterForm, voterForms } from './byVoters';
import type { BallotForm } from './form';
import { CELLS, readBallots } from './readBallots';

/** Numbers that are all equally long, with at least so many digits, are ids and no counts. */
const ID_DIGITS = 5;
/** Cells such as "1st choice" are ranks, though they recur across columns as names do. So the order matters. */
const FINDERS = [
  ovalForms,
  numberedPlaces,
  voterForms,
  rankForms,
  wholeRankings,
  sharedPlaces,
  longForms,
  shortPlaces,
  tiedForms,
];

/** Every set of columns that holds ballots. A survey may have several, one for each question. */
function ballotForms(list: List): BallotForm[] {
  const found: BallotForm[] = [];
  const isFree = (column: number): boolean => !found.some(({ columns }) => columns.includes(column));
  for (const find of FINDERS) found.push(...find(list).filter(({ columns }) => columns.every(isFree)));
  // Bare numbers may as well be the candidates, in order of preference.
  const bare =
    list.headerRow === undefined ? found.filter(({ option, shape }) => option === 'ranks' && !shape) : [];
  return [...found, ...bare.map(({ columns, items }) => choiceForm(list, columns, items))];
}

/** The column that says how many voters cast each ballot: one with such a header, or the only other number. */
function votersOf(list: List, form: BallotForm, { weight, weighted }: ReadOptions): number | undefined {
  if (weighted === false || form.shape) return undefined;
  if (weight) return columnNamed(weight, list.headers);
  const others = list.columns.filter(({ index }) => !form.columns.includes(index));
  const amounts = others.filter(
    (column) => isNumeric(column) && !isKey(column) && !says(column.header, 'voter'),
  );
  const [{ cells, header } = { cells: [], header: '' }] = amounts;
  const areIds = cells.every((cell) => cell.length >= ID_DIGITS && cell.length === cells[0].length);
  const only =
    form.option === 'choices' && amounts.length === 1 && (others.length === 1 || !header) && !areIds;
  return (amounts.find(({ header }) => says(header, 'voters')) ?? (only ? amounts[0] : undefined))?.index;
}

/** Rows of uneven length that each begin with another name could as well list the successors of a node. */
function mayBeSuccessors({ headerRow, columns }: List, form: BallotForm): Objection | undefined {
  const { cells, values, index } = columns[0];
  const lengths = new Set(cells.map((_, i) => columns.filter((column) => column.cells[i]).length));
  const bare = form.option === 'choices' && headerRow === undefined && form.columns[0] === index;
  const text =
    'Ambiguous: each row could be a ballot, or a node and its successors. Choose ballots as the layout, or write successors as a: b c.';
  return bare && lengths.size > 1 && values.size === cells.length ? { text, helps: ['layout'] } : undefined;
}

/** The ballots that the user asked for. Without columns, that is all of them that are no key. */
function formsAsked(list: List, found: readonly BallotForm[], options: ReadOptions): readonly BallotForm[] {
  for (const option of ['ranks', 'ratings', 'choices'] as const) {
    if (!options[option]) continue;
    const columns = columnsNamed(options[option], list.headers);
    const same = found.find((form) => form.option === option && form.columns.join() === columns.join());
    if (same || option === 'choices') return [same ?? choiceForm(list, columns, likeness.confirmed)];
    const side = columnAt(list, columns[0]);
    const onEnd = side && !side.ranks && namesCandidates(side);
    return [
      onEnd ? voterForm(list, side, columns, option) : rankForm(list, columns, likeness.confirmed, option),
    ];
  }
  if (found.length > 0) return found;
  const columns = list.columns.filter(
    (column) => !isKey(column) && column.holds !== 'moments' && !says(column.header, 'voters'),
  );
  const [numbers, names] = [columns.filter(isNumeric), columns.filter((column) => !isNumeric(column))];
  if (Math.max(numbers.length, names.length) < 2)
    throw new InputError('No ballots were found. Choose the columns of ranks, ratings or choices.');
  return numbers.length > names.length
    ? bothScales(list, numbers, likeness.weak)
    : [choiceForm(list, indices(names), likeness.weak)];
}

export function offerBallots(sheet: Sheet, list: List, options: ReadOptions): Offer[] {
  const found = ballotForms(list);
  const asked = options.layout === 'ballots' || options.ranks || options.ratings || options.choices;
  const forms = asked ? formsAsked(list, found, options) : found;
  return forms.map((form) => {
    const voters = votersOf(list, form, options);
    const columns = columnsName(form.columns);
    // The other questions of a survey are accounted for as much as this one.
    const used = [...forms.flatMap((each) => each.columns), voters ?? -1];
    return {
      name: `ballots with ${CELLS[form.option]} in ${form.columns.length > 1 ? 'columns' : 'column'} ${columns}`,
      options: { layout: 'ballots', [form.option]: columns },
      items: form.items,
      explained: explainedBy(list, used),
      objection: asked ? undefined : (form.objection ?? mayBeSuccessors(list, form)),
      read: () => readBallots(sheet, list, form, voters, options),
    };
  });
}
