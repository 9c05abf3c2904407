import { MAX_CELLS } from '../limits';
import { refuseLargeWorkbook, refuseLocked, refuseWorkbook } from './refusals';

/** SheetJS keeps an object of some 500 bytes for each cell, so it is shown only this many at a time. */
const CELLS_AT_A_TIME = 300_000;

// The types of the records that matter here. Older versions of Excel have several numbers for each.
const BEGIN = new Set([0x009, 0x209, 0x409, 0x809]);
/** The text that the formula before it gives. */
const RESULT = new Set([0x007, 0x207]);
const END = 0x00a;
const PASSWORD = 0x02f;
const FORMULA = 0x006;
const AUTHOR = 0x05c;
const RUN_OF_NUMBERS = 0x0bd;
const CELL = new Set([
  0x002, 0x003, 0x004, 0x005, 0x006, 0x0d6, 0x0fd, 0x203, 0x204, 0x205, 0x206, 0x27e, 0x406,
]);
/** Sheets' names and kinds, texts and their code page, number formats, day zero, rows and merged cells. */
const NEEDED = new Set([
  0x085, 0x08f, 0x081, 0x0fc, 0x03c, 0x042, 0x01e, 0x41e, 0x043, 0x243, 0x443, 0x0e0, 0x022, 0x208, 0x0e5,
]);
/** A type that SheetJS passes over. */
const SKIPPED = 0x20b;

const holdsCells = (type: number): boolean => type === RUN_OF_NUMBERS || CELL.has(type);

/** Calls `visit` with the place and type of each record. SheetJS would pass over a sheet that is cut short. */
function eachRecord(records: DataView, visit: (at: number, type: number) => void): void {
  let depth = 0;
  for (let at = 0; at + 4 <= records.byteLength; at += 4 + records.getUint16(at + 2, true)) {
    const type = records.getUint16(at, true);
    if (BEGIN.has(type)) depth++;
    else if (depth === 0) break;
    else if (type === END) depth--;
    else if (type === PASSWORD) refuseLocked();
    else visit(at, type);
  }
  if (depth > 0) refuseWorkbook();
}

/** The places at which the batches of cells start. */
function batchStarts(records: DataView): number[] {
  const word = (at: number): number => records.getUint16(at, true);
  const starts = [0];
  let [cells, row, column] = [0, -1, -1];
  eachRecord(records, (at, type) => {
    if (!holdsCells(type)) return;
    if (cells >= starts.length * CELLS_AT_A_TIME) starts.push(at);
    const last = type === RUN_OF_NUMBERS ? word(at + 2 + word(at + 2)) : word(at + 6);
    // The gaps before a cell take room too.
    cells += word(at + 4) === row && last > column ? last - column : last + 1;
    [row, column] = [word(at + 4), last];
    if (cells > MAX_CELLS) refuseLargeWorkbook();
  });
  return starts;
}

/** An error that no saved workbook has, which here marks a formula that was never computed. */
export const UNCOMPUTED = 0x2b;
// A formula's result, where it is no number, has its kind in the lowest byte and ones in the highest two.
const NO_NUMBER = 0xffffn << 48n;
const EMPTY_RESULT = NO_NUMBER | 3n;
const UNCOMPUTED_RESULT = NO_NUMBER | (BigInt(UNCOMPUTED) << 16n) | 2n;
/** Where a formula's record has its result, the flags that ask for computing when the file is opened, and its terms. */
const FIELDS = { result: 10, flags: 18, end: 20, terms: 26 };
/** The term "", which a formula whose result is truly empty has. xlwt computes none, and signs as "None". */
const [EMPTY_TERM, XLWT] = ['\x17\0', 'None'];

/** The places of all formulas, if the program that wrote them has stored an empty text or a 0 for every one. */
function uncomputedFormulas(records: DataView, bytes: Uint8Array): number[] {
  const places: number[] = [];
  let [computed, byXlwt] = [false, false];
  eachRecord(records, (at, type) => {
    const textFrom = (field: number): string =>
      String.fromCharCode(...bytes.subarray(at + field, at + 4 + records.getUint16(at + 2, true)));
    byXlwt ||= type === AUTHOR && textFrom(4).startsWith(XLWT);
    if (type !== FORMULA || at + FIELDS.end > records.byteLength) return;
    const result = records.getBigUint64(at + FIELDS.result, true);
    const blank = result === EMPTY_RESULT && (byXlwt || !textFrom(FIELDS.terms).includes(EMPTY_TERM));
    if (blank || (result === 0n && records.getUint8(at + FIELDS.flags) & 3)) places.push(at);
    else computed = true;
  });
  return computed ? [] : places;
}

/**
 * Copies of a workbook's records, in each of which one batch of its cells is left to be seen. Drawings, links and
 * the like are hidden in all, since one that SheetJS cannot parse would cost the whole workbook.
 */
export function* batchesOf(records: Uint8Array): Generator<{ batch: Uint8Array; done: number }, void> {
  const whole = new DataView(records.buffer, records.byteOffset, records.length);
  const starts = batchStarts(whole);
  // Excel 2 has another layout, and begins with another type.
  const uncomputed = records[1] === 0 ? [] : uncomputedFormulas(whole, records);
  for (const [k, start] of starts.entries()) {
    const batch = new Uint8Array(records);
    const view = new DataView(batch.buffer);
    const end = starts.at(k + 1) ?? Infinity;
    eachRecord(view, (at, type) => {
      const shown = holdsCells(type) || RESULT.has(type) ? at >= start && at < end : NEEDED.has(type);
      if (!shown) view.setUint16(at, SKIPPED, true);
    });
    for (const at of uncomputed) view.setBigUint64(at + FIELDS.result, UNCOMPUTED_RESULT, true);
    yield { batch, done: k / starts.length };
  }
}
