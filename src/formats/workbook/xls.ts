import { parse_xlscfb, set_cptable, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { InputError } from '../../core/inputError';
import { foreignFormat } from '../bytes/foreignFormats';
import type { OnProgress } from '../reading';
import type { Cell, Sheet } from '../sheet/grid';
import { streamsOf } from './compoundFile';
import { meaningOfCode, numberCell } from './numberFormat';
import { refuseLocked, refuseWorkbook } from './refusals';
import { SheetBuilder } from './sheetBuilder';
import { batchesOf, UNCOMPUTED } from './xlsRecords';

const OPTIONS = { dense: true, cellNF: true, cellText: false, cellFormula: false, cellHTML: false };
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
  [UNCOMPUTED]: '#GETTING_DATA',
};

/** From Excel 5 on, the records are one stream in a compound file, as in other Office documents. */
function recordsIn(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0xd0) return bytes;
  const streams = streamsOf(bytes);
  const stream = streams.get('workbook') ?? streams.get('book');
  if (stream) return stream();
  if (streams.has('encryptedpackage')) refuseLocked();
  throw foreignFormat('an old Office document that is no workbook');
}

function cellOf({ t: type, v: value, z: format }: CellObject, from1904: boolean): Cell {
  if (type === 'e') return ERRORS[Number(value)] ?? '#VALUE!';
  if (type === 'b') return Number(value);
  if (typeof value !== 'number' || !Number.isFinite(value)) return String(value ?? '');
  return numberCell(value, meaningOfCode(String(format ?? '')), from1904);
}

/** Moves the cells out of what SheetJS has read, to the rows of each sheet by its name. */
function moveCells(book: WorkBook, rowsOf: Map<string, Cell[][]>): void {
  const from1904 = Boolean(book.Workbook?.WBProps?.date1904);
  for (const name of book.SheetNames) {
    const part: WorkSheet | undefined = book.Sheets[name];
    // Charts and macros have a type.
    if (!part || part['!type']) continue;
    const rows = rowsOf.get(name) ?? [];
    rowsOf.set(name, rows);
    part['!data']
      ?.splice(0)
      .forEach((cells, row) =>
        cells.forEach((cell, column) => ((rows[row] ??= [])[column] = cellOf(cell, from1904))),
      );
  }
}

/** Workbooks of Excel 2 to 2003. */
export async function readXls(bytes: Uint8Array, onProgress: OnProgress): Promise<Sheet[]> {
  const records = recordsIn(bytes);
  // Before Excel 97, text was stored in the code page of its country.
  if (records[5] !== EXCEL_97) set_cptable(await import('@e965/xlsx/dist/cpexcel'));
  const rowsOf = new Map<string, Cell[][]>();
  let book: WorkBook | undefined;
  try {
    for (const { batch, done } of batchesOf(records)) {
      onProgress(done);
      book = parse_xlscfb(batch, { ...OPTIONS });
      moveCells(book, rowsOf);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuseWorkbook();
  }

  const sheets: Sheet[] = [];
  for (const [name, rows] of rowsOf) {
    const part = book?.Sheets[name];
    const sheet = new SheetBuilder(sheets);
    rows.forEach((cells, row) => {
      sheet.row = row;
      cells
        .splice(0)
        .forEach((cell, column) =>
          cell === ERRORS[UNCOMPUTED] ? sheet.setUncomputed(column, '') : sheet.set(column, cell),
        );
      sheet.endRow(Boolean(part?.['!rows']?.[row]?.hidden));
    });
    for (const { s: start, e: end } of part?.['!merges'] ?? [])
      if (start.c === end.c) sheet.mergeDown(start.r, end.r, start.c);
    const about = book?.Workbook?.Sheets?.find((each) => each.name === name);
    sheets.push(sheet.finish(name, Boolean(about?.Hidden)));
  }
  return sheets.length > 0 ? sheets : refuseWorkbook();
}
