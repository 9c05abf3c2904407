// Ballots with a column for each place, or one for them all.
import { says, wordsIn } from '../list/headerWords';
import { columnAt, indices, isKey, type Column, type List } from '../list/list';
import { isNoVote, rankIn } from '../text/rank';
import { FEWEST, hasNoRepeats, isMostly, shareOf, span } from '../text/sampling';
import { likeness } from '../sheet/offer';
import { CLEAN, ENOUGH_BALLOTS, SAMPLED_ROWS, type BallotForm, type Mark } from './form';

/** Two names in a row may as well be an edge, and two numbers anything. */
const SHORT_BALLOT = 2;
/** One other column, such as a write-in's name, may stand between two places. */
const MOST_STEP = 2;
/** How often each candidate comes on average, on few ballots and on many. The words of a text mostly come once. */
const RECURRENCE = { few: 2, many: 4, manyFrom: 2 * ENOUGH_BALLOTS };

/** One column alone holds whole rankings, as "Ann;Bo;Cy". In one of several, "Ann|Bo" is a tie. */
export function choiceForm(list: List, columns: readonly number[], items: number): BallotForm {
  const { grid } = list;
  const named = columnAt(list, columns[0])?.holds === 'names';
  // Among numbered candidates, 0 may be the first of them.
  const isNobody = (name: string): boolean => isNoVote(name) || (named && /^(0|-\d+)$/.test(name));
  const placesAt = (row: number): string[] => {
    const cells = columns.map((column) => grid.label(row, column));
    return columns.length > 1 ? cells : cells[0].split(/[;>]/.test(cells[0]) ? /[;>]/ : ',');
  };
  const marksAt = (row: number): Mark[] =>
    placesAt(row).flatMap((place, k) =>
      place
        .split(columns.length > 1 ? '|' : '=')
        .flatMap((name): Mark[] => (isNobody(name.trim()) ? [] : [[name.trim(), k + 1]])),
    );
  return { option: 'choices', columns, items, marksAt };
}

const numbersIn = (header: string): (number | undefined)[] => wordsIn(header).split(' ').map(rankIn);

/** Columns whose headers count up from the first choice, one group for each contest. */
export function numberedPlaces(list: List): BallotForm[] {
  const groups: Column[][] = [];
  for (const column of list.columns) {
    const group = groups.at(-1) ?? [];
    const near = group.some(({ index }) => index + MOST_STEP >= column.index);
    if (near && numbersIn(column.header).includes(group.length + 1)) group.push(column);
    else if (numbersIn(column.header).includes(1)) groups.push([column]);
  }
  // Later places may stand elsewhere, under the same words.
  const stem = ({ header }: Column): string =>
    wordsIn(header)
      .split(' ')
      .filter((word) => !rankIn(word))
      .join();
  const loose = list.columns.filter((column) => !groups.some((group) => group.includes(column)));
  for (const group of groups)
    for (let place = group.length + 1; group.length === place - 1; place++) {
      const next = loose.find(
        (column) => stem(column) === stem(group[0]) && numbersIn(column.header).includes(place),
      );
      if (next && !group.includes(next)) group.push(next);
    }
  return groups.flatMap((group) => {
    const [first, second] = group;
    const worded = group.every(({ header }) => says(header, 'rank'));
    const shared = second && [...second.values].some((name) => first.values.has(name) && !isNoVote(name));
    const named = group.every(
      ({ holds }) => holds === 'names' || (holds === 'integers' && group.length > SHORT_BALLOT),
    );
    // Beside a winner, first and second are the two sides.
    const judged = group.length === SHORT_BALLOT && list.columns.some(({ header }) => says(header, 'result'));
    return worded && shared && named && !judged ? choiceForm(list, indices(group), likeness.confirmed) : [];
  });
}

/** With no telling header: three or more columns that draw on one stock of names, none twice in a row. */
export function sharedPlaces(list: List): BallotForm[] {
  const names = list.columns.filter(({ holds, header }) => holds === 'names' && !says(header, 'outcome'));
  const places = names.filter((column) => {
    const votes = column.cells.filter((cell) => !isNoVote(cell));
    const isOwn = (cell: string): boolean =>
      names.every((other) => other === column || !other.values.has(cell));
    return votes.length > 0 && !isMostly(votes, isOwn);
  });
  const hasEnds = places.some(({ header }) => says(header, 'from') || says(header, 'home'));
  if (places.length <= SHORT_BALLOT || hasEnds) return [];
  const ballots = places[0].cells.map((_, i) =>
    places.map(({ cells }) => cells[i]).filter((cell) => !isNoVote(cell)),
  );
  const recurring =
    ballots.flat().length >=
    (ballots.length < RECURRENCE.manyFrom ? RECURRENCE.few : RECURRENCE.many) * new Set(ballots.flat()).size;
  const named = ballots.every((ballot) => ballot.every((name) => /[\p{L}\p{N}\p{So}]/u.test(name)));
  const ranking = ballots.some((ballot) => new Set(ballot).size > 1);
  if (!recurring || !named || !ranking || shareOf(ballots, hasNoRepeats) < CLEAN) return [];
  const form = choiceForm(list, indices(places), likeness.likely);
  const { grid, headerRow, start } = list;
  // Short ballots at the top are no titles.
  const stock = new Set(ballots.flat());
  const isTitle = (row: number): boolean => grid.filled(row).some((at) => !stock.has(grid.label(row, at)));
  if (headerRow === undefined) return [{ ...form, start: span(0, start).findLastIndex(isTitle) + 1 }];
  const counting = places.every(({ header }, k) => numbersIn(header).includes(k + 1));
  const doubt = 'the columns were taken as places, best first, but their headers do not say so';
  return [counting ? form : { ...form, doubt }];
}

/** With no header, the same name alone on several rows is a vote for one candidate. A graph lists a lone node once. */
export function shortPlaces(list: List): BallotForm[] {
  const { grid, headerRow, columns } = list;
  const named = columns.length >= SHORT_BALLOT && columns.every(({ holds }) => holds === 'names');
  if (headerRow !== undefined || !named) return [];
  const rows = span(0, Math.min(grid.height, SAMPLED_ROWS)).map((row) =>
    grid.filled(row).map((column) => grid.label(row, column)),
  );
  const [lone, names] = [rows.filter(({ length }) => length === 1).flat(), new Set(rows.flat())];
  const recurring =
    lone.length - new Set(lone).size >= FEWEST && rows.flat().length >= RECURRENCE.many * names.size;
  if (!recurring || shareOf(rows, hasNoRepeats) < CLEAN) return [];
  return [{ ...choiceForm(list, indices(columns), likeness.likely), start: 0 }];
}

/** A column in which every cell lists the same names, in orders that differ. Tick boxes keep one order. */
export function wholeRankings(list: List): BallotForm[] {
  return list.columns.flatMap((column) => {
    if (isKey(column) || column.values.size < 2 || !/[;>,].*[;>,]/.test(column.cells.find(Boolean) ?? ''))
      return [];
    const form = choiceForm(list, [column.index], likeness.confirmed);
    const sorted = [...column.values].map((cell) =>
      cell
        .split(/\s*[;>,=]\s*/)
        .filter(Boolean)
        .sort()
        .join(),
    );
    const same = sorted.filter((names) => names === sorted[0]).length;
    return same >= (says(column.header, 'rank') ? 1 : CLEAN * sorted.length) ? form : [];
  });
}
