import type { Item } from '../../../core/matrix';
import type { Facts } from './facts';
import type { Lesson } from './lesson';

const mostMutual = (facts: Facts): [Item, Item] =>
  facts.topPair((a, b) => Math.min(facts.flow(a, b), facts.flow(b, a)));

export const boundLesson: Lesson = {
  id: 'bound',
  title: 'Net flows and the pairwise bound',
  summary: 'Why only differences matter, and how much backward flow no order can avoid.',
  pages: [
    {
      title: 'One of each pair runs backward',
      view: 'watch',
      params: { n: 6, t: 3, method: 'greedy' },
      pairs: (facts) => [mostMutual(facts)],
      text(facts) {
        const [a, b] = mostMutual(facts);
        const [there, back] = [facts.flow(a, b), facts.flow(b, a)];
        return `“${facts.table.labels[a]}” sells ${facts.amount(there)} to “${facts.table.labels[b]}”, and buys ${facts.amount(back)} from it. Whichever comes first, one of the two cells is orange. So ${facts.amount(Math.min(there, back))} is lost in any order, and only the difference, ${facts.amount(Math.abs(there - back))}, is at stake.`;
      },
    },
    {
      title: 'Keep only the differences',
      view: 'watch',
      params: { n: 6, t: 3, method: 'greedy', show: 'net' },
      pairs: (facts) => [mostMutual(facts)],
      text: (facts) =>
        `Take the smaller cell of each pair from both, and the net flows are left. Every order’s score drops by the same ${facts.amount(facts.bound)}, so every gain stays as it was, and so does the best order. That sum of the smaller cells is the pairwise bound.`,
    },
    {
      title: 'The floor of the gauge',
      view: 'watch',
      params: { method: 'greedy', show: 'net' },
      motion: 'play',
      text: (facts) =>
        `For the whole economy the bound is ${facts.amount(facts.bound)}: the unavoidable part of the gauge. In net flows, every orange cell is a pair that stands the wrong way round. Greedy brings their sum from ${facts.amount(facts.startScore - facts.bound)} down to ${facts.amount(facts.end('greedy').score - facts.bound)}.`,
    },
    {
      title: 'When the bound is reached',
      view: 'watch',
      data: 'acyclic',
      params: { n: 24, method: 'greedy', pace: 2 },
      motion: 'play',
      text: (facts) =>
        `If the net flows have no cycle, every pair can stand the right way round at once. This graph drains from ${facts.amount(facts.startScore)} to ${facts.amount(facts.end('greedy').score)}. A score that meets a bound proves its order best.`,
    },
    {
      title: 'Why it usually is not',
      view: 'watch',
      data: 'cycle',
      text: (facts) =>
        `Rock beats scissors, scissors beat paper, and paper beats rock. Each pair alone could be ranked without fault, so the bound is ${facts.amount(facts.bound)}. Yet every order leaves at least ${facts.amount(facts.end('greedy').score)} against it. A stronger bound must look at three items at a time.`,
    },
  ],
};
