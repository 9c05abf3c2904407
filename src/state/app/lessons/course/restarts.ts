import { count, grouped } from '../../../../core/words';
import type { Facts } from '../facts';
import { defineLesson, lit, say } from '../lesson';
import { allMoves, greedyEnd, starts } from './blanks';

const scoreOfStart = (f: Facts, repetition: number): number => f.repetitions.scores.greedy[repetition - 1];
const best = (f: Facts): { score: number; repetition: number } => f.need(f.tally('greedy').best);

/** How many starts the class sees before it is asked about the rest. */
const FIRST_FEW = 10;

export const restartsLesson = defineLesson({
  id: 'restarts',
  title: 'Local minima and restarts',
  summary: 'Descent stops where no single move helps. Other starts stop elsewhere.',
  pages: [
    {
      title: 'No move left',
      view: 'watch',
      params: { method: 'greedy' },
      step: Infinity,
      figure: { kind: 'gains' },
      text: say`Where greedy stops, the map of moves has no blue left. None of the ${allMoves} gains: this is a local minimum.`,
      question: say`Must it be the best order?`,
      reveal: { answer: say`No. Several moves together may still gain, although the first one loses.` },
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
      params: { method: 'greedy', r: 300 },
      figure: { kind: 'restarts', chart: 'best', until: FIRST_FEW },
      text: say`Greedy is cheap, so restart it and keep the best.`,
      question: say`Are ${() => grouped(FIRST_FEW)} starts enough?`,
      reveal: {
        answer: say`Of ${starts}, the best is number ${(f) => grouped(best(f).repetition)}. New bests grow rarer, but restarts can never tell us that there will be no more.`,
        figure: { kind: 'restarts', chart: 'best' },
      },
    },
  ],
});
