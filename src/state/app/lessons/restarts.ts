import { count, grouped } from '../../../core/words';
import type { Lesson } from './lesson';

export const restartsLesson: Lesson = {
  id: 'restarts',
  title: 'Local minima and restarts',
  summary: 'Descent stops where no single move helps. Other starts stop elsewhere.',
  pages: [
    {
      title: 'No move left',
      view: 'watch',
      params: { method: 'greedy', panel: 'why' },
      step: Infinity,
      text: (facts) =>
        `After ${count(facts.end('greedy').steps, 'step')} the map of moves has no blue left: none of the ${grouped((facts.table.matrix.n - 1) ** 2)} gains anything. This order, at ${facts.amount(facts.end('greedy').score)}, is a local minimum. That does not make it the best, since several moves together may still gain.`,
    },
    {
      title: 'Another start, another end',
      view: 'watch',
      params: { method: 'greedy', r: 10, run: 2, panel: 'runs' },
      step: Infinity,
      text(facts) {
        const { finished, distinct, best } = facts.tally('greedy');
        return `Run the same method from ${grouped(finished)} random starts, and it stops at ${count(distinct, 'different score')}. The lowest is ${facts.amount(facts.need(best).score)}. Pick any repetition in the list to replay it.`;
      },
    },
    {
      title: 'A landscape of valleys',
      view: 'compare',
      params: { r: 100 },
      text(facts) {
        const [cautious, greedy] = [facts.tally('cautious'), facts.tally('greedy')];
        return `Both methods now run from the same ${grouped(greedy.finished)} starts. Cautious ends lower from ${grouped(cautious.wins)} of them, and greedy from ${grouped(greedy.wins)}. Their medians are ${facts.amount(facts.need(cautious.median))} and ${facts.amount(facts.need(greedy.median))}. Click a dot to replay its run.`;
      },
    },
    {
      title: 'Keep the best of many',
      view: 'compare',
      params: { r: 300 },
      text(facts) {
        const { score, repetition } = facts.need(facts.tally('greedy').best);
        const price = Math.round(facts.end('cautious').steps / Math.max(1, facts.end('greedy').steps));
        return `The first cautious run costs as many steps as ${count(price, 'greedy run')}. Keeping the best so far, greedy reaches ${facts.amount(score)} at repetition ${grouped(repetition)}. New bests grow rarer, but restarts can never tell us that there will be no more.`;
      },
    },
  ],
};
