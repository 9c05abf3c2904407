// Lists that pair two items in each row: edges, and matches.
import { InputError } from '../../core/inputError';
import { notesOf } from '../draft/draft';
import { isDate } from '../text/moment';
import type { Layout, LineRole, ReadOptions } from '../reading';
import { columnLetter, columnNamed } from '../sheet/address';
import type { Sheet } from '../sheet/grid';
import { likeness, type Objection, type Offer, type SheetReading } from '../sheet/offer';
import { overlongRows } from '../sheet/overlongRows';
import { drawFlagOf } from './draws';
import { guessWeight, readEdges } from './edges';
import { findEnds, type Ends } from './ends';
import { groupsOf } from './groups';
import { says } from './headerWords';
import { columnTitle, explainedBy, listMarks, type List } from './list';
import { layoutNotes } from './listNotes';
import { readMatches } from './matches';
import { recordsOf, rowsOf, type Pairs } from './records';
import { guessScores } from './scoreColumns';

function readPairs(pairs: Pairs, options: ReadOptions): SheetReading {
  const { sheet, list, ends, layout, columns, draws } = pairs;
  const records = recordsOf(pairs, options);
  const draft = (layout === 'matches' ? readMatches : readEdges)(pairs, records, options);
  const roles = new Map<number, LineRole>([
    [ends.from, 'from'],
    [ends.to, 'to'],
    ...columns.map((column) => [column, layout === 'matches' ? 'score' : 'weight'] as const),
    ...(draws ? [[draws.column, 'score'] as const] : []),
  ]);
  const used = [...roles.keys()];
  const { choices, ...groups } = groupsOf(pairs, records, used, options);
  const overlong = sheet.delimiter ? overlongRows(sheet.grid, list.headerRow, rowsOf(records)) : [];
  const [from, to] = [ends.from, ends.to].map(columnLetter);
  const header = list.headerRow !== undefined;
  return {
    draft: {
      ...draft,
      notes: notesOf(layoutNotes(pairs, records, used), records, pairs, draft.notes, groups, {
        notices: overlong,
      }),
      options: { layout, from, to, header, where: options.where ?? [], ...draft.options },
    },
    marks: listMarks(list, roles, (row) => records.from[row] >= 0),
    choices: [...(pairs.choices ?? []), ...choices],
  };
}

function offerOf(pairs: Pairs, options: ReadOptions, items = pairs.ends.items): Offer {
  const { list, ends, layout, columns, draws } = pairs;
  const [from, to] = [ends.from, ends.to].map((column) => columnTitle(list, column));
  const used = [ends.from, ends.to, ...columns, ...(draws ? [draws.column] : [])];
  return {
    name:
      layout === 'edges' ? `edges from column ${from} to ${to}` : `matches between columns ${from} and ${to}`,
    options: { layout, from: columnLetter(ends.from), to: columnLetter(ends.to) },
    evidence: { items, explained: explainedBy(list, used) },
    read: () => readPairs(pairs, options),
  };
}

/** Once the user has named the ends, a column that was only guessed to be the measure cannot refuse the file. */
function forgiving(offer: Offer, pairs: Pairs, options: ReadOptions): Offer {
  const read = (): SheetReading => {
    try {
      const reading = offer.read();
      reading.draft.entries(() => {});
      return reading;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const titles = pairs.columns.map((column) => columnTitle(pairs.list, column)).join(' and ');
      const notice = `Ambiguous: each row counts 1, since column ${titles} cannot be read. ${error.message}`;
      return readPairs({ ...pairs, layout: 'edges', columns: [], notices: [notice], choices: [] }, options);
    }
  };
  return pairs.columns.length > 0 ? { ...offer, read } : offer;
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
    return options.from && options.to && mayBeEdges ? forgiving(offer, pairs, options) : offer;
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

  if (weight || weighted === false)
    return [
      offerOf(
        { ...base, layout: 'edges', columns: weight && weighted !== false ? named([weight]) : [] },
        options,
      ),
    ];
  const measure = guessWeight(list, others, ends);
  const edges = guessed({ ...base, ...measure, layout: 'edges' });
  const weighed = measure.columns.some((column) => says(list.headers[column], 'weight'));
  return [...matches, { ...edges, objection: weighed ? undefined : noResults(list, ends) }];
}
