import { offDiagonalTotal } from '../../../../core/matrix';
import type { Order } from '../../../../core/order';
import { percent } from '../../../../core/words';
import type { Facts, Flow } from '../facts';
import { defineLesson, lit, say } from '../lesson';
import { greedyEnd, items, reversed, startScore } from './blanks';

const trades = { view: 'watch', data: 'five', params: { method: 'greedy', t: 2, pace: 0.5 } } as const;
const economy = { view: 'watch', params: { method: 'greedy' } } as const;

const sale = (f: Facts): Flow => f.topFlow((a, b) => f.flow(a, b));
const seller = (f: Facts): string => f.label(sale(f)[0]);
const share = (f: Facts, score: number): string => percent(score / offDiagonalTotal(f.table.matrix));

const firstQuarter = (f: Facts): Order => f.end('greedy').order.subarray(0, Math.ceil(f.n / 4));
const lastQuarter = (f: Facts): Order => f.end('greedy').order.subarray(-Math.ceil(f.n / 4));

/** The mean share of output that goes to end users, over some of the sectors. */
const endUse = ({ table }: Facts, sectors: Order): string =>
  percent(sectors.reduce((sum, item) => sum + (table.sectors?.[item].endUse ?? 0), 0) / sectors.length);

export const matrixLesson = defineLesson({
  id: 'matrix',
  title: 'A matrix as an economy',
  summary: 'What a cell says, and why the diagonal parts forward from backward.',
  pages: [
    {
      title: 'Who sells to whom',
      ...trades,
      figure: { kind: 'picture', colourless: true },
      text: say`Five trades sell to one another.
        ${lit(say`The ${seller}’s row`, (f) => ({ rows: [sale(f)[0]] }))} lists what it sells, and ${lit('its column', (f) => ({ columns: [sale(f)[0]] }))} what it buys.
        It ${lit(say`sells ${(f) => f.flow(...sale(f))} to the ${(f) => f.label(sale(f)[1])}`, (f) => ({ flows: [sale(f)] }))}.`,
      question: say`How much does it buy back?`,
      reveal: {
        answer: say`Just ${(f) => f.flow(...reversed(sale(f)))}, in the mirror-image cell.`,
        light: (f) => ({ flows: [reversed(sale(f))] }),
      },
    },
    {
      title: 'The diagonal parts forward from backward',
      ...trades,
      figure: { kind: 'picture' },
      parts: ['score'],
      text: say`Rows and columns stand in the same order.
        ${lit('Blue sales', { part: 'forward' })} go forward, to a later trade. ${lit('Orange sales', { part: 'backward' })} run backward, and their sum is the order’s score.
        ${lit('The diagonal', { part: 'diagonal' })} never counts.`,
    },
    {
      title: 'Another order, another score',
      ...trades,
      figure: { kind: 'picture' },
      parts: ['score', 'transport'],
      plays: true,
      text: say`Reorder the trades. No sale changes, but cells cross the diagonal, and ${lit('the orange', { part: 'backward' })} falls from ${startScore} to ${greedyEnd}.
        To find the order with the least score is the linear ordering problem.`,
    },
    {
      title: 'The whole economy',
      ...economy,
      figure: { kind: 'picture' },
      parts: ['score'],
      text: say`Now ${items}, in a random order. ${(f) => share(f, f.startScore)} of their trade ${lit('runs backward', { part: 'backward' })}. Grey is trade that goes both ways.`,
      question: say`How little can a good order leave?`,
      reveal: {
        answer: say`Moving one sector at a time, we get down to ${(f) => share(f, greedyEnd(f))}.`,
        params: { pace: 10 },
        parts: ['score', 'transport'],
        plays: true,
      },
    },
    {
      title: 'A supply chain appears',
      ...economy,
      step: Infinity,
      figure: { kind: 'picture' },
      text: say`Suppliers now stand before their customers.`,
      question: say`What kind of sector has ended up last?`,
      reveal: {
        answer: say`The kind that sells to you and me. The bars show sales to end users: ${(f) => endUse(f, firstQuarter(f))} of output in ${lit('the first quarter', (f) => ({ rows: [...firstQuarter(f)] }))}, and ${(f) => endUse(f, lastQuarter(f))} in ${lit('the last', (f) => ({ rows: [...lastQuarter(f)] }))}.
          The method never saw them.`,
        params: { enduse: true },
      },
    },
  ],
});
