import { notesOf, numberedLabels, type Draft } from '../draft/draft';
import { checkItems } from '../limits';
import { checkCount, dataLines, firstLines, itemIn, numeralIn, refuseLine } from '../text/lines';
import type { ReadOptions } from '../reading';

const BANNER =
  /^%+MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|(?:unsigned-)?integer|pattern)\s+(general|symmetric|skew-symmetric)$/i;

/** An array lists its columns in turn; a symmetric one lists only their lower parts. */
function* arrayPlaces(n: number, symmetry: string): Generator<[number, number], void> {
  for (let column = 0; column < n; column++) {
    const top = symmetry === 'general' ? 0 : column + Number(symmetry !== 'symmetric');
    for (let row = top; row < n; row++) yield [row, column];
  }
}

/** Fortran writes 0.5D+01, and leaves out the letter before an exponent of three digits. */
const withPlainExponents = (text: string): string =>
  text.replace(/(?<=[\d.])(?:[dq](?=[-+]?\d)|(?=[-+]\d{3}\b))/gi, 'e');

const negated = (numeral: string): string =>
  numeral[0] === '-' ? numeral.slice(1) : `-${numeral.replace('+', '')}`;

export function readMatrixMarket(text: string, { weighted = true }: ReadOptions): Draft | undefined {
  const [banner] = firstLines(text, 1);
  if (!/^%+MatrixMarket/i.test(banner.text)) return undefined;
  const [, storage, field, symmetry] =
    BANNER.exec(banner.text.toLowerCase()) ??
    refuseLine(
      banner,
      'this kind of Matrix Market file cannot be ordered',
      'Use a real, integer or pattern matrix.',
    );
  const [size = banner] = dataLines(text);
  const listed = storage === 'coordinate';
  if (!(listed ? /^\d+\s+\d+\s+\d+$/ : /^\d+\s+\d+$/).test(size.text))
    refuseLine(size, `expected the numbers of ${listed ? 'rows, columns and entries' : 'rows and columns'}`);
  const [n, columns, listedCount] = size.text.split(/\s+/).map(Number);
  if (n !== columns)
    refuseLine(size, `the matrix is ${n} × ${columns}`, 'Only a square matrix can be ordered.');
  checkItems(n);
  const arrayCount = symmetry === 'general' ? n * n : (n * (symmetry === 'symmetric' ? n + 1 : n - 1)) / 2;
  return {
    subject: field === 'pattern' || !weighted ? 'graph' : 'plain',
    labels: numberedLabels(n),
    notes: notesOf(),
    options: field === 'pattern' ? {} : { weighted },
    entries(add) {
      const places = arrayPlaces(n, symmetry);
      let count = 0;
      for (const line of dataLines(text, size)) {
        count++;
        const fields = withPlainExponents(line.text).split(/\s+/, 3);
        const [row, column] = listed
          ? [itemIn(line, fields[0], n), itemIn(line, fields[1], n)]
          : (places.next().value ?? refuseLine(line, 'there are more entries than the matrix holds'));
        const given = field === 'pattern' ? '1' : numeralIn(line, fields, listed ? 2 : 0);
        const value = weighted ? given : String(Number(Number(given) !== 0));
        add(row, column, value);
        if (symmetry !== 'general' && row !== column)
          add(column, row, symmetry === 'symmetric' || !weighted ? value : negated(value));
      }
      checkCount(size, listed ? listedCount : arrayCount, count, 'entries');
    },
  };
}
