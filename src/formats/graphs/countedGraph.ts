import { notesOf, offering, type Draft } from '../draft/draft';
import { checkItems } from '../limits';
import { dataLines, numeralIn, type Line } from '../text/lines';
import { counted } from '../text/phrases';
import type { ReadOptions } from '../reading';
import { span } from '../text/sampling';

const fieldsOf = ({ text }: Line): string[] => text.split(/[\s,]+/, 4);

/** The numbers that open the text: "n", "n m", "n n m", or n and m on a line each. */
function countsOf(text: string): { n: number; arcs?: number; last: Line } | undefined {
  const [first, second] = dataLines(text);
  if (!second || !/^\d{1,12}([\s,]+\d{1,12}){0,2}$/.test(first.text)) return undefined;
  const [n, ...rest] = fieldsOf(first).map(Number);
  if (rest.length === 0 && /^\d+$/.test(second.text)) return { n, arcs: Number(second.text), last: second };
  return rest.length < 2 || rest[0] === n ? { n, arcs: rest.at(-1), last: first } : undefined;
}

/** The usual input of graph programs: the counts, and then one arc a line between nodes numbered from 0 or 1. */
export function readCountedGraph(text: string, { weighted = true }: ReadOptions): Draft | undefined {
  const counts = countsOf(text);
  if (!counts) return undefined;
  const { n, arcs, last } = counts;
  let [found, numbers, lowest, highest, width] = [0, 0, Infinity, 0, 0];
  for (const line of dataLines(text, last)) {
    const fields = fieldsOf(line);
    width ||= fields.length;
    if (fields.length !== width || width > 3 || !/^\d+[\s,]+\d+([\s,]|$)/.test(line.text)) return undefined;
    const ends = [Number(fields[0]), Number(fields[1])];
    [lowest, highest] = [Math.min(lowest, ...ends), Math.max(highest, ...ends)];
    numbers += width;
    if (highest > n || ++found > (arcs ?? Infinity)) return undefined;
  }
  const first = Math.min(lowest, 1);
  const [size, headWidth] = [parseInt(last.text), fieldsOf(last).length];
  // A matrix has n² numbers, and a zero among them.
  const square = numbers === size * size && (headWidth === 1 || lowest === 0);
  const firstArc = headWidth === width && found < 3;
  if (square || firstArc || found === 0 || found !== (arcs ?? found) || highest - first >= n)
    return undefined;
  // With no count of arcs to go by, this is a matrix that was cut short.
  if (arcs === undefined && n === width) return undefined;
  checkItems(n);
  const guess = `The file opens with its counts: ${counted(n, 'node')}, numbered from ${first}, and then ${counted(found, 'arc')}.`;
  const doubt = offering(
    `Ambiguous: line ${last.number} could also be an arc. If it is, read the file as edges.`,
    { name: 'a list of edges', options: { layout: 'edges' } },
  );
  return {
    subject: weighted && width > 2 ? 'plain' : 'graph',
    labels: span(first, first + n).map(String),
    notes: notesOf({ guesses: [guess] }, headWidth === width && found <= n && doubt),
    options: { layout: undefined, ...(width > 2 && { weighted }) },
    entries(add) {
      for (const line of dataLines(text, last)) {
        const fields = fieldsOf(line);
        const [from, to] = fields.map((id) => Number(id) - first);
        add(from, to, weighted && width > 2 ? numeralIn(line, fields, 2) : '1');
      }
    },
  };
}
