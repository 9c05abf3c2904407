// Lists that pair two items in each row: edges, and matches.
import { InputError } from '../../core/inputError';
import { notesOf } from '../draft/draft';
import { isDate } from '../text/moment';
import type { Layout, LineRole, ReadOptions } from '../reading';
import { columnLetter, columnNamed } from '../sheet/address';
import type { Sheet } from '../sheet/grid';
import { faultOf, likeness, type Objection, type Offer, type SheetReading } from '../sheet/offer';
import { overlongRows } from '../sheet/overlongRows';
import { guessWeight, readEdges } from './edges';
import { findEnds, type Ends } from './ends';
import { groupsOf } from './groups';
import { says } from './headerWords';
import { columnTitle, explainedBy, type List } from './list';
import { layoutNotes, listReading } from './listNotes';
import { readMatches } from './matches';
import { recordsOf, rowsOf, type Pairs } from './records';
import { drawFlagOf } from './results';
import { guessScores } from './scoreColumns';

function rolesOf({ ends, layout, columns, draws }: Pairs): Map<number, LineRole> {
  const roles = new Map<number, LineRole>().set(ends.from, 'from').set(ends.to, 'to');
  for (const column of columns) roles.set(column, layout === 'matches' ? 'score' : 'weight');
  return draws ? roles.set(draws.column, 'score') : roles;
}

function readPairs(pairs: Pairs, options: ReadOptions): SheetReading {
  const { sheet, list, ends, layout } = pairs;
  const records = recordsOf(pairs, options);
  const draft = (layout === 'matches' ? readMatches : readEdges)(pairs, records, options);
  const roles = rolesOf(pairs);
  const unused = list.columns.filter(({ index }) => !roles.has(index));
  const notes = notesOf(
    layoutNotes(pairs, records, unused, options),
    records,
    pairs,
    draft.notes,
    groupsOf(pairs, records, unused, options),
    { notices: [overlongRows(sheet, list.headerRow, rowsOf(records))] },
  );
  const [from, to] = [ends.from, ends.to].map(columnLetter);
  const inEffect = { layout, from, to, where: options.where ?? [], ...draft.options };
  return listReading(list, { ...draft, notes, options: inEffect }, roles, (row) => records.from[row] >= 0);
}

function offerOf(pairs: Pairs, options: ReadOptions, items = pairs.ends.items): Offer {
  const { list, ends, layout } = pairs;
  const [from, to] = [ends.from, ends.to].map((column) => columnTitle(list, column));
  return {
    name:
      layout === 'edges' ? `edges from column ${from} to ${to}` : `matches between columns ${from} and ${to}`,
    options: { layout, from: columnLetter(ends.from), to: columnLetter(ends.to) },
    items,
    explained: explainedBy(list, [...rolesOf(pairs).keys()]),
    read: () => readPairs(pairs, options),
  };
}

/** Once the user has named the ends, a column that was only guessed to be the measure cannot refuse the file. */
function readForgiving(pairs: Pairs, options: ReadOptions): SheetReading {
  const fault = pairs.columns.length > 0 && faultOf(offerOf(pairs, options));
  const notice = `Ambiguous: each row counts 1, since column ${columnTitle(pairs.list, ...pairs.columns)} cannot be read. ${fault}`;
  return readPairs(
    fault ? { ...pairs, layout: 'edges', columns: [], notices: [notice], choices: [] } : pairs,
    options,
  );
}

/** Home and away say nothing of who won, so such rows are no edges. */
function noResults(list: List, ends: Ends): Objection | undefined {
  if (!says(list.headers[ends.from], 'home') || list.columns.length === 2) return undefined;
  const dates = list.columns.some(({ header, cells }) => !says(header, 'key') && cells.some(isDate));
  const hint = dates
    ? ' If a spreadsheet turned scores such as 2-1 into dates, enter them again as text.'
    : '';
  return {
    text: `Columns ${columnTitle(list, ends.from)} and ${columnTitle(list, ends.to)} seem to hold matches, but no column holds their scores or winners. Choose the score columns.${hint}`,
    helps: ['scores'],
  };
}

export function offerPairs(sheet: Sheet, list: List, options: ReadOptions, open: readonly Layout[]): Offer[] {
  const mayBeEdges = open.includes('edges');
  const mayBeMatches =
    open.includes('matches') && !(mayBeEdges && (options.weight || options.weighted === false));
  if (!mayBeEdges && !mayBeMatches) return [];
  const ends = findEnds(list, sheet.delimiter === ' ', options);
  if (!ends) return [];
  const rest = list.columns.filter(({ index }) => index !== ends.from && index !== ends.to);
  const draws = drawFlagOf(list, rest, ends);
  const others = rest.filter(({ index }) => index !== draws?.column);
  const base = { sheet, list, ends, draws };
  const named = (names: readonly string[]): number[] => names.map((name) => columnNamed(name, list.headers));
  const guessed = (pairs: Pairs, items?: number): Offer => {
    const offer = offerOf(pairs, options, items);
    return options.from && options.to && mayBeEdges
      ? { ...offer, read: () => readForgiving(pairs, options) }
      : offer;
  };

  const { scores = [], weight, weighted } = options;
  if (mayBeMatches && scores.length > 2)
    throw new InputError('Scores stand in one column or in two. Choose no more than two.');
  if (mayBeMatches && scores.length > 0)
    return [offerOf({ ...base, layout: 'matches', columns: named(scores) }, options)];
  const results = mayBeMatches ? guessScores(list, others, ends, !mayBeEdges || !!options.count) : undefined;
  // Results beside two columns are a second sign that those hold the sides.
  const grade = results?.evident ? Math.min(likeness.confirmed, ends.items + likeness.weak) : ends.items;
  const matches = results ? [guessed({ ...base, ...results, layout: 'matches' }, grade)] : [];
  if (results?.evident) return matches;
  // A winner and a loser are a result in themselves.
  if (!mayBeEdges && !says(list.headers[ends.from], 'winner'))
    throw new InputError(
      'No scores were found. Choose one column with scores like 2–1, or two with a number each.',
    );

  if (weighted === false) return [offerOf({ ...base, layout: 'edges', columns: [] }, options)];
  if (weight) return [offerOf({ ...base, layout: 'edges', columns: named([weight]) }, options)];
  const measure = guessWeight(list, others, ends);
  const edges = guessed({ ...base, ...measure, layout: 'edges' });
  const weighed = measure.columns.some((column) => says(list.headers[column], 'weight'));
  return [...matches, { ...edges, objection: weighed ? undefined : noResults(list, ends) }];
}
