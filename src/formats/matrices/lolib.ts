import { notesOf, numberedLabels, type Draft } from '../draft/draft';
import { checkItems } from '../limits';
import { checkCount, dataLines, firstLines, numeralIn, type Line } from '../text/lines';
import { isPlainNumeral } from '../text/numeral';
import { quoted } from '../text/phrases';

const SAMPLE = 8;

const isSize = (line?: Line): boolean => /^\d+$/.test(line?.text ?? '');
const isNumbers = (line?: Line): boolean => !line || line.text.split(/\s+/, 3).every(isPlainNumeral);

/** What separates the numbers of a matrix that is written a row a line under "n" or "n n", if it is one. */
function rowSeparator([size, ...rows]: readonly Line[]): RegExp | undefined {
  const n = Number(/^(\d+)(?:[\s,]+\1)?$/.exec(size?.text ?? '')?.[1]);
  const fits = (separator: RegExp): boolean =>
    rows.length === Math.min(n, SAMPLE - 1) &&
    rows.every(({ text }) => {
      const fields = text.split(separator, n + 1);
      return fields.length === n && fields.every(isPlainNumeral);
    });
  return n > 2 ? [/\s+/, /[,;] ?/].find(fits) : undefined;
}

/** The line with n, and the title above it if there is one. */
function headOf(text: string): { title?: Line; size: Line; separator?: RegExp } | undefined {
  const lines = firstLines(text, SAMPLE, dataLines);
  const [first, second, third] = lines;
  const separator = rowSeparator(lines);
  if (separator) return { size: first, separator };
  // A year above a labelled table.
  if (lines.slice(2).filter((line) => !isNumbers(line)).length > 1) return undefined;
  const numericTitle = isSize(first) && isSize(second) && /\s/.test(third?.text ?? '');
  if (isSize(first) && isNumbers(second) && !numericTitle) return { size: first };
  const titled = isSize(second) && isNumbers(third) && (numericTitle || !isNumbers(first));
  return titled ? { title: first, size: second } : undefined;
}

/** An optional title, n, and then n² numbers wrapped in any way. */
export function readLolib(text: string): Draft | undefined {
  const head = headOf(text);
  if (!head) return undefined;
  const { title, size, separator = /\s+/ } = head;
  const n = parseInt(size.text);
  checkItems(n);
  return {
    title: title?.text,
    subject: 'plain',
    labels: numberedLabels(n),
    notes: notesOf({ guesses: title && [`Line ${title.number}, ${quoted(title.text)}, is the title.`] }),
    options: {},
    entries(add) {
      let count = 0;
      for (const line of dataLines(text, size)) {
        const fields = line.text.split(separator, n * n + 1);
        for (let field = 0; field < fields.length; field++, count++)
          if (count < n * n) add(Math.floor(count / n), count % n, numeralIn(line, fields, field));
      }
      checkCount(size, n * n, count, 'numbers');
    },
  };
}
