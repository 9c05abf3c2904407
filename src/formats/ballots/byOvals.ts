// Ballots as voting machines record them.
import { MORE_HEADERS, type List } from '../list/list';
import { span } from '../text/sampling';
import { likeness } from '../sheet/offer';
import type { BallotForm, Mark } from './form';

/** The header stands within this many rows of the top. */
const TITLE_ROWS = 10;
/** Two candidates at two ranks. */
const LEAST_OVALS = 4;

/** The candidate and the rank of a column of ovals, as Dominion and Clear Ballot machines head it. */
function ovalOf(header: string): { contest: string; name: string; rank: number } | undefined {
  const [, name, rank] = /^(.*\S)\((\d{1,2})\)$/.exec(header) ?? [];
  if (name) return { contest: '', name, rank: Number(rank) };
  const parts = /^Choice_[^:]*:(.*):(\d{1,2}):[^:]*:([^:]+):[^:]*$/.exec(header);
  return parts ? { contest: parts[1], name: parts[3], rank: Number(parts[2]) } : undefined;
}

/** A column of 0 and 1 for each candidate at each rank. */
export function ovalForms({ grid, start }: List): BallotForm[] {
  const all = span(0, grid.width);
  const row = span(0, Math.min(start, TITLE_ROWS) + MORE_HEADERS).find(
    (each) => all.filter((column) => ovalOf(grid.label(each, column))).length >= LEAST_OVALS,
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
    const columns = ovals.map(({ column }) => column);
    return [{ option: 'ranks', columns, items: likeness.confirmed, start: first, names, marksAt }];
  });
}
