// The ways in which a sheet holds one ballot a row.
import { meansNothing } from '../numeral';
import { shareOf, span } from '../sampling';
import { refuseCell } from '../sheet/figures';
import { likeness } from '../sheet/offer';
import { says, wordsIn } from './headerWords';
import { isKey, type Column, type List } from './list';

/** A candidate, and the rank that a ballot gives them. */
export type Mark = readonly [name: string, rank: number];

export interface BallotForm {
  /** With 'ranks' a column is a candidate, and with 'choices' it is a place. */
  readonly option: 'ranks' | 'choices';
  readonly columns: readonly number[];
  /** How much it looks like ballots: a grade of `likeness`. */
  readonly items: number;
  /** The first row after the headers. */
  readonly start: number;
  /** The candidates, where the headers name them. */
  readonly names?: readonly string[];
  /** Whether a ballot takes several rows. The columns are then those of the voter, the name and the rank. */
  readonly long?: boolean;
  marksAt(row: number): Mark[];
}

/** Voters make mistakes, so only this share of the ballots must be free of repeats. */
const CLEAN = 0.9;
/** Fewer rows than this can be rankings by chance. */
const ENOUGH_BALLOTS = 5;
/** Survey tools and voting machines write up to this many more rows of headers. */
const MORE_HEADERS = 3;
const SAMPLED_ROWS = 500;

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const RANK =
  /^(?:(?:rank|choice|preference|option|no\.?) ?)?#?(\d{1,3}|[a-z]+)(?:\.0*|st|nd|rd|th|er?|[ºª°])?(?: ?(?:choice|preference|place|pick|rank|wahl|choix))?(?: ?\(.*\)| [-–=] .*)?$/i;

/** The rank in a cell such as "2", "2nd choice" or "Rank 2". */
function rankIn(text: string): number | undefined {
  const word = RANK.exec(text)?.[1].toLowerCase() ?? '';
  return Number(word) || ORDINALS.indexOf(word) + 1 || undefined;
}

/** What stands in a place that names nobody. An overvote names several, but does not say who. */
export const isNoVote = (text: string): boolean =>
  /^(-+|n\/?a|(under|over)[- ]?vote[ds]?|skip(ped)?|blank|exhausted|abstain|none|no (vote|choice|preference|selection|answer)|not ranked|unranked|)$/i.test(
    text,
  );

const isUnranked = (text: string): boolean => isNoVote(text) || meansNothing(text) || /^(0|-\d+)$/.test(text);
const indices = (columns: readonly Column[]): number[] => columns.map(({ index }) => index);
const hasNoRepeats = (cells: readonly unknown[]): boolean => new Set(cells).size === cells.length;

/** Names without the question around them, as in "Rank them [Ann]" or "Rank: Ann". */
function withoutQuestion(headers: readonly string[]): string[] {
  const bracketed = headers.map((header) => /\[(.+)\]$/.exec(header)?.[1] ?? '');
  if (bracketed.every(Boolean)) return bracketed;
  const question = /^.*(?:: | - |\? )/.exec(headers[0])?.[0] ?? '';
  return headers.map(
    (header) =>
      (headers.every((other) => other.startsWith(question)) && header.slice(question.length)) || header,
  );
}

/** The rows from the top of the list down to the last that has only words, not figures, in these columns. */
function headerRows(
  { grid, headerRow, start }: List,
  columns: readonly number[],
  isFigure: (text: string) => boolean,
): number[] {
  const isHeader = (row: number): boolean =>
    columns.every((column) => !isUnranked(grid.label(row, column)) && !isFigure(grid.label(row, column)));
  const rows = span(Math.max(0, start - MORE_HEADERS - 1), start + MORE_HEADERS).filter(isHeader);
  return rows.length > 0 || headerRow === undefined ? rows : [headerRow];
}

export function rankForm(list: List, columns: readonly number[], items: number): BallotForm {
  const { grid } = list;
  const rows = headerRows(list, columns, (text) => rankIn(text) !== undefined);
  const labels = rows.map((row) => columns.map((column) => grid.label(row, column)));
  // The last is nearest to the answers, but may be the tool's own codes.
  const headers =
    labels.findLast((texts) => hasNoRepeats(texts) && !texts[0].startsWith('{')) ?? labels.at(0) ?? [];
  const names = withoutQuestion(columns.map((_, k) => headers[k] || String(k + 1)));
  return {
    option: 'ranks',
    columns,
    items,
    names,
    start: Math.max(list.start, (rows.at(-1) ?? -1) + 1),
    marksAt: (row) =>
      columns.flatMap((column, k): Mark[] => {
        const text = grid.label(row, column);
        if (isUnranked(text)) return [];
        return [
          [
            names[k],
            rankIn(text) ??
              refuseCell(grid, row, column, 'a rank', 'Write one like 1 or "1st", or empty the cell.'),
          ],
        ];
      }),
  };
}

