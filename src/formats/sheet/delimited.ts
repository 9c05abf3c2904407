import Papa from 'papaparse';
import { InputError } from '../../core/inputError';
import { MAX_SIDE } from '../limits';
import { quoted } from '../text/phrases';
import type { OnProgress } from '../reading';
import { cellName } from './address';
import { DELIMITERS, guessDelimiter } from './delimiter';
import { Grid, type Sheet } from './grid';
import { mendCorner } from './missingCorner';
import { kindOfText, notATable } from './plainText';
import { asPlainRows } from './programText';
import { splitterFor } from './spacedText';

const SAMPLE = 2 ** 16;
const CHUNK = 2 ** 19;
const LONGEST_ROW = 2 ** 22;

function splitAtSpaces(text: string, grid: Grid, onProgress: OnProgress): void {
  const split = splitterFor(text.slice(0, SAMPLE));
  for (let start = 0; start < text.length;) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found + 1;
    grid.addRow(split(text.slice(start, end)));
    if (Math.floor(end / CHUNK) > Math.floor(start / CHUNK)) onProgress(end / text.length);
    start = end;
  }
}

function splitAtDelimiter(text: string, delimiter: string, grid: Grid, onProgress: OnProgress): void {
  let chunks = 0;
  const chunk = ({ data, errors, meta }: Papa.ParseResult<string[]>): void => {
    // A stray quote swallows the rows after it, which must not pass for one long label.
    const broken = errors.find(
      ({ type, row = 0 }) => type === 'Quotes' && data[row]?.some((cell) => cell.includes('\n')),
    );
    if (broken) {
      const row = broken.row ?? 0;
      const column = data[row].findIndex((cell) => cell.includes('\n'));
      throw new InputError(
        `${cellName(grid.height + row, column)}: a quotation mark is not closed. Close it, or double one that belongs to the text.`,
      );
    }
    // A spreadsheet can pad every row to its own full width.
    for (const row of data)
      grid.addRow(row.length > MAX_SIDE ? row.slice(0, row.findLastIndex(Boolean) + 1) : row);
    // Papa calls itself for the next chunk, so it would hold on to the rows of them all.
    data.length = 0;
    // An unfinished row is parsed again with each chunk, so an endless one would take quadratic time.
    if (++chunks * CHUNK - meta.cursor > LONGEST_ROW && chunks * CHUNK < text.length)
      throw new InputError(
        `Row ${grid.height + 1} runs on for over 4 MB. Look there for a quotation mark that is not closed.`,
      );
    onProgress(meta.cursor / text.length);
  };
  // Papa streams strings too, though its types offer that for files alone.
  const config = { delimiter, newline: '\n' as const, chunkSize: CHUNK, chunk, complete: () => {} };
  Papa.parse<string[]>(text, config as Papa.ParseConfig<string[]>);
}

/** People type a space after the comma, and a quotation mark after it would then not open the cell. */
function withoutSpaceBeforeQuotes(text: string, delimiter: string): string {
  if (!/^[,;|]$/.test(delimiter) || !text.slice(0, SAMPLE).includes(`${delimiter} "`)) return text;
  const quotedCell = new RegExp(`(?<=^|[${delimiter}]) {0,20}("(?:[^"\\n]|""){0,1000}")`, 'gm');
  return text.replace(quotedCell, '$1');
}

export function readDelimited(whole: string, chosen: string | undefined, onProgress: OnProgress): Sheet {
  // Excel's own way to name the delimiter. Excel does not count that line as a row.
  const [declaration = '', declared] = /^"?sep=(.)"?\n/i.exec(whole) ?? [];
  const text = asPlainRows(whole.slice(declaration.length));
  const delimiter = chosen || declared || guessDelimiter(text.slice(0, SAMPLE));
  if (/["\n\r\uFEFF]/.test(delimiter))
    throw new InputError(`${quoted(delimiter)} cannot separate cells. Choose another delimiter.`);
  const seems = kindOfText(text);
  const grid = new Grid(Infinity);
  if (delimiter === ' ') splitAtSpaces(text, grid, onProgress);
  else
    try {
      splitAtDelimiter(withoutSpaceBeforeQuotes(text, delimiter), delimiter, grid, onProgress);
    } catch (error) {
      throw seems && !chosen && error instanceof InputError ? new InputError(notATable(seems)) : error;
    }
  const guesses = [
    `Cells are separated by ${DELIMITERS[delimiter] ?? quoted(delimiter)}.`,
    ...mendCorner(grid),
  ];
  return { name: '', grid, delimiter, guesses, seems };
}
