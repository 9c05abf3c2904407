import { parse_xlscfb, set_cptable, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { InputError } from '../../core/inputError';
import { foreignFormat } from '../foreignFormats';
import { grouped } from '../phrases';
import type { Cell, Sheet } from '../sheet/grid';
import { streamsOf } from './compoundFile';
import { meaningOfCode, numberCell } from './numberFormat';
import { SheetBuilder } from './sheetBuilder';
import { refuseLocked, refuseWorkbook } from './refusals';

/** SheetJS keeps an object for each cell. This many fit in a heap of 512 MB. */
const MOST_CELLS = 1_500_000;

// The types of the records that matter here. Older versions of Excel have several numbers for each.
const BEGIN = new Set([0x009, 0x209, 0x409, 0x809]);
const END = 0x00a;
const PASSWORD = 0x02f;
const RUN_OF_NUMBERS = 0x0bd;
const CELL = new Set([
  0x002, 0x003, 0x004, 0x005, 0x006, 0x0d6, 0x0fd, 0x203, 0x204, 0x205, 0x206, 0x27e, 0x406,
]);
/** Sheets' names and kinds, texts and their code page, number formats, day zero, rows and merged cells. */
const NEEDED = new Set([
  0x085, 0x08f, 0x081, 0x0fc, 0x03c, 0x007, 0x207, 0x042, 0x01e, 0x41e, 0x043, 0x243, 0x443, 0x0e0, 0x022,
  0x208, 0x0e5,
]);
/** A type that SheetJS passes over. */
const SKIPPED = 0x20b;
/** The version that the first record gives in its sixth byte. */
const EXCEL_97 = 6;

const ERRORS: Record<number, string> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
  0x2a: '#N/A',
};

/** From Excel 5 on, the records are one stream in a compound file, as other Office documents are. */
function recordsIn(bytes: Uint8Array): Uint8Array {
  // A copy, since the records are changed in place.
  if (bytes[0] !== 0xd0) return new Uint8Array(bytes);
  const streams = streamsOf(bytes);
  const stream = streams.get('workbook') ?? streams.get('book');
  if (stream) return stream();
  if (streams.has('encryptedpackage')) refuseLocked();
  throw foreignFormat('an old Office document that is no workbook');
}

/**
 * Refuses what SheetJS would run out of memory on, or would read only in part without a word. Drawings, links and
 * the like are hidden from it, since one that it cannot parse would cost the whole workbook.
 */
function screenRecords(records: DataView): void {
  const word = (at: number): number => records.getUint16(at, true);
  let [depth, cells, row, column] = [0, 0, -1, -1];
  for (let at = 0; at + 4 <= records.byteLength; at += 4 + word(at + 2)) {
    const type = word(at);
    if (BEGIN.has(type)) depth++;
    else if (depth === 0) break;
    else if (type === END) depth--;
    else if (type === PASSWORD) refuseLocked();
    else if (type === RUN_OF_NUMBERS || CELL.has(type)) {
      const last = type === RUN_OF_NUMBERS ? word(at + 2 + word(at + 2)) : word(at + 6);
      // The gaps before a cell take room too.
      cells += word(at + 4) === row && last > column ? last - column : last + 1;
      [row, column] = [word(at + 4), last];
    } else if (!NEEDED.has(type)) records.setUint16(at, SKIPPED, true);
  }
  if (depth > 0) refuseWorkbook();
  if (cells > MOST_CELLS)
    throw new InputError(
      `The workbook has over ${grouped(MOST_CELLS)} cells, the limit for xls. Save it as xlsx, or keep only the sheet that you need.`,
    );
}

async function parsed(bytes: Uint8Array): Promise<WorkBook> {
  const records = recordsIn(bytes);
  const view = new DataView(records.buffer, 0, records.length);
  // Before Excel 97, text was stored in the code page of its country.
  if (records[5] !== EXCEL_97) set_cptable(await import('@e965/xlsx/dist/cpexcel'));
  try {
    screenRecords(view);
    return parse_xlscfb(records, {
      dense: true,
      cellNF: true,
      cellText: false,
      cellFormula: false,
      cellHTML: false,
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuseWorkbook();
  }
}

function cellOf({ t: type, v: value, z: format }: CellObject, from1904: boolean): Cell {
  if (type === 'e') return ERRORS[Number(value)] ?? '#VALUE!';
  if (type === 'b') return Number(value);
  if (typeof value !== 'number' || !Number.isFinite(value)) return String(value ?? '');
  return numberCell(value, meaningOfCode(String(format ?? '')), from1904);
}

/** Workbooks of Excel 2 to 2003. */
export async function readXls(bytes: Uint8Array): Promise<Sheet[]> {
  const { SheetNames: names, Sheets: parts, Workbook: about } = await parsed(bytes);
  const from1904 = Boolean(about?.WBProps?.date1904);
  const sheets: Sheet[] = [];
  for (const name of names) {
    const part: WorkSheet | undefined = parts[name];
    if (!part || part['!type']) continue;
    const sheet = new SheetBuilder(sheets);
    (part['!data'] as CellObject[][] | undefined)?.forEach((cells, row) => {
      sheet.row = row;
      cells.forEach((cell, column) => sheet.set(column, cellOf(cell, from1904)));
      sheet.endRow(Boolean(part['!rows']?.[row]?.hidden));
    });
    for (const { s: start, e: end } of part['!merges'] ?? [])
      if (start.c === end.c) sheet.mergeDown(start.r, end.r, start.c);
    sheets.push(sheet.finish(name, Boolean(about?.Sheets?.find((each) => each.name === name)?.Hidden)));
  }
  return sheets.length > 0 ? sheets : refuseWorkbook();
}
