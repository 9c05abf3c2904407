import { InputError } from '../../core/inputError';
import type { Item, Matrix } from '../../core/matrix';
import { doubtText } from '../../core/rounding';
import type { Rounding, Table } from '../../core/table';
import { notesOf, without, type Draft } from './draft';
import { exactMatrix } from './exactMatrix';
import { checkItems } from '../limits';
import { counted, quoted, someOf } from '../text/phrases';
import type { Notes, ReadOptions } from '../reading';
import { suspectedTotals } from './suspectedTotals';

function droppedItems(labels: readonly string[], drop: readonly (string | number)[]): Set<Item> {
  const items = drop.flatMap((choice) => {
    const named = [...labels.keys()].filter((item) => labels[item] === choice);
    if (named.length > 0) return named;
    const item = typeof choice === 'number' ? choice : Number(/^#(\d+)$/.exec(choice)?.[1]) - 1;
    if (item in labels) return [item];
    throw new InputError(
      `There is no item ${quoted(String(choice))} to drop. Give a label (${someOf(labels, quoted)}) or a place from #1 to #${labels.length}.`,
    );
  });
  return new Set(items);
}

function repeatedLabels(labels: readonly string[]): string[] {
  const seen = new Set<string>();
  return [...new Set(labels.filter((label) => seen.has(label) || !seen.add(label)))];
}

function isSymmetric({ n, flows }: Matrix): boolean {
  for (let a = 1; a < n; a++)
    for (let b = 0; b < a; b++) if (flows[a * n + b] !== flows[b * n + a]) return false;
  return true;
}

/** A saved table that was rounded may be rounded again. */
function bothRoundings(first?: Rounding, second?: Rounding): Rounding | undefined {
  if (!first || !second) return first ?? second;
  return { error: first.error + second.error, zeroIsExact: first.zeroIsExact && second.zeroIsExact };
}

/** Drops, transposes and scales a draft into a table, and adds what there is to say about the result. */
export function finish(draft: Draft, title: string, options: ReadOptions): { table: Table; notes: Notes } {
  const notes = notesOf(draft.notes);
  const dropped = droppedItems(draft.labels, options.drop ?? []);
  const labels: string[] = [];
  const places = draft.labels.map((label, item) => (dropped.has(item) ? -1 : labels.push(label) - 1));
  checkItems(labels.length);
  if (dropped.size > 0)
    notes.leftOut.push(`Dropped on request: ${someOf([...dropped], (item) => quoted(draft.labels[item]))}.`);

  const { matrix, decimals, overflowed, ...scaled } = exactMatrix(labels.length, (add) =>
    draft.entries((from, to, numeral) => {
      if (places[from] < 0 || places[to] < 0) return;
      if (options.transpose) add(places[to], places[from], numeral);
      else add(places[from], places[to], numeral);
    }),
  );
  if (overflowed.length > 0)
    notes.leftOut.push(
      `The diagonal entry of ${someOf(overflowed, (item) => quoted(labels[item]))}, which is too large to hold. No score counts it.`,
    );
  const rounding = bothRoundings(draft.rounding, scaled.rounding);
  if (scaled.rounding)
    notes.notices.push(
      `Digits were dropped: numbers are rounded to ${decimals < 0 ? `units of 1e${-decimals}` : counted(decimals, 'decimal')}, so that every sum stays exact. That changes no score by more than ${doubtText(scaled.rounding.error)}.`,
    );

  const repeated = repeatedLabels(labels);
  if (repeated.length > 0)
    notes.notices.push(`Duplicate labels stay distinct items: ${someOf(repeated, quoted)}.`);
  const totals = draft.options.layout && draft.subject === 'plain' ? suspectedTotals(matrix) : [];
  if (totals.length > 0) {
    const names = totals.map((item) => labels[item]);
    notes.notices.push(
      `Ambiguous: ${someOf(names, quoted)} is as large as all other items together, and may be a total. If so, drop it.`,
    );
    notes.choices.push(without(names, options));
  }
  if (matrix.n > 1 && isSymmetric(matrix))
    notes.notices.push('The matrix is symmetric, so every order has the same score.');

  const table = { title: draft.title || title, subject: draft.subject, labels, matrix, decimals };
  return { table: rounding ? { ...table, rounding } : table, notes };
}
