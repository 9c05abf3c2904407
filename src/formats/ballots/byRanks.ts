// Ballots with a column for each candidate.
import { says } from '../list/headerWords';
import { indices, isKey, isNumeric, MORE_HEADERS, type Column, type List } from '../list/list';
import { FEWEST, hasNoRepeats, isMostly, shareOf, span } from '../text/sampling';
import { columnsName } from '../sheet/address';
import { likeness } from '../sheet/offer';
import { CLEAN, ENOUGH_BALLOTS, markAt, type BallotForm, type Mark, type Scale } from './form';

/** Under plain headers, ratings go no higher than this or the number of candidates. */
const HIGHEST_RATING = 10;
/** So many of the rows do not rank all candidates without a tie by chance. */
const MOSTLY_UNTIED = 2 / 3;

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

export function rankForm(list: List, columns: readonly number[], items: number, option: Scale): BallotForm {
  const { grid, headerRow, start } = list;
  const rows = headerRow === undefined ? [] : span(Math.max(0, start - MORE_HEADERS - 1), start);
  const labels = rows.map((row) => columns.map((column) => grid.label(row, column)));
  // The last is nearest to the answers, but may be the tool's own codes. A question above blanks names nobody.
  const areNames = (texts: string[]): boolean =>
    hasNoRepeats(texts) && !texts[0].startsWith('{') && texts.some(Boolean);
  const headers = labels.findLast(areNames) ?? [];
  const names = withoutQuestion(columns.map((_, k) => headers[k] || String(k + 1)));
  const marksAt = (row: number): Mark[] =>
    columns.flatMap((at, k) => markAt(grid, row, at, names[k], option));
  return { option, columns, items, names, marksAt };
}

const ballotsIn = (run: readonly Column[], least = 2): number[][] =>
  run[0].cells
    .map((_, i) => run.flatMap(({ ranks }) => ranks?.[i] ?? []))
    .filter(({ length }) => length >= least);

/** The same numbers as ranks and as ratings, the likelier first. A ranking has a first place, and no zeros. */
export function bothScales(list: List, run: readonly Column[], items: number): BallotForm[] {
  const ranking =
    isMostly(ballotsIn(run), (ballot) => ballot.includes(1)) && !run.some(({ values }) => values.has('0'));
  const scales: Scale[] = ranking && !run.every(isRated) ? ['ranks', 'ratings'] : ['ratings', 'ranks'];
  return scales.map((scale) => rankForm(list, indices(run), items, scale));
}

const isRated = ({ header }: Column): boolean => says(header, 'rating') && !says(header, 'rank');

/** Runs of neighbouring columns in which each row gives each rank once. Under a header that says "rank", ties may stand. */
export function rankForms(list: List): BallotForm[] {
  const isWorded = ({ header, cells, ranks }: Column): boolean =>
    says(header, 'rank') || cells.some((cell, i) => ranks?.[i] && /\p{L}/u.test(cell));
  const question = ({ header }: Column): string => /^(.*)(\[|: | - )/.exec(header)?.[1] ?? '';
  function continues(run: readonly Column[], column?: Column): boolean {
    if (!column?.ranks) return false;
    if ((says(column.header, 'key') || says(column.header, 'voters')) && !isWorded(column)) return false;
    const sameQuestion = question(column) !== '' && run.every((each) => question(each) === question(column));
    return (
      (sameQuestion && isWorded(column)) ||
      shareOf(ballotsIn([...run, column]), (ballot) => !hasNoRepeats(ballot)) <= 1 - CLEAN
    );
  }

  const forms: BallotForm[] = [];
  for (let at = 0; at < list.columns.length; at++) {
    const run: Column[] = [];
    while (continues(run, list.columns.at(at + run.length))) run.push(list.columns[at + run.length]);
    const worded = run.every(isWorded);
    if (run.length < (worded ? 2 : FEWEST)) continue;
    const ballots = ballotsIn(run);
    const fromOne =
      shareOf(ballots, (ballot) => ballot.includes(1) && Math.max(...ballot) <= run.length) >= CLEAN;
    // Tick boxes are often exported as the number of their column.
    const ticked =
      run.every(({ values }) => values.size === 1) && ballots.some(({ length }) => length < run.length);
    // The rows of a sparse table have one amount each, which is seldom 1.
    const amounts = isMostly(ballotsIn(run, 1), (ballot) => !ballot.includes(1));
    if (!fromOne || ticked || amounts) continue;
    const headed = worded || ballots.length >= ENOUGH_BALLOTS ? likeness.confirmed : likeness.likely;
    const items = list.headerRow === undefined ? likeness.possible : headed;
    forms.push(
      ...(run.every(isRated) ? bothScales(list, run, items) : [rankForm(list, indices(run), items, 'ranks')]),
    );
    at += run.length - 1;
  }
  return forms;
}

/** Small numbers under neighbouring names, with many ties, are ranks or ratings. Nothing in them says whether 1 is best. */
export function tiedForms(list: List): BallotForm[] {
  const rest = list.columns.filter(
    (column) => isNumeric(column) && !isKey(column) && !says(column.header, 'voters'),
  );
  const most = Math.max(HIGHEST_RATING, rest.length);
  const highest = ({ values }: Column): number => Math.max(...[...values].map((cell) => parseInt(cell) || 0));
  const run = rest.filter(
    (column) => isRated(column) || (column.holds === 'integers' && highest(column) <= most),
  );
  // Beside many, one number may be something else, such as the voter's age.
  const enough =
    isMostly(run, (column) => highest(column) > 1) &&
    run.length >= Math.max(FEWEST, rest.length - Number(run.length > FEWEST));
  if (list.headerRow === undefined || !enough || run[0].cells.length <= run.length) return [];
  if (list.columns[list.columns.indexOf(run[0]) + run.length - 1] !== run.at(-1)) return [];
  const isComplete = (ballot: number[]): boolean =>
    new Set(ballot).size === run.length && Math.max(...ballot) === run.length;
  if (run.length > FEWEST && shareOf(ballotsIn(run), isComplete) > MOSTLY_UNTIED && !run.every(isRated))
    return [rankForm(list, indices(run), likeness.likely, 'ranks')];
  const text = `Columns ${columnsName(indices(run))} hold ranks with many ties, or else ratings. Choose them as ranks if 1 is the best, or as ratings if the highest is.`;
  // Three columns may as well be two ends and a weight.
  const forms = bothScales(list, run, run.length > FEWEST ? likeness.possible : likeness.weak);
  return forms.map((form) => ({ ...form, objection: { text, helps: ['ranks', 'ratings'] } }));
}
