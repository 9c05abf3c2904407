import { InputError } from '../core/inputError';
import type { Table } from '../core/table';
import { decode } from './bytes/decode';
import { notesOf, type Draft } from './draft/draft';
import { finish } from './draft/finish';
import { refuseForeignFormat } from './bytes/foreignFormats';
import { inflateWithinLimit } from './bytes/inflate';
import { checkSize } from './limits';
import type { Format, OnProgress, OptionName, Reading, ReadOptions, SheetView } from './reading';
import { readDelimited } from './sheet/delimited';
import { readSheets, SheetError } from './sheet/readSheets';
import { readTextFormat } from './textFormats';
import { openWorkbook } from './workbook/openWorkbook';

interface Found {
  readonly format: Format;
  readonly draft: Draft;
  readonly view?: SheetView;
  readonly link?: string;
  readonly saved?: Table;
}

async function readText(text: string, options: ReadOptions, onProgress: OnProgress): Promise<Found> {
  if (!/\S/.test(text)) throw new InputError('The file is empty. Choose one that holds a table.');
  const known = await readTextFormat(text, options);
  if (known) return known;
  return { format: 'csv', ...readSheets([readDelimited(text, options.delimiter, onProgress)], options) };
}

async function readBytes(given: Uint8Array, options: ReadOptions, onProgress: OnProgress): Promise<Found> {
  const gzipped = given[0] === 0x1f && given[1] === 0x8b;
  const bytes = gzipped
    ? inflateWithinLimit(given, new (await import('fflate')).Gunzip(), 'The file')
    : given;
  const workbook = await openWorkbook(bytes, onProgress);
  if (workbook) return { format: workbook.format, ...readSheets(workbook.sheets, options) };
  refuseForeignFormat(bytes);
  const { text, encoding, ...notes } = await decode(bytes, options.encoding);
  const { draft, ...found } = await readText(text, options, onProgress);
  return {
    ...found,
    draft: { ...draft, notes: notesOf(notes, draft.notes), options: { encoding, ...draft.options } },
  };
}

/** Reads a file in any format, told by its content; the name only gives the title. Throws an InputError. */
export async function readTable(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions = {},
  onProgress: OnProgress = () => {},
): Promise<Reading> {
  checkSize(bytes.length);
  const { draft, saved, ...found } = await readBytes(bytes, options, (done) => onProgress(0.6 * done));
  onProgress(0.8);
  const { transpose = false, drop = [] } = options;
  const title = fileName.replace(/^.*[\\/]/, '').replace(/(?<=.)\.[a-z]{1,4}(\.gz)?$/i, '');
  const { table, notes } = SheetError.showing(found.view, () =>
    saved && !transpose && drop.length === 0
      ? { table: saved, notes: draft.notes }
      : finish(draft, title, options),
  );
  const inEffect = { ...draft.options, transpose, drop };
  const adjustable = Object.keys(inEffect) as OptionName[];
  onProgress(1);
  return {
    ...found,
    ...notes,
    table,
    items: draft.labels,
    options: inEffect,
    adjustable,
    readings: draft.readings,
  };
}

/** A refusal as plain data. Where the file has sheets, `view` lets the user choose what to read. */
export interface Refusal {
  readonly error: string;
  readonly view?: SheetView;
  /** The options that would help. */
  readonly helps?: readonly OptionName[];
}

/** `readTable` with an InputError as data, which a worker can post. */
export async function tryReadTable(...given: Parameters<typeof readTable>): Promise<Reading | Refusal> {
  try {
    return await readTable(...given);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      error: error.message,
      ...(error instanceof SheetError && { view: error.view, helps: error.helps }),
    };
  }
}
