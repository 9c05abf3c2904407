import { count, grouped } from '../../../../core/words';
import type { Facts } from '../facts';
import { defineLesson, lit, say } from '../lesson';
import { allMoves, greedyEnd, starts } from './blanks';

const scoreOfStart = (f: Facts, repetition: number): number => f.repetitions.scores.greedy[repetition - 1];
const best = (f: Facts): { score: number; repetition: number } => f.need(f.tally('greedy').best);

export const restartsLesson = defineLesson({
  id: 'restarts',
  title: 'Local minima and restarts',
  summary: 'Descent stops where no single move helps. Other starts stop elsewhere.',
  pages: [
    {
      title: 'No move left',
      view: 'watch',
      params: { method: 'greedy', pace: 15 },
      figure: { kind: 'gains' },
      parts: ['score', 'transport'],
      plays: true,
      text: say`This is the map of the economy’s ${allMoves} moves. As greedy descends, the blue runs out. Where no move gains, the order is a local minimum.`,
      question: say`Must that be the best order?`,
      reveal: {
        answer: say`No. Several moves together may still gain, although the first one does not.`,
        step: Infinity,
        plays: false,
      },
    },
    {
      title: 'Another start, another end',
      view: 'watch',
      params: { method: 'greedy', r: 10 },
      step: Infinity,
      figure: { kind: 'picture' },
      parts: ['score'],
      text: say`Here is that local minimum. Now shuffle the sectors, and descend again.`,
      question: say`Will we end in the same order?`,
      reveal: {
        answer: say`This one scores ${greedyEnd}, against ${(f) => scoreOfStart(f, 1)}. And ${starts} starts end at ${(f) => count(f.tally('greedy').distinct, 'different score')}.`,
        params: { run: 2 },
      },
    },
    {
      title: 'A landscape of valleys',
      view: 'compare',
      params: { r: 100 },
      figure: { kind: 'restarts', chart: 'spread' },
      text: say`From the same ${starts} starts, ${lit('cautious', { method: 'cautious' })} ends at ${(f) => count(f.tally('cautious').distinct, 'different score')}, and ${lit('greedy', { method: 'greedy' })} at ${(f) => grouped(f.tally('greedy').distinct)}.
        Each is the floor of a valley. Few starts find the deepest.`,
    },
    {
      title: 'Keep the best of many',
      view: 'watch',
      params: { method: 'greedy', r: 10 },
      figure: { kind: 'restarts', chart: 'best' },
      text: say`Greedy is cheap, so restart it. The line is the best so far.`,
      question: say`Will more starts beat these?`,
      reveal: {
        answer: say`Of ${starts}, the best is number ${(f) => grouped(best(f).repetition)}. New bests grow rarer, but restarts can never tell us that there will be no more.`,
        params: { r: 300 },
      },
    },
  ],
});
