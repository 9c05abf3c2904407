import type { Order } from '../../core/order';
import { decimalText, type Table } from '../../core/table';

/** A scaled integer, written as the exact decimal that it stands for. */
export interface ExactNumber {
  readonly scaled: number;
  readonly decimals: number;
}

export type CsvCell = string | number | ExactNumber;

/** The corner cell of an exported matrix. A reader that finds it takes the labels to the letter. */
export const EXPORT_CORNER = 'flow from row to column';

// A spreadsheet would run such text as a formula. Apostrophes count too, so that the guard can be undone.
const FORMULA = /^'*[=+\-@\t\r]/;

export const exact = (scaled: number, decimals: number): ExactNumber => ({ scaled, decimals });

/** Undoes the apostrophe that `csvText` puts before text that looks like a formula. */
export function unguarded(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

function cellText(cell: CsvCell): string {
  if (typeof cell === 'number') return String(cell);
  if (typeof cell !== 'string') return decimalText(cell.scaled, cell.decimals);
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Strings stay text in a spreadsheet. For a number pass a number, or `exact(scaled, decimals)`. */
export function csvText(rows: readonly (readonly CsvCell[])[]): string {
  return rows.map((row) => `${row.map(cellText).join(',')}\n`).join('');
}

/** The matrix with its rows and columns in the given order. */
export function matrixCsv({ labels, matrix: { n, flows }, decimals }: Table, order: Order): string {
  const items = Array.from(order);
  const line = (a: number): string =>
    csvText([[labels[a], ...items.map((b) => exact(flows[a * n + b], decimals))]]);
  return csvText([[EXPORT_CORNER, ...items.map((item) => labels[item])]]) + items.map(line).join('');
}

/** One line an item, first to last, with its row in the table as it was given. Both count from 1. */
export function orderCsv({ labels }: Table, order: Order): string {
  const lines = Array.from(order, (item, position) => [position + 1, labels[item], item + 1]);
  return csvText([['position', 'label', 'input row'], ...lines]);
}
