import { InputError } from '../core/inputError';
import { decode } from './bytes/decode';
import { notesOf } from './draft/draft';
import { finish } from './draft/finish';
import { refuseForeignFormat } from './bytes/foreignFormats';
import { inflateWithinLimit } from './bytes/inflate';
import { checkSize } from './limits';
import { AdvisedError, advising, formatNames } from './reading';
import type { Advice, Choice, OnProgress, OptionName, Reading, ReadOptions } from './reading';
import { readDelimited } from './sheet/delimited';
import { readSheets } from './sheet/readSheets';
import { readTextFormat, type Found } from './textFormats';
import { openWorkbook } from './workbook/openWorkbook';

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

/** Choices with the user's own options. Items that were dropped from one reading may be no items of another. */
const withOwn = (own: ReadOptions, choices: readonly Choice[] = []): Choice[] =>
  choices.map(({ name, options }) => ({ name, options: { ...own, drop: undefined, ...options } }));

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
  const { table, notes } = advising({ view: found.view }, () =>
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
    readAs: draft.readAs ?? formatNames[found.format],
    choices: withOwn(options, notes.choices),
  };
}

/** A refusal as plain data. */
export interface Refusal extends Advice {
  readonly error: string;
}

/** `readTable` with an InputError as data, which a worker can post. */
export async function tryReadTable(...given: Parameters<typeof readTable>): Promise<Reading | Refusal> {
  try {
    return await readTable(...given);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const advice = error instanceof AdvisedError ? error.advice : {};
    return { error: error.message, ...advice, choices: withOwn(given[2] ?? {}, advice.choices) };
  }
}
