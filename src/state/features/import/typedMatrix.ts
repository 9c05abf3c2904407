import { decimalText, type Subject, type Table } from '../../../core/table';
import { notesOf } from '../../../formats/draft/draft';
import { finish } from '../../../formats/draft/finish';
import { meansNothing, numeralOf } from '../../../formats/text/numeral';
import { quoted } from '../../../formats/text/phrases';
import type { DecimalMark } from '../../../formats/reading';

export const MAX_TYPED_ITEMS = 30;

/** A matrix as it stands in the editor: all text, and not yet checked. */
export interface TypedMatrix {
  readonly title: string;
  readonly subject: Subject;
  readonly labels: readonly string[];
  readonly cells: readonly (readonly string[])[];
  /** The id of the user's own matrix that this one began as. */
  readonly original?: string;
  /** Whether there is any typing in it to lose. */
  readonly touched?: boolean;
}

/** Column −1 holds the labels. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** Adds empty items until there are n, each named by the first letter that is free. */
export function grown(typed: TypedMatrix, n: number): TypedMatrix {
  const labels = [...typed.labels];
  for (let k = 0; labels.length < n; k++) {
    const name = k < 26 ? String.fromCharCode(65 + k) : `Item ${k + 1}`;
    if (!labels.includes(name)) labels.push(name);
  }
  return { ...typed, labels, cells: labels.map((_, a) => labels.map((_, b) => typed.cells[a]?.[b] ?? '')) };
}

export const blankMatrix = grown({ title: 'My matrix', subject: 'plain', labels: [], cells: [] }, 4);

export function typedOf({ title, subject, labels, matrix: { n, flows }, decimals }: Table): TypedMatrix {
  const text = (flow: number): string => (flow === 0 ? '' : decimalText(flow, decimals));
  return {
    title,
    subject,
    labels,
    cells: labels.map((_, a) => labels.map((_, b) => text(flows[a * n + b]))),
  };
}

export function withoutItem(typed: TypedMatrix, item: number): TypedMatrix {
  return {
    ...typed,
    labels: typed.labels.toSpliced(item, 1),
    cells: typed.cells.toSpliced(item, 1).map((row) => row.toSpliced(item, 1)),
  };
}

export function withCell(typed: TypedMatrix, { row, column }: Cell, text: string): TypedMatrix {
  return column < 0
    ? { ...typed, labels: typed.labels.with(row, text) }
    : { ...typed, cells: typed.cells.with(row, typed.cells[row].with(column, text)) };
}

/** A cell's number in plain digits, which shows how it was understood: '' for none, undefined for a bad one. */
export function plainNumber(cell: string, mark: DecimalMark = '.'): string | undefined {
  const text = cell.trim();
  if (meansNothing(text)) return '';
  const numeral = numeralOf(text, mark) ?? numeralOf(text, ',');
  return numeral?.replace(/\.(?!\d)/, '').replace(/^(-?)\./, '$10.');
}

export type Checked =
  { readonly table: Table; readonly notices: string[] } | { readonly problem: string; readonly at: Cell };

export function checked({ title, subject, labels: given, cells }: TypedMatrix): Checked {
  const labels = given.map((label, item) => label.trim() || String(item + 1));
  const numerals = cells.map((line) => line.map((cell) => plainNumber(cell)));
  const row = numerals.findIndex((line) => line.includes(undefined));
  if (row >= 0) {
    const column = numerals[row].indexOf(undefined);
    const problem = `Row ${quoted(labels[row])}, column ${quoted(labels[column])}: ${quoted(cells[row][column])} is not a number. Write one like 12 or 0.5, or leave the cell empty.`;
    return { problem, at: { row, column } };
  }
  const { table, notes } = finish(
    {
      subject,
      labels,
      notes: notesOf(),
      options: {},
      entries: (add) => numerals.forEach((line, a) => line.forEach((text, b) => add(a, b, text || '0'))),
    },
    title.trim() || blankMatrix.title,
    {},
  );
  // An empty matrix is symmetric, which is no news to someone who is about to fill it.
  return { table, notices: numerals.flat().some(Boolean) ? notes.notices : [] };
}
