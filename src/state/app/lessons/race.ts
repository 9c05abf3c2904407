import { count, excess, grouped } from '../../../core/words';
import type { Standing } from '../../../search/standings';
import type { Facts } from './facts';
import type { Lesson, Page } from './lesson';

const racing = (mems: number): Page['params'] => ({ lab: 'race', race: true, prove: true, mems });

/** Completes "… ends". */
function distance(facts: Facts, { median }: Standing): string {
  const { target, proved } = facts.race;
  const base = facts.need(target);
  return `${median > base ? `${excess(facts.table, Math.ceil(median), base)} above` : 'at'} the ${proved ? 'optimum' : 'best known'}`;
}

const distanceOf = (facts: Facts, id: string): string =>
  distance(facts, facts.need(facts.finishers.find(({ method }) => method === id)));

const leader = (facts: Facts): string =>
  `${facts.finishers[0].name} leads, and ends ${distance(facts, facts.finishers[0])}`;

const budget = (facts: Facts): string => count(facts.race.race.budget, 'mem');

export const raceLesson: Lesson = {
  id: 'race',
  title: 'Which heuristic wins?',
  summary: 'Knuth’s open question: give each method the same work, and see who gets lowest.',
  pages: [
    {
      title: 'Count work, not time',
      view: 'lab',
      params: racing(1e5),
      text: (facts) =>
        `A mem is one read or write of memory, and unlike a second it is the same on every machine. Each trial here gets ${budget(facts)}, enough to read the matrix ${count(Math.round(facts.race.race.budget / facts.table.matrix.n ** 2), 'time')}. ${leader(facts)}. Greedy descent, which weighs every move to make one, ends ${distanceOf(facts, 'greedy')}.`,
    },
    {
      title: 'More work, another ranking',
      view: 'lab',
      params: racing(1e7),
      text: (facts) =>
        `With ${budget(facts)} the curves cross: a quick starter need not finish well. ${leader(facts)}. Annealing, which wanders uphill until its budget is nearly gone, ends ${distanceOf(facts, 'annealing')}. Cautious descent, with its tiny steps, ends ${distanceOf(facts, 'cautious')}.`,
    },
    {
      title: 'The width of stratified greed',
      view: 'lab',
      params: { ...racing(1e7), width: 100 },
      text(facts) {
        const { width } = facts.state.params;
        return `Stratified greed inserts the sectors one at a time, and keeps the best ${width ? grouped(width) : 'few'} orders of each length. It has nothing to show until a pass ends, and then it drops at once. Here it ends ${distanceOf(facts, 'stratified')}. Try a width of 1, and of 1,000: a wider pass finds better orders, but fewer passes fit.`;
      },
    },
    {
      title: 'Who finds the optimum?',
      view: 'lab',
      params: racing(1e8),
      text(facts) {
        const hitters = facts.finishers.flatMap(({ name, hits, trials }) =>
          hits ? `${name.toLowerCase()} in ${hits} of ${trials}` : [],
        );
        return `One trial can be lucky, so count the hits. With ${budget(facts)}, the best score is reached by ${new Intl.ListFormat('en-GB').format(hitters) || 'no trial'}. None of them can tell when it has arrived: that takes a proof. Another table may have another winner.`;
      },
    },
  ],
};
