// Ballots with a column for each candidate.
import { says } from '../list/headerWords';
import { isKey, isNumeric, type Column, type List } from '../list/list';
import { FEWEST, isMostly, shareOf, span } from '../text/sampling';
import { columnsName } from '../sheet/address';
import { refuseCell } from '../sheet/figures';
import { likeness } from '../sheet/offer';
import {
  CLEAN,
  ENOUGH_BALLOTS,
  hasNoRepeats,
  indices,
  isUnranked,
  MORE_HEADERS,
  rankIn,
  type BallotForm,
  type Mark,
} from './form';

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
export function rankForms(list: List): BallotForm[] {
  const isWorded = ({ header, cells }: Column): boolean =>
    says(header, 'rank') || cells.some((cell) => rankIn(cell) !== undefined && /\p{L}/u.test(cell));
  const ranks = new Map<Column, (number | undefined)[]>();
  for (const column of list.columns) {
    const isRank = (cell: string, i: number): boolean =>
      isUnranked(cell) ||
      rankIn(cell) !== undefined ||
      (i < MORE_HEADERS && column.cells.length > 2 * MORE_HEADERS);
    const isOther = says(column.header, 'key') || says(column.header, 'voters');
    if (column.cells.every(isRank) && (!isOther || isWorded(column)))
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
    if (run.length < (worded ? 2 : FEWEST)) continue;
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

/** Small numbers under names, with many ties, are ranks or ratings. Nothing in them says whether 1 is best. */
export function tiedForms(list: List): BallotForm[] {
  const rest = list.columns.filter((column) => isNumeric(column) && !isKey(column));
  const isSmall = ({ cells }: Column): boolean =>
    cells.every((cell) => isUnranked(cell) || (rankIn(cell) ?? Infinity) <= rest.length);
  const ranked = ({ cells }: Column): boolean => isMostly(cells, (cell) => rankIn(cell) !== undefined);
  if (
    list.headerRow === undefined ||
    rest.length <= FEWEST ||
    rest[0].cells.length <= rest.length ||
    !rest.every((column) => isSmall(column) && ranked(column))
  )
    return [];
  const text = `Columns ${columnsName(indices(rest))} hold ranks with many ties, or else ratings. If they are ranks, and 1 is the best, choose ballots as the layout.`;
  return [
    { ...rankForm(list, indices(rest), likeness.possible), objection: { text, helps: ['layout', 'ranks'] } },
  ];
}
