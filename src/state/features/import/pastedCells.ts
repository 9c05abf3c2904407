import Papa from 'papaparse';
import { numeralOf } from '../../../formats/text/numeral';
import { grown, MAX_TYPED_ITEMS, plainNumber, withCell, type Cell, type TypedMatrix } from './typedMatrix';

function cellsOf(text: string, { column }: Cell): string[][] {
  const body = text.replace(/[\r\n]+$/, '');
  // Spreadsheets part cells with tabs. Numbers from anywhere else are mostly parted with spaces.
  if (body.includes('\t') || column < 0) return Papa.parse<string[]>(body, { delimiter: '\t' }).data;
  return body.split(/\r\n?|\n/).map((line) => line.trim().split(/ +/));
}

/** A whole table: the same labels above and beside the numbers, and no number in the corner. */
function isLabelled([[corner, ...above], ...rows]: string[][]): boolean {
  const same = above.length === rows.length && rows.every(([label], item) => label === above[item]);
  return same && rows.length > 0 && !plainNumber(corner) && above.every(Boolean);
}

function placed(typed: TypedMatrix, at: Cell, block: string[][]): TypedMatrix | undefined {
  const n = Math.max(at.row + block.length, ...block.map((line) => at.column + line.length));
  if (n > MAX_TYPED_ITEMS) return undefined;
  const numbers = block.flatMap((line) => line.slice(at.column < 0 ? 1 : 0));
  if (numbers.some((text) => plainNumber(text) === undefined)) return undefined;
  // One sure decimal comma settles what 1,500 means in the same block.
  const mark = numbers.some((text) => plainNumber(text) && !numeralOf(text.trim(), '.')) ? ',' : '.';
  let result = grown(typed, n);
  block.forEach((line, down) =>
    line.forEach((text, along) => {
      const cell = { row: at.row + down, column: at.column + along };
      result = withCell(result, cell, cell.column < 0 ? text.trim() : (plainNumber(text, mark) ?? text));
    }),
  );
  return result;
}

/** Far more text than the largest typed matrix could hold. */
const LONGEST_TEXT = 50_000;

/** Pastes cells as a spreadsheet would, adding items as needed. Undefined if they need the readers instead. */
export function pasted(typed: TypedMatrix, at: Cell, text: string): TypedMatrix | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const block = cellsOf(text, at);
  if (block.length === 0) return typed;
  const empty = { ...typed, labels: [], cells: [] };
  if (isLabelled(block)) return placed(empty, { row: 0, column: -1 }, block.slice(1));
  // Numbers alone were meant for the cells, wherever the cursor stood.
  const bare = block[0].length > 1 && block.flat().every((cell) => plainNumber(cell) !== undefined);
  return placed(typed, bare ? { ...at, column: Math.max(0, at.column) } : at, block);
}
