import { count, excess, grouped } from '../../../core/words';
import { fenceJob } from '../../features/lab/fence';
import type { Lesson } from './lesson';

export const proofLesson: Lesson = {
  id: 'proof',
  title: 'From a bound to a proof',
  summary: 'Forbid cycles of three, and the bound climbs until it meets the best order.',
  pages: [
    {
      title: 'Each pair for itself',
      view: 'lab',
      params: { prove: true, round: 0 },
      text: (facts) =>
        `Let each pair stand whichever way round suits it. That scores the pairwise bound, ${facts.amount(facts.bound)}, but it is no order: it is full of cycles. A cell is coloured where its row comes before its column, so a real order would fill the blue triangle and leave no orange.`,
    },
    {
      title: 'Forbid the triangles',
      view: 'lab',
      params: { prove: true, round: 3 },
      text: (facts) =>
        `No order has a before b before c before a. Forbid ${count(facts.round.cutsActive, 'such triangle')}, and ask a linear program for the least score left: ${facts.amount(facts.round.lowerBound)}. Every real order obeys these cuts, so none can score less. Then find triangles that it still breaks, and go again.`,
    },
    {
      title: 'The bound meets the order',
      view: 'lab',
      params: { prove: true },
      text(facts) {
        const { round, lowerBound, score, optimal } = facts.round;
        const state = `After ${count(round, 'round')}, no order can score less than ${facts.amount(lowerBound)}`;
        return optimal
          ? `${state}, and this one scores just that. It is proved best, without a look at the other orders. Greedy descent stopped ${excess(facts.table, facts.end('greedy').score, score)} above it, and could not have known.`
          : `${state}, and this one scores ${facts.amount(score)}. Once the two meet, it is proved best.`;
      },
    },
    {
      title: 'Halves are allowed',
      view: 'lab',
      data: 'random',
      params: { n: 24, prove: true, round: 7 },
      text(facts) {
        const { round, undecided } = facts.round;
        return `A linear program may put a before b by a half, or any other fraction. On this random matrix, round ${grouped(round)} leaves ${count(undecided, 'pair')} undecided, in paler colours. When cuts no longer help, the proof branches: it tries one such pair both ways, and bounds each case. Step through the rounds.`;
      },
    },
    {
      title: 'Where triangles fall short',
      view: 'lab',
      data: 'fence',
      params: { cuts: 'triangles' },
      text: (facts) =>
        `This is the 3-fence. Even with every triangle forbidden, the program slips through by turning its three posts half round, for a score of ${facts.relaxed.value}. No real order does that well. Here we could round up, since scores are whole numbers. Where a gap is wider we must branch, or find a new kind of cut.`,
    },
    {
      title: 'The fence inequality',
      view: 'lab',
      data: 'fence',
      params: { cuts: 'fence' },
      text: (facts) =>
        `Take any one arc out of the fence, and a cycle is left. So at most seven of its nine arcs run forward. Add that one inequality, and the bound rises from ${facts.need(fenceJob.of(facts.state)?.bounds).triangles.value} to ${facts.relaxed.value}, which an order reaches. Many more such families of cuts are known, but no complete list.`,
    },
  ],
};
