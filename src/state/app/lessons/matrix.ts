import type { Item } from '../../../core/matrix';
import { offDiagonalTotal } from '../../../core/matrix';
import { countItems, percent } from '../../../core/words';
import type { Facts } from './facts';
import type { Lesson } from './lesson';

const largestSale = (facts: Facts): [Item, Item] => facts.topPair((a, b) => facts.flow(a, b));

/** The mean share of output that goes to end users, over some of the sectors. */
function meanEndUse({ table }: Facts, items: Int32Array): string {
  return percent(items.reduce((sum, item) => sum + (table.sectors?.[item].endUse ?? 0), 0) / items.length);
}

export const matrixLesson: Lesson = {
  id: 'matrix',
  title: 'A matrix as an economy',
  summary: 'What a cell says, and why the diagonal parts forward from backward.',
  pages: [
    {
      title: 'Who sells to whom',
      view: 'watch',
      params: { n: 6, t: 3, method: 'greedy' },
      pairs: (facts) => [largestSale(facts)],
      text(facts) {
        const [a, b] = largestSale(facts);
        const { labels } = facts.table;
        return `Here the economy is cut into ${countItems(facts.table, labels.length)}. A row lists what a sector sells, and a column what it buys. The two outlined cells say that “${labels[a]}” sells ${facts.amount(facts.flow(a, b))} to “${labels[b]}”, and buys ${facts.amount(facts.flow(b, a))} back.`;
      },
    },
    {
      title: 'The diagonal parts forward from backward',
      view: 'watch',
      params: { n: 6, t: 3, method: 'greedy' },
      text: (facts) =>
        `Rows and columns stand in the same order. A blue cell, above the diagonal, is a sale to a sector later in that order. An orange one, below it, runs backward. The orange cells add up to the order’s score: ${facts.amount(facts.startScore)}. The diagonal, a sector’s sales to itself, never counts.`,
    },
    {
      title: 'Another order, another score',
      view: 'watch',
      params: { n: 6, t: 3, method: 'greedy' },
      motion: 'play',
      text: (facts) =>
        `No sale changes when the sectors are reordered, but cells cross the diagonal. Moving suppliers ahead of their customers brings the score from ${facts.amount(facts.startScore)} down to ${facts.amount(facts.end('greedy').score)}. To find the order with the least score is the linear ordering problem.`,
    },
    {
      title: 'The whole economy',
      view: 'watch',
      params: { method: 'greedy' },
      text: (facts) =>
        `These are all ${countItems(facts.table, facts.table.matrix.n)}, in a random order. ${percent(facts.startScore / offDiagonalTotal(facts.table.matrix))} of the trade between them runs backward. There are far too many orders to try them all, so we improve this one a move at a time.`,
    },
    {
      title: 'A supply chain appears',
      view: 'watch',
      params: { method: 'greedy' },
      step: Infinity,
      text(facts) {
        const { order, score } = facts.end('greedy');
        const quarter = Math.ceil(order.length / 4);
        return `Now only ${percent(score / offDiagonalTotal(facts.table.matrix))} runs backward. The grey bars show how much of each sector’s output goes to end users: on average ${meanEndUse(facts, order.slice(0, quarter))} in the first quarter of the order, and ${meanEndUse(facts, order.slice(-quarter))} in the last. The method never saw those bars.`;
      },
    },
  ],
};
