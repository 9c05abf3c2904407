import Papa from 'papaparse';
import { isComment } from '../text/lines';
import { isNumeral } from '../text/numeral';
import { wordsOf } from './spacedText';
import { holdsTypedMatches } from './typedMatches';

/** Of two that fit equally well, the earlier is the less likely to be part of a cell. */
export const DELIMITERS: Record<string, string> = {
  '\t': 'tabs',
  ';': 'semicolons',
  '|': 'bars',
  ',': 'commas',
  ' ': 'spaces',
};

/** A delimiter splits at least this share of the rows. */
const SPLIT_ROWS = 0.4;
/** Where this share of the cells are numbers, a delimiter has not cut labels apart. */
const PURE = 0.6;
/** A later delimiter must do this much better, since it is the likelier to be part of a cell. */
const CLEARLY_BETTER = 1.5;
/** Labels and dates have spaces too, so numbers between spaces count this much. */
const SPACES_WORTH = 1 / 4;
const SAMPLE_ROWS = 300;

function sampleRows(sample: string, delimiter: string): string[][] {
  const rows =
    delimiter === ' '
      ? sample.split('\n', SAMPLE_ROWS).map(wordsOf)
      : Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: SAMPLE_ROWS }).data;
  const filled = rows.filter((row) => row.some((cell) => cell.trim()));
  const data = filled.filter(([first]) => !isComment(first));
  return data.length > 0 ? data : filled;
}

/** The delimiter that splits the text, and that leaves the most cells as numbers. */
export function guessDelimiter(sample: string): string {
  if (holdsTypedMatches(sample)) return ' ';
  const fits = Object.keys(DELIMITERS).flatMap((delimiter) => {
    if (!sample.includes(delimiter)) return [];
    const rows = sampleRows(sample, delimiter);
    const split = rows.filter((row) => row.length > 1);
    const cells = split.flat();
    const numbers = cells.filter((cell) => isNumeral(cell.trim())).length;
    // Titles and footnotes may outnumber the rows of a small table, but they hold few numbers.
    const splits = split.length > rows.length * SPLIT_ROWS || numbers > rows.length;
    return splits ? [{ delimiter, numbers, pure: numbers >= cells.length * PURE, rows: split.length }] : [];
  });
  const [first] = fits;
  if (!first) return ',';
  const worth = ({ delimiter, numbers, pure, rows }: typeof first): number =>
    delimiter === ' '
      ? pure && first.delimiter !== '\t'
        ? first.numbers > 0
          ? numbers * SPACES_WORTH
          : Infinity
        : 0
      : numbers + rows;
  const best = fits.reduce((kept, fit) => (worth(fit) > worth(kept) * CLEARLY_BETTER ? fit : kept));
  // Nothing but numbers, lined up with both spaces and tabs.
  const mixed = best.delimiter === '\t' && !best.pure && /^[-\d.\s]*$/.test(sample.replace(/^[#%].*/gm, ''));
  return mixed && /\d +\d{1,2}\s/.test(sample) ? ' ' : best.delimiter;
}
