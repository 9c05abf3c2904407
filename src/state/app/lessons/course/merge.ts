import { count, grouped } from '../../../../core/words';
import type { PageOutline } from '../../../link/outline';
import type { Facts } from '../facts';
import { defineLesson, lit, say } from '../lesson';
import { roughly } from '../bruteForce';
import { greedyEnd } from './blanks';

const sizes = ({ merge: { grid } }: Facts): number[] => [grid.first.length, grid.second.length];

/** The ways to choose the places of the first list among those of both. */
function merges(f: Facts): string {
  const [a, b] = sizes(f);
  let ways = 1n;
  for (let i = 1; i <= a; i++) ways = (ways * BigInt(b + i)) / BigInt(i);
  return roughly(ways);
}

const corners = (f: Facts): string => count((sizes(f)[0] + 1) * (sizes(f)[1] + 1), 'corner');

const byHand: PageOutline['params'] = { lab: 'merge', split: 'hand', first: [0, 3], before: true };

export const mergeLesson = defineLesson({
  id: 'merge',
  title: 'Why merging is easy',
  summary: 'Knuth asked whether the best merge of two orders is hard to find. It is a shortest path.',
  pages: [
    {
      title: 'A merge is a path',
      view: 'lab',
      data: 'five',
      params: byHand,
      figure: { kind: 'merge', writes: 'names' },
      text: say`Split an order into two lists, and merge them again without reordering either.
        From the top left, a step down takes the next row, and a step right the next column. Each of the ${merges} merges is ${lit('one such path', { line: 'old path' })}.`,
    },
    {
      title: 'Each step has a fixed length',
      view: 'lab',
      data: 'five',
      params: byHand,
      figure: { kind: 'merge', writes: 'lengths' },
      text: say`What a row costs against the other list depends only on where its step down is.`,
      question: say`Which path is shortest?`,
      reveal: {
        answer: say`${lit('This one', { line: 'shortest path' })}, of length ${({ merge: { grid } }) => grid.best.score - grid.within}. It is the best merge.`,
        params: { before: false },
      },
    },
    {
      title: 'Many merges, few corners',
      view: 'lab',
      params: { lab: 'merge' },
      figure: { kind: 'merge', writes: 'nothing' },
      text: say`Lists of ${(f) =>
        sizes(f)
          .map((size) => grouped(size))
          .join(' and ')} sectors have ${merges} merges, but their grid has only ${corners}.
        ${lit('The shortest path', { line: 'shortest path' })} to a corner comes from above or from the left, so one comparison settles each. Ordering is NP-hard, yet merging is easy.`,
    },
    {
      title: 'A way out of a local minimum',
      view: 'lab',
      params: { lab: 'merge', descend: true, split: 'random', merges: 2999 },
      figure: { kind: 'merges' },
      parts: ['remerge'],
      text: say`Greedy stopped at ${greedyEnd}. Split that order at random and merge it, again and again.
        The old order is one of the paths, so the score cannot rise. After ${(f) => count(f.merge.chain.scores.length, 'merge')} it is ${(f) => f.merge.grid.best.score}.`,
    },
  ],
});
