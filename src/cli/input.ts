import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { InputError, messageOf } from '../core/inputError';
import type { Table } from '../core/table';
import { checkSize } from '../formats/limits';
import { counted, quoted } from '../formats/text/phrases';
import { tryReadTable } from '../formats/read';
import { formatNames, type Choice } from '../formats/reading';
import { argumentsFor, flagOf, readOptionsOf, type OptionValues } from './inputOptions';

export { inputOptions } from './inputOptions';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a directory. Name a file in it',
  EACCES: 'permission is denied. Change its permissions, or copy it',
};

async function bytesOf(path: string): Promise<Uint8Array> {
  try {
    if (path !== '-') checkSize((await stat(path)).size);
    // A pipe has no size to ask for, so it is counted as it comes.
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      checkSize((size += chunk.length), 'The input');
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`Cannot read ${path}: ${cause}.`);
  }
}

const MOST_CHOICES = 4;

const shellWord = (text: string): string =>
  /^[\w.,:=/-]+$/.test(text) ? text : `'${text.replace(/\p{Cc}/gu, ' ').replaceAll("'", "'\\''")}'`;

/** A few choices of each kind, so that a long run of years does not hide the others. */
function suggestions(choices: readonly Choice[] = []): string[] {
  const kinds = choices.map(({ options }) =>
    argumentsFor(options)
      .filter((word) => word.startsWith('--'))
      .join(),
  );
  return choices
    .filter((_, k) => kinds.slice(0, k).filter((kind) => kind === kinds[k]).length < MOST_CHOICES)
    .map(({ name, options }) => `  To read ${name}: ${argumentsFor(options).map(shellWord).join(' ')}`);
}

/** Reads the table in a file, or in standard input for '-', and reports how. */
export async function readInput(
  path: string,
  values: OptionValues,
  report: (line: string) => void,
): Promise<Table> {
  const options = readOptionsOf(values);
  const name = path === '-' ? 'standard input' : path;
  const reading = await tryReadTable(await bytesOf(path), name, options);
  if ('error' in reading) {
    const { error, choices, helps = [] } = reading;
    const flags = helps.length > 0 ? [`  Options that help: ${helps.map(flagOf).join(', ')}`] : [];
    throw new InputError([error, ...flags, ...suggestions(choices)].join('\n'));
  }
  const { table, format, guesses, notices, leftOut, adjustable, choices } = reading;
  const { labels } = table;
  const ends = `${quoted(labels[0])} to ${quoted(labels[labels.length - 1])}`;
  report(`Read ${name} as ${formatNames[format]}: ${counted(labels.length, 'item')}, ${ends}.`);
  for (const guess of guesses) report(`  ${guess}`);
  for (const part of leftOut) report(`  Left out: ${part}`);
  for (const notice of notices) report(`  Notice: ${notice}`);
  if (/(^|&)(top|bottom|ahead)=/.test(reading.link ?? ''))
    report(
      '  Notice: The file was saved with conditions, which only the page reads. Give them with --top, --bottom or --before.',
    );
  suggestions(choices).forEach((line) => report(line));
  for (const [option, value] of Object.entries(options))
    if (value !== undefined && !adjustable.some((used) => used === option))
      report(`  Notice: The choice of "${option}" does not apply to this file, and was ignored.`);
  return table;
}
