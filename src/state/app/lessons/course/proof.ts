import { count, excess, grouped } from '../../../../core/words';
import type { Facts } from '../facts';
import { defineLesson, lit, say, type Light } from '../lesson';
import { greedyEnd } from './blanks';

function meeting(f: Facts): string {
  const { round, optimal, score } = f.round();
  if (!optimal) return `Not in these ${count(round, 'round')}`;
  return `Yes, after ${count(round, 'round')}: ${f.amount(score)} is proved best`;
}

function undecidedPairs(f: Facts): Light {
  const { percents } = f.round();
  const cells = [...percents.keys()].filter((cell) => percents[cell] % 100 > 0);
  return { flows: cells.map((cell) => [Math.floor(cell / f.n), cell % f.n]) };
}

const posts = (f: Facts): Light => ({
  flows: Array.from({ length: f.n / 2 }, (_, foot) => [foot, foot + f.n / 2]),
});

export const proofLesson = defineLesson({
  id: 'proof',
  title: 'From a bound to a proof',
  summary: 'Forbid cycles of three, and the bound climbs until it meets the best order.',
  pages: [
    {
      title: 'Each pair for itself',
      view: 'lab',
      params: { prove: true, by: 'cuts', round: 0 },
      figure: { kind: 'fractional' },
      text: say`Let each pair stand whichever way suits it, and colour a cell where its row comes first. That scores the pairwise bound, ${(f) => f.round(0).lowerBound}.
        But it is full of cycles. A real order could be arranged to fill ${lit('the blue triangle', { part: 'forward' })}, and leave ${lit('no orange', { part: 'backward' })}.`,
    },
    {
      title: 'Forbid the triangles',
      view: 'lab',
      params: { prove: true, by: 'cuts', round: 3 },
      figure: { kind: 'fractional' },
      parts: ['bound', 'rounds'],
      text: say`No order has a before b before c before a. Forbid ${(f) => count(f.round().cutsActive, 'such triangle')}, and ask a linear program for the least score left.
        Every real order obeys these cuts, so none scores less. Then find ${lit('more to cut', { part: 'backward' })}, and go again.`,
    },
    {
      title: 'The bound meets the order',
      view: 'lab',
      params: { prove: true, by: 'cuts', round: 4 },
      figure: { kind: 'bounds' },
      text: say`Round by round, ${lit('the bound', { line: 'lower bound' })} climbs toward ${lit('the best order found', { line: 'best order' })}.`,
      question: say`Will they ever meet?`,
      reveal: {
        answer: say`${meeting}. Greedy stopped ${(f) => excess(f.table, greedyEnd(f), f.round().score)} above it, and could not have known.`,
        params: { round: Infinity },
      },
    },
    {
      title: 'Halves are allowed',
      view: 'lab',
      data: 'random',
      params: { n: 24, prove: true, by: 'cuts', round: 7 },
      figure: { kind: 'fractional' },
      parts: ['bound', 'rounds'],
      text: say`A linear program may put a before b by a fraction. On this random matrix, round ${(f) => grouped(f.round().round)} leaves ${lit(say`${(f) => count(f.round().undecided, 'pair')} undecided`, undecidedPairs)}.
        When cuts no longer help, the proof branches: it tries one such pair both ways, and bounds each case.`,
    },
    {
      title: 'Where triangles fall short',
      view: 'lab',
      data: 'fence',
      params: { cuts: 'triangles' },
      figure: { kind: 'fence' },
      text: say`This is the 3-fence. Even with every triangle forbidden, the program slips through: it turns ${lit('the three posts', posts)} half round, for a score of ${(f) => String(f.fence.triangles.value)}.
        No real order does that well. Rounding up saves this proof, but not every one.`,
    },
    {
      title: 'The fence inequality',
      view: 'lab',
      data: 'fence',
      params: { cuts: 'triangles' },
      figure: { kind: 'fence' },
      text: say`Take out any one arc, and a cycle is left.`,
      question: say`So how many of the nine can run forward?`,
      reveal: {
        answer: say`At most seven. With that one cut, the bound rises from ${(f) => String(f.fence.triangles.value)} to ${lit((f) => String(f.fence.fence.value), { part: 'backward' })}, which an order reaches.
          Many families of cuts are known, but no complete list.`,
        params: { cuts: 'fence' },
      },
    },
  ],
});
