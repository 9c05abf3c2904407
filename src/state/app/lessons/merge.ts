import { count, grouped } from '../../../core/words';
import type { Facts } from './facts';
import type { Lesson, Page } from './lesson';

function sizes({ merge: { grid } }: Facts): [a: number, b: number] {
  return [grid.first.length, grid.second.length];
}

/** The ways to choose the places of the first list among those of both. */
function merges(facts: Facts): string {
  const [a, b] = sizes(facts);
  let ways = 1n;
  for (let i = 1; i <= a; i++) ways = (ways * BigInt(b + i)) / BigInt(i);
  return `${ways.toLocaleString('en-US')} merges`;
}

const byHand: Page['params'] = { lab: 'merge', split: 'hand', first: [0, 3] };

export const mergeLesson: Lesson = {
  id: 'merge',
  title: 'Why merging is easy',
  summary: 'Knuth asked whether the best merge of two orders is hard to find. It is a shortest path.',
  pages: [
    {
      title: 'A merge is a path',
      view: 'lab',
      data: 'five',
      params: { ...byHand, before: true },
      text: (facts) =>
        `Split an order into two lists, one down the side of a grid and one across, and keep the order within each. To merge them, start at the top left: a step down takes the next of the first list, and a step right the next of the second. Each of the ${merges(facts)} is one such path.`,
    },
    {
      title: 'Each step has a fixed length',
      view: 'lab',
      data: 'five',
      params: byHand,
      text(facts) {
        const { best, within } = facts.merge.grid;
        return `What a trade costs against the other list depends only on how many of that list precede it: on where its step down is. So the best merge is the shortest path. Its marked steps add up to ${facts.amount(best.score - within)}, and ${facts.amount(within)} more runs backward within the lists, in any merge.`;
      },
    },
    {
      title: 'Many merges, few corners',
      view: 'lab',
      params: { lab: 'merge' },
      text(facts) {
        const [a, b] = sizes(facts);
        return `Lists of ${grouped(a)} and ${grouped(b)} sectors have ${merges(facts)}, but their grid has only ${count((a + 1) * (b + 1), 'corner')}. The shortest way to a corner comes from above or from the left, so one comparison settles each. Ordering is NP-hard, yet merging takes time in proportion to the grid.`;
      },
    },
    {
      title: 'A way out of a local minimum',
      view: 'lab',
      params: { lab: 'merge', descend: true, split: 'random', skip: true },
      text(facts) {
        const { chain, grid } = facts.merge;
        const { score } = facts.end('greedy');
        return `Greedy descent stopped at ${facts.amount(score)}. Split that order at random and merge it again. The old order is one of the paths, so the score cannot rise, and a merge can move many sectors at once. After ${count(chain.scores.length, 'merge')} it stands at ${facts.amount(grid.best.score)}. Repeat it, and see how low it goes.`;
      },
    },
  ],
};