/** Runs of neighbouring columns in which each row gives each rank once. Under a header that says "rank", ties may stand. */
function rankForms(list: List): BallotForm[] {
  const isWorded = ({ header, cells }: Column): boolean =>
    says(header, 'rank') || cells.some((cell) => rankIn(cell) !== undefined && /\p{L}/u.test(cell));
  const ranks = new Map<Column, (number | undefined)[]>();
  for (const column of list.columns) {
    const isRank = (cell: string, i: number): boolean =>
      isUnranked(cell) ||
      rankIn(cell) !== undefined ||
      (i < MORE_HEADERS && column.cells.length > 2 * MORE_HEADERS);
    if (column.cells.every(isRank) && (!says(column.header, 'key') || isWorded(column)))
      ranks.set(column, column.cells.map(rankIn));
  }
  const ballotsIn = (run: readonly Column[]): number[][] =>
    run[0].cells
      .map((_, i) => run.flatMap((column) => ranks.get(column)?.[i] ?? []))
      .filter(({ length }) => length > 1);
  const question = ({ header }: Column): string => /^(.*)(\[|: | - )/.exec(header)?.[1] ?? '';

  const forms: BallotForm[] = [];
  for (let at = 0; at < list.columns.length; at++) {
    const run: Column[] = [];
    for (const column of list.columns.slice(at)) {
      if (!ranks.has(column)) break;
      const longer = [...run, column];
      const sameQuestion =
        isWorded(column) &&
        longer.every((each) => question(each) === question(column) && question(column) !== '');
      if (
        run.length > 0 &&
        !sameQuestion &&
        shareOf(ballotsIn(longer), (ballot) => !hasNoRepeats(ballot)) > 1 - CLEAN
      )
        break;
      run.push(column);
    }
    const worded = run.every(isWorded);
    if (run.length < (worded ? 2 : 3)) continue;
    const ballots = ballotsIn(run);
    const fromOne =
      shareOf(ballots, (ballot) => ballot.includes(1) && Math.max(...ballot) <= run.length) >= CLEAN;
    // Tick boxes are often exported as the number of their column.
    const ticked =
      run.every(({ values }) => values.size === 1) && ballots.some(({ length }) => length < run.length);
    if (!fromOne || ticked) continue;
    const sure = list.headerRow !== undefined && (worded || ballots.length >= ENOUGH_BALLOTS);
    const bare = list.headerRow === undefined;
    forms.push(
      rankForm(list, indices(run), sure ? likeness.confirmed : bare ? likeness.possible : likeness.likely),
    );
    at += run.length - 1;
  }
  return forms;
}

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

/** Columns whose headers count up from the first choice, one group for each contest. */
function numberedPlaces(list: List): BallotForm[] {
  const numbersIn = ({ header }: Column): (number | undefined)[] => wordsIn(header).split(' ').map(rankIn);
  const groups: Column[][] = [];
  for (const column of list.columns) {
    const group = groups.at(-1);
    if (
      group &&
      numbersIn(column).includes(group.length + 1) &&
      group[group.length - 1].index + 2 >= column.index
    )
      group.push(column);
    else if (numbersIn(column).includes(1)) groups.push([column]);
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
function sharedPlaces(list: List): BallotForm[] {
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
  if (!recurring || !named || shareOf(ballots, hasNoRepeats) < CLEAN) return [];
  const form = choiceForm(list, indices(places), likeness.likely);
  // A header in any language is told by its words, which no ballot has.
  const later = new Set(ballots.slice(1).flat());
  return [ballots[0].some((name) => later.has(name)) ? form : { ...form, start: form.start + 1 }];
}

/** A column in which every cell lists the same names, in orders that differ. Tick boxes keep one order. */
function wholeRankings(list: List): BallotForm[] {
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

/** The candidate and the rank of a column of ovals, as Dominion and Clear Ballot machines head it. */
function ovalOf(header: string): { contest: string; name: string; rank: number } | undefined {
  const [, name, rank] = /^(.*\S)\((\d{1,2})\)$/.exec(header) ?? [];
  if (name) return { contest: '', name, rank: Number(rank) };
  const parts = /^Choice_[^:]*:(.*):(\d{1,2}):[^:]*:([^:]+):[^:]*$/.exec(header);
  return parts ? { contest: parts[1], name: parts[3], rank: Number(parts[2]) } : undefined;
}

/** A column of 0 and 1 for each candidate at each rank. */
function ovalForms({ grid, start }: List): BallotForm[] {
  const all = span(0, grid.width);
  const row = span(0, Math.min(start, 10) + MORE_HEADERS).find(
    (each) => all.filter((column) => ovalOf(grid.label(each, column))).length >= 4,
  );
  if (row === undefined) return [];
  const contests = new Map<string, { column: number; name: string; rank: number }[]>();
  for (const column of all) {
    const oval = ovalOf(grid.label(row, column));
    const contest = oval?.contest || grid.label(row - 1, column);
    if (oval) contests.set(contest, [...(contests.get(contest) ?? []), { ...oval, column }]);
  }
  return [...contests.values()].flatMap((ovals): BallotForm[] => {
    const names = [...new Set(ovals.map(({ name }) => name))];
    const isOval = (each: number): boolean =>
      ovals.every(({ column }) => /^[01]?$/.test(grid.text(each, column)));
    const first = span(row + 1, row + 1 + MORE_HEADERS).find(isOval);
    if (names.length === ovals.length || first === undefined || !isOval(first + 1)) return [];
    const marksAt = (each: number): Mark[] =>
      ovals.filter(({ column }) => grid.text(each, column) === '1').map(({ name, rank }) => [name, rank]);
    return [
      {
        option: 'ranks',
        columns: ovals.map(({ column }) => column),
        items: likeness.confirmed,
        start: first,
        names,
        marksAt,
      },
    ];
  });
}

/** A row for each voter and candidate, as results of races are listed too. A ballot's rows stand together. */
function longForms({ grid, columns, start }: List): BallotForm[] {
  const rank = columns.find(
    ({ header, cells }) => says(header, 'place') && shareOf(cells, (cell) => !!rankIn(cell)) > 0.5,
  );
  if (!rank) return [];
  const rows = span(start, Math.min(grid.height, start + SAMPLED_ROWS));
  const ballotsBy = ({ index }: Column): number[][] => {
    const firsts = rows.filter(
      (row) => row === start || grid.label(row, index) !== grid.label(row - 1, index),
    );
    return firsts.map((first, k) => span(first, firsts[k + 1] ?? start + rows.length));
  };
  const differs = (ballots: readonly number[][], { index }: Column): boolean =>
    shareOf(ballots, (ballot) =>
      hasNoRepeats(ballot.map((row) => grid.label(row, index)).filter((cell) => !isUnranked(cell))),
    ) >= CLEAN;
  const others = columns.filter(
    (column) => column !== rank && column.values.size > 1 && column.values.size <= column.cells.length / 2,
  );
  const voter = others.find((column) => {
    const ballots = ballotsBy(column);
    const together = ballots.length <= rows.length / 2;
    return (
      together &&
      differs(ballots, rank) &&
      shareOf(ballots, (ballot) => ballot.some((row) => rankIn(grid.label(row, rank.index)) === 1)) > 0.5
    );
  });
  const candidates = voter
    ? others.filter((column) => differs(ballotsBy(voter), column) && !says(column.header, 'place'))
    : [];
  const name =
    candidates.find(({ holds }) => holds === 'names') ?? candidates.find(({ header }) => says(header, 'key'));
  if (!voter || !name) return [];

  function marksAt(first: number): Mark[] {
    const marks: Mark[] = [];
    const isSame = (row: number): boolean => grid.label(row, keys[0]) === grid.label(first, keys[0]);
    if (first > start && isSame(first - 1)) return marks;
    for (let row = first; row < grid.height && isSame(row); row++) {
      const place = rankIn(grid.label(row, keys[2]));
      if (place && !isNoVote(grid.label(row, keys[1]))) marks.push([grid.label(row, keys[1]), place]);
    }
    return marks;
  }
  const keys = [voter.index, name.index, rank.index];
  return [{ option: 'ranks', columns: keys, items: likeness.confirmed, start, long: true, marksAt }];
}

/** Every set of columns that holds ballots. A survey may have several, one for each question. */
export function ballotForms(list: List): BallotForm[] {
  // Cells such as "1st choice" are ranks, though they recur across columns as names do.
  const found = [
    ...ovalForms(list),
    ...numberedPlaces(list),
    ...rankForms(list),
    ...wholeRankings(list),
    ...sharedPlaces(list),
    ...longForms(list),
  ];
  return found.filter(
    (form, k) =>
      !found.slice(0, k).some(({ columns }) => columns.some((column) => form.columns.includes(column))),
  );
}
