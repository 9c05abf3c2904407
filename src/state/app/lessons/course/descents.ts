import { kendallDistance } from '../../../../core/order';
import { count, grouped } from '../../../../core/words';
import type { Facts } from '../facts';
import { defineLesson, lit, say } from '../lesson';
import { greedyEnd } from './blanks';
import { heaviest, lightest, linesOf, timesMoved } from './paths';

const greedySteps = (f: Facts): number => f.end('greedy').steps;
const cautiousEnd = (f: Facts): number => f.end('cautious').score;

function drainedByCautious(f: Facts): number {
  const trace = f.trace('cautious');
  return f.startScore - trace.scoreAt(Math.min(greedySteps(f), trace.length));
}

function winner(f: Facts): string {
  const lead = greedyEnd(f) - cautiousEnd(f);
  return lead === 0
    ? 'Neither: they tie'
    : `${lead > 0 ? 'Cautious' : 'Greedy'}, by ${f.amount(Math.abs(lead))}`;
}

export const descentsLesson = defineLesson({
  id: 'descents',
  title: 'Cautious against greedy',
  summary: 'The smallest gain or the greatest: two ways down from one start.',
  pages: [
    {
      title: 'Two ways to choose',
      view: 'watch',
      data: 'five',
      figure: { kind: 'gains' },
      text: say`A descent keeps making ${lit('moves that gain', { part: 'forward' })}.`,
      question: say`Which would you make?`,
      reveal: {
        answer: say`${lit('Greedy descent', { method: 'greedy' })} takes the greatest gain, ${(f) => f.firstMove('greedy').gain}.
          ${lit('Cautious descent', { method: 'cautious' })} takes the smallest, ${(f) => f.firstMove('cautious').gain}. The idea is that a gentle slope leads to a deeper valley.`,
        figure: { kind: 'gains', marked: ['cautious', 'greedy'] },
      },
    },
    {
      title: 'Step for step',
      view: 'compare',
      params: { clock: 'step', pace: 10 },
      figure: { kind: 'pair' },
      parts: ['transport'],
      plays: greedySteps,
      text: say`Back to the economy, with the same number of steps for both.
        ${lit('Greedy', { method: 'greedy' })} is done after ${(f) => grouped(greedySteps(f))}, and has drained ${(f) => f.startScore - greedyEnd(f)}.
        By then ${lit('cautious', { method: 'cautious' })} has drained ${drainedByCautious}.`,
    },
    {
      title: 'Each at its own speed',
      view: 'compare',
      params: { pace: 8 },
      figure: { kind: 'pair' },
      plays: (f) => Math.round(greedySteps(f) / 2),
      text: say`Now cautious hurries to keep up. We stop both half-way through their steps.`,
      question: say`Which will end lower?`,
      reveal: { answer: say`${winner}.`, plays: true, parts: ['transport'] },
    },
    {
      title: 'The verdict, for this start',
      view: 'compare',
      step: Infinity,
      figure: { kind: 'scores', axis: 'log' },
      text: say`${lit('Greedy', { method: 'greedy' })} reaches ${greedyEnd} in ${(f) => count(greedySteps(f), 'step')}. ${lit('Cautious', { method: 'cautious' })} reaches ${cautiousEnd} in ${(f) => grouped(f.end('cautious').steps)}.
        Their orders disagree on ${(f) => count(kendallDistance(f.end('cautious').order, f.end('greedy').order), 'pair')} of sectors. But one start proves little.`,
    },
    {
      title: 'Every sector’s path',
      view: 'watch',
      params: { method: 'greedy', draw: 'paths' },
      step: Infinity,
      figure: { kind: 'picture' },
      text: say`Each line is one sector’s position through the run. Greedy places ${linesOf('the six heaviest', heaviest)} first.`,
      question: say`When does cautious place them?`,
      reveal: {
        answer: say`Last. It moves them only ${timesMoved('cautious', heaviest)} times each, and ${linesOf('the six lightest', lightest)} ${timesMoved('cautious', lightest)} times.`,
        params: { method: 'cautious' },
      },
    },
  ],
});
