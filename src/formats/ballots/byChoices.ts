// Ballots with a column for each place, or one for them all.
import { says, wordsIn } from '../list/headerWords';
import { isKey, type Column, type List } from '../list/list';
import { shareOf } from '../sampling';
import { likeness } from '../sheet/offer';
import {
  CLEAN,
  ENOUGH_BALLOTS,
  hasNoRepeats,
  indices,
  isNoVote,
  rankIn,
  type BallotForm,
  type Mark,
} from './form';

/** One column alone holds whole rankings, as "Ann;Bo;Cy". In one of several, "Ann|Bo" is a tie. */
export function choiceForm({ grid, start }: List, columns: readonly number[], items: number): BallotForm {
  const placesAt = (row: number): string[] => {
    const cells = columns.map((column) => grid.label(row, column));
    return columns.length > 1 ? cells : cells[0].split(/[;>]/.test(cells[0]) ? /[;>]/ : ',');
  };
  const marksAt = (row: number): Mark[] =>
    placesAt(row).flatMap((place, k) =>
      place
        .split(columns.length > 1 ? '|' : '=')
        .flatMap((name): Mark[] => (isNoVote(name.trim()) ? [] : [[name.trim(), k + 1]])),
    );
  return { option: 'choices', columns, items, start, marksAt };
}

const numbersIn = (header: string): (number | undefined)[] => wordsIn(header).split(' ').map(rankIn);

/** Columns whose headers count up from the first choice, one group for each contest. */
export function numberedPlaces(list: List): BallotForm[] {
  const groups: Column[][] = [];
  for (const column of list.columns) {
    const group = groups.at(-1);
    if (
      group &&
      numbersIn(column.header).includes(group.length + 1) &&
      group[group.length - 1].index + 2 >= column.index
    )
      group.push(column);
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
    const named = group.every(({ holds }) => holds === 'names' || (holds === 'integers' && group.length > 2));
    return worded && shared && named ? choiceForm(list, indices(group), likeness.confirmed) : [];
  });
}

/** With no telling header: three or more columns that draw on one stock of names, none twice in a row. */
export function sharedPlaces(list: List): BallotForm[] {
  const names = list.columns.filter(({ holds, header }) => holds === 'names' && !says(header, 'outcome'));
  const places = names.filter(
    (column) =>
      shareOf(
        column.cells.filter((cell) => !isNoVote(cell)),
        (cell) => names.some((other) => other !== column && other.values.has(cell)),
      ) >= 0.5,
  );
  if (places.length < 3 || places.some(({ header }) => says(header, 'from') || says(header, 'home')))
    return [];
  const ballots = places[0].cells.map((_, i) =>
    places.map(({ cells }) => cells[i]).filter((cell) => !isNoVote(cell)),
  );
  // Candidates come again and again, where the words of a text mostly come once.
  const recurring =
    ballots.flat().length >= (ballots.length < 2 * ENOUGH_BALLOTS ? 2 : 4) * new Set(ballots.flat()).size;
  const named = ballots.every((ballot) => ballot.every((name) => /[\p{L}\p{N}\p{So}]/u.test(name)));
  const ranking = ballots.some((ballot) => new Set(ballot).size > 1);
  if (!recurring || !named || !ranking || shareOf(ballots, hasNoRepeats) < CLEAN) return [];
  const form = choiceForm(list, indices(places), likeness.likely);
  // A header in any language is told by its words, which no ballot has.
  const later = new Set(ballots.slice(1).flat());
  return [ballots[0].some((name) => later.has(name)) ? form : { ...form, start: form.start + 1 }];
}

/** A column in which every cell lists the same names, in orders that differ. Tick boxes keep one order. */
export function wholeRankings(list: List): BallotForm[] {
  return list.columns.flatMap((column) => {
    if (isKey(column) || column.values.size < 2 || !/[;>,].*[;>,]/.test(column.cells.find(Boolean) ?? ''))
      return [];
    const form = choiceForm(list, [column.index], likeness.confirmed);
    const sorted = [...column.values].map((cell) =>
      cell
        .split(/[;>,=]/)
        .map((name) => name.trim())
        .filter(Boolean)
        .sort()
        .join(),
    );
    const same = sorted.filter((names) => names === sorted[0]).length;
    return same >= (says(column.header, 'rank') ? 1 : CLEAN * sorted.length) ? form : [];
  });
}
