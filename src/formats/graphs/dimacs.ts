import { notesOf, numberedLabels, UNWEIGHTED, type Draft } from '../draft/draft';
import { checkItems } from '../limits';
import { checkCount, itemIn, linesOf, numeralIn, refuseLine, type Line } from '../text/lines';
import { quoted } from '../text/phrases';
import type { ReadOptions } from '../reading';

const isComment = ({ text }: Line): boolean => /^(c(\s|$)|[#%])/.test(text);

function problemLine(text: string): Line | undefined {
  for (const line of linesOf(text))
    if (!isComment(line)) return /^p\s+\S+\s+\d+\s+\d+$/.test(line.text) ? line : undefined;
  return undefined;
}

/** "p name n m", and then m lines "a from to weight". */
export function readDimacs(text: string, { weighted = true }: ReadOptions): Draft | undefined {
  const problem = problemLine(text);
  if (!problem) return undefined;
  const [n, arcs] = problem.text.split(/\s+/).slice(2).map(Number);
  checkItems(n);
  const notes = notesOf();
  const costed = /^p\s+min\s/.test(problem.text) && /^a([ \t]+\S+){5}/m.test(text);
  if (weighted && costed)
    notes.notices.push(
      'Each arc of this minimum-cost flow problem has a lower bound, a capacity and a cost. The capacity is taken as the weight.',
    );
  else if (weighted && /^a([ \t]+\S+){4}/m.test(text))
    notes.notices.push('Arcs carry more than one number. The first is taken as the weight.');
  if (notes.notices.length > 0) notes.choices.push(UNWEIGHTED);
  if (/^e\s/m.test(text))
    notes.notices.push('Each "e" edge is read as an arc from its first node to its second.');
  if (/^n\s/m.test(text)) notes.leftOut.push('The "n" lines, which describe nodes.');
  return {
    subject: 'graph',
    labels: numberedLabels(n),
    notes,
    options: { weighted },
    entries(add) {
      let count = 0;
      for (const line of linesOf(text)) {
        if (line.number <= problem.number || isComment(line)) continue;
        // Some contests leave out the letter.
        const fields = (/^\d/.test(line.text) ? `a ${line.text}` : line.text).split(/\s+/, 5);
        if (fields[0] === 'n') continue;
        if (fields[0] !== 'a' && fields[0] !== 'e')
          refuseLine(line, `expected an arc, as "a from to weight", but found ${quoted(line.text)}`);
        const weight = weighted && fields.length > 3 ? numeralIn(line, fields, costed ? 4 : 3) : '1';
        add(itemIn(line, fields[1], n), itemIn(line, fields[2], n), weight);
        count++;
      }
      checkCount(problem, arcs, count, 'arcs');
    },
  };
}
