import { MAX_COLUMNS } from '../limits';
import { isComment } from '../text/lines';
import { FEWEST, shareOf } from '../text/sampling';
import { kindOf } from './grid';
import { holdsTypedMatches, matchIn } from './typedMatches';

/** A way to split lines fits if this share of them come out equally wide. */
const EVEN = 0.6;
/** The last few of the first lines are judged, since titles come before them. */
const SAMPLE = { first: 50, last: 10 };

export function wordsOf(line: string): string[] {
  // A comment stays whole, except one like "# FromNodeId<tab>ToNodeId", which names the columns.
  if (/^[#%]+(\s|$)/.test(line)) return line.split('\t', MAX_COLUMNS);
  const words: string[] = [];
  for (const [word, inQuotes] of line.matchAll(/"([^"]*)"(?!\S)|\S+/g))
    if (words.push(inQuotes ?? word) > MAX_COLUMNS) break;
  return words;
}

const alignedCells = (line: string): string[] => line.trim().split(/\s{2,}/, MAX_COLUMNS + 1);

/** The words that open a line as one label, and then its figures. */
function labelAndFigures(line: string): string[] {
  const words = wordsOf(line);
  const end = words.findLastIndex((word) => kindOf(word) === 'text') + 1;
  return end < 2 || end === words.length ? words : [words.slice(0, end).join(' '), ...words.slice(end)];
}

/** How to split lines at spaces, when labels may have spaces too. */
export function splitterFor(sample: string): (line: string) => string[] {
  if (holdsTypedMatches(sample)) return (line) => matchIn(line) ?? [line.trim()];
  const lines = sample
    .split('\n', SAMPLE.first)
    .filter((line) => line.trim() && !isComment(line))
    .slice(-SAMPLE.last);
  const splitsEvenly = (split: (line: string) => string[], least: number): boolean => {
    const widths = lines.map((line) => split(line).length);
    return widths.some((usual) => usual >= least && shareOf(widths, (width) => width === usual) > EVEN);
  };
  const spaced = lines.some((line) => /\p{L} \p{L}/u.test(line) && !line.includes('"'));
  const cramped = lines.some((line) => /\d -?\d/.test(line));
  if (spaced && !cramped && splitsEvenly(alignedCells, FEWEST))
    return (line) =>
      /^\s{2}/.test(line) && !/^\s{2}/.test(lines[lines.length - 1])
        ? ['', ...alignedCells(line)]
        : alignedCells(line);
  const labelled = lines.filter((line) => labelAndFigures(line).length > FEWEST);
  const uneven =
    new Set(labelled.map((line) => wordsOf(line).length - labelAndFigures(line).length)).size > 1;
  return spaced && uneven && splitsEvenly(labelAndFigures, 1 + FEWEST) ? labelAndFigures : wordsOf;
}
