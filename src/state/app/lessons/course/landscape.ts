import { factorial, startsApart, type Basin } from '../../../../core/landscape';
import type { StepMethodId } from '../../../../core/methods';
import { count, grouped, percent } from '../../../../core/words';
import type { Facts } from '../facts';
import { defineLesson, lit, say } from '../lesson';
import { starts } from './blanks';

const trades = { view: 'compare', data: 'five', params: { part: 'landscape' } } as const;

const orders = (f: Facts): string => grouped(factorial(f.n));
const basins = (f: Facts, method: StepMethodId = 'cautious'): readonly Basin[] => f.landscape(method).basins;
const deepestShare = (f: Facts, method: StepMethodId): string =>
  percent(basins(f, method)[0].starts / factorial(f.n));

function price(f: Facts): string {
  const [cautious, greedy] = [f.repetitions.steps.cautious, f.repetitions.steps.greedy].map((steps) =>
    steps.reduce((sum, more) => sum + more),
  );
  return count(Math.round(cautious / Math.max(1, greedy)), 'time');
}

const verdict = (f: Facts): string =>
  ({ cautious: 'Here it holds', greedy: 'Here it fails', none: 'A coin could have done that' })[
    f.clearWinner('cautious', 'greedy') ?? 'none'
  ];

export const landscapeLesson = defineLesson({
  id: 'landscape',
  title: 'The landscape',
  summary: 'Every order at once: valleys, basins, and the idea behind cautious descent.',
  pages: [
    {
      title: 'Every order is a dot',
      ...trades,
      figure: { kind: 'landscape', detail: 'orders' },
      text: say`Five trades have only ${orders} orders, so we can draw them all.
        The height of a dot is its score. We want the lowest, but a descent sees only what is one move away.`,
    },
    {
      title: 'Every move is a line',
      ...trades,
      figure: { kind: 'landscape', detail: 'moves' },
      parts: ['transport'],
      plays: true,
      text: say`Join each order to the one that cautious descent moves to. The lines run together like rivers.
        They end in two valleys, the local minima: one at ${lit((f) => basins(f)[0].score, { basin: 0 })}, and one at ${lit((f) => basins(f)[1].score, { basin: 1 })}.`,
    },
    {
      title: 'Basins',
      ...trades,
      figure: { kind: 'landscape', detail: 'moves' },
      text: say`The starts that drain into a valley are its basin.`,
      question: say`Does ${lit('the deeper valley', { basin: 0 })} have the larger basin?`,
      reveal: {
        answer: say`No. Cautious takes ${lit((f) => count(basins(f)[0].starts, 'start'), { basin: 0 })} there, and ${lit((f) => grouped(basins(f)[1].starts), { basin: 1 })} to the shallow one.`,
        figure: { kind: 'landscape', detail: 'basins' },
      },
    },
    {
      title: 'Same valleys, other rivers',
      ...trades,
      figure: { kind: 'landscape', detail: 'basins', both: true },
      text: say`Greedy drops straight down. It stops in the same valleys, but its basins differ.
        From ${lit((f) => count(startsApart(f.landscape('cautious'), f.landscape('greedy')).length, 'start'), { basin: 'apart' })} the two methods end apart.`,
    },
    {
      title: 'More items, more valleys',
      ...trades,
      data: 'lunch',
      figure: { kind: 'landscape', detail: 'basins', both: true },
      text: say`Seven lunches have ${orders} orders and ${(f) => count(basins(f).length, 'valley')}.
        Cautious finds ${lit('the deepest', { basin: 0 })} from ${(f) => deepestShare(f, 'cautious')} of them, and greedy from ${(f) => deepestShare(f, 'greedy')}.`,
    },
    {
      title: 'The idea behind the method',
      view: 'compare',
      params: { r: 100 },
      figure: { kind: 'restarts', chart: 'wins', until: 1 },
      text: say`The idea behind cautious descent is that small steps find deeper valleys. A dot is one start on the economy.`,
      question: say`Over ${starts} starts, does it hold?`,
      reveal: {
        answer: say`${lit('Cautious', { method: 'cautious' })} wins ${(f) => grouped(f.tally('cautious').wins)}, and ${lit('greedy', { method: 'greedy' })} ${(f) => grouped(f.tally('greedy').wins)}. ${verdict}. Cautious takes ${price} as many steps.`,
        figure: { kind: 'restarts', chart: 'wins' },
      },
    },
  ],
});
