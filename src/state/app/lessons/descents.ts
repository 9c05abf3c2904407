import { kendallDistance } from '../../../core/order';
import { count, grouped } from '../../../core/words';
import type { Lesson } from './lesson';

export const descentsLesson: Lesson = {
  id: 'descents',
  title: 'Cautious against greedy',
  summary: 'The smallest gain or the greatest: two ways down from one start.',
  pages: [
    {
      title: 'Two ways to choose',
      view: 'watch',
      params: { panel: 'why' },
      text: (facts) =>
        `From this start, ${count(facts.improvingAtStart, 'move')} would lower the score. Greedy descent takes the greatest gain, ${facts.amount(facts.firstMove('greedy').gain)}. Cautious descent takes the smallest, ${facts.amount(facts.firstMove('cautious').gain)}, in the hope that a gentle slope leads to a deeper valley.`,
    },
    {
      title: 'Step for step',
      view: 'compare',
      params: { clock: 'step', pace: 10 },
      motion: 'play',
      text(facts) {
        const { steps } = facts.end('greedy');
        const { trace } = facts.run('cautious');
        const drained = facts.startScore - trace.scoreAt(Math.min(steps, trace.length));
        return `Give both the same number of steps. Greedy is finished after ${grouped(steps)}, and has drained ${facts.amount(facts.startScore - facts.end('greedy').score)}. By then cautious has drained ${facts.amount(drained)}.`;
      },
    },
    {
      title: 'Each at its own speed',
      view: 'compare',
      motion: 'play',
      text: (facts) =>
        `Now both cover the same share of their run in the same time: ${count(facts.end('cautious').steps, 'step')} against ${grouped(facts.end('greedy').steps)}. Watch the orange drain from both, and guess which will end lower.`,
    },
    {
      title: 'The verdict, for this start',
      view: 'compare',
      step: Infinity,
      text: (facts) =>
        `${facts.verdict} Their final orders disagree on ${count(kendallDistance(facts.end('cautious').order, facts.end('greedy').order), 'pair')} of sectors. One start proves little, though. The next lesson tries many.`,
    },
  ],
};
