import { count, excess, grouped } from '../../../../core/words';
import type { MethodId } from '../../../../search/methods';
import type { PageOutline } from '../../../link/outline';
import type { Facts } from '../facts';
import { defineLesson, lit, say } from '../lesson';

const racing = (mems: number): PageOutline['params'] => ({ lab: 'race', race: true, prove: true, mems });

/** Completes "… ends". */
function distanceOf(f: Facts, id: MethodId): string {
  const { median } = f.need(f.finishers.find(({ method }) => method === id));
  const base = f.need(f.race.target);
  const where = median > base ? `${excess(f.table, Math.ceil(median), base)} above` : 'at';
  return `${where} the ${f.race.proved ? 'optimum' : 'best known'}`;
}

const leader = lit(
  (f) => f.finishers[0].name,
  (f) => ({ method: f.finishers[0].method }),
);
const budget = ({ state: { params } }: Facts): string =>
  params.mems === 'auto' ? 'the same number of mems' : count(params.mems, 'mem');

export const raceLesson = defineLesson({
  id: 'race',
  title: 'Which heuristic wins?',
  summary: 'Knuth’s open question: give each method the same work, and see who gets lowest.',
  pages: [
    {
      title: 'Count work, not time',
      view: 'lab',
      params: racing(1e5),
      figure: { kind: 'race' },
      text: say`A mem is one read or write of memory, the same on every machine.
        Each method gets ${budget}. ${leader} leads. ${lit('Greedy', { method: 'greedy' })} lags, as it weighs every move to make one.`,
    },
    {
      title: 'More work, another ranking',
      view: 'lab',
      params: racing(1e5),
      figure: { kind: 'race' },
      text: say`Now allow a hundred times the work.`,
      question: say`Will the ranking hold?`,
      reveal: {
        answer: say`The curves cross: a quick starter, like ${lit('stratified greed', { method: 'stratified' })}, need not finish well. ${leader} wins.`,
        params: racing(1e7),
      },
    },
    {
      title: 'The width of stratified greed',
      view: 'lab',
      params: { ...racing(1e7), width: 100 },
      figure: { kind: 'race' },
      light: { method: 'stratified' },
      text: say`It inserts the sectors one by one, and keeps the best ${({ state: { params } }) => (params.width ? grouped(params.width) : 'few')} orders of each length. Here it ends ${(f) => distanceOf(f, 'stratified')}.`,
    },
    {
      title: 'Who finds the optimum?',
      view: 'lab',
      params: racing(3e7),
      figure: { kind: 'hits', hidden: true },
      text: say`One trial can be lucky, so run several, with ${budget} each.`,
      question: say`Which methods hit the optimum?`,
      reveal: {
        answer: say`No method beats ${leader}. But none can tell when it has arrived: that takes a proof.`,
        figure: { kind: 'hits' },
      },
    },
  ],
});
