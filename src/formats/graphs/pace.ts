import { notesOf, numberedLabels, type Draft } from '../draft/draft';
import { foreignFormat } from '../bytes/foreignFormats';
import { checkItems } from '../limits';
import { checkCount, dataLines, linesOf } from '../text/lines';

/**
 * The graphs of the PACE 2022 challenge: after "n m 0", line i lists the successors of node i, and is blank if
 * there are none. METIS, which they are modelled on, lists each of its m undirected edges from both ends.
 */
export function readPace(text: string): Draft | undefined {
  const [head] = dataLines(text);
  const [, size, count, flag] = /^(\d+)\s+(\d+)(?:\s+(0{1,3}))?$/.exec(head?.text ?? '') ?? [];
  if (!size) return undefined;
  const [n, arcs] = [Number(size), Number(count)];
  const idOf = (text: string): number => (/^\d+$/.test(text) ? Number(text) : 0);
  function* lists(): Generator<[node: number, successors: number[]], void> {
    let above = head.number;
    for (const line of linesOf(text))
      if (line.number <= head.number) continue;
      else if (line.text.startsWith('%')) above++;
      else yield [line.number - above, line.text.split(/\s+/, n + 1).map(idOf)];
  }

  let found = 0;
  const lengths = new Set<number>();
  for (const [node, successors] of lists()) {
    const sound = successors.every((next) => next >= 1 && next <= n && next !== node);
    if (!sound || node > n || new Set(successors).size < successors.length) return undefined;
    found += successors.length;
    lengths.add(successors.length);
  }
  // Lines of one length could as well be arcs or the rows of a matrix, unless the header and the count agree.
  const ragged = lengths.size > 1;
  if (ragged && found === 2 * arcs)
    throw foreignFormat('an undirected METIS graph', 'Choose a graph whose edges have a direction.');
  if (!flag || found === 0 || (found !== arcs && lengths.size < 3)) return undefined;
  checkCount(head, arcs, found, 'arcs');
  checkItems(n);
  return {
    subject: 'graph',
    labels: numberedLabels(n),
    notes: notesOf({
      guesses: ['After the counts, each line lists the nodes that the arcs of one node go to.'],
    }),
    options: { layout: undefined },
    entries(add) {
      for (const [node, successors] of lists()) for (const next of successors) add(node - 1, next - 1, '1');
    },
  };
}
