import type { Facts, Flow } from '../facts';
import { defineLesson, lit, say, type Light } from '../lesson';
import { bothWays, greedyEnd, reversed, startScore, sumOf } from './blanks';

const trades = { view: 'watch', data: 'five', params: { method: 'greedy' } } as const;

const bound = (f: Facts): number => f.bound;
const smaller = (f: Facts, flow: Flow): number => Math.min(f.flow(...flow), f.flow(...reversed(flow)));

/** The larger flow of the pair that trades most in both directions. */
const mutual = (f: Facts): Flow => f.topFlow((a, b) => (f.flow(a, b) >= f.flow(b, a) ? f.flow(b, a) : 0));
const thePair = (f: Facts): Light => bothWays([mutual(f)]);

export const boundLesson = defineLesson({
  id: 'bound',
  title: 'The pairwise bound',
  summary: 'Why only net flows matter, and how much backward flow no order can avoid.',
  pages: [
    {
      title: 'One of each pair runs backward',
      ...trades,
      figure: { kind: 'picture' },
      light: thePair,
      text: say`The ${(f) => f.label(mutual(f)[0])} ${lit(say`sells ${(f) => f.flow(...mutual(f))}`, (f) => ({ flows: [mutual(f)] }))} to the ${(f) => f.label(mutual(f)[1])}, and ${lit(say`buys ${(f) => smaller(f, mutual(f))}`, (f) => ({ flows: [reversed(mutual(f))] }))} from it.`,
      question: say`What is the least that this pair can cost?`,
      reveal: {
        answer: say`${(f) => smaller(f, mutual(f))}, since one of its cells is orange in any order. Only the difference, ${(f) => f.flow(...mutual(f)) - smaller(f, mutual(f))}, is at stake.`,
      },
    },
    {
      title: 'Keep only the differences',
      ...trades,
      params: { ...trades.params, show: 'net' },
      figure: { kind: 'picture' },
      text: say`Take the smaller cell of ${lit('each pair', thePair)} from both, and the net flows are left.
        Every score drops by the same amount, so the best order stays best.
        ${(f) => sumOf(f.backwardIn(f.start).map((flow) => smaller(f, flow)))}.
        That sum is the pairwise bound. No order scores less.`,
    },
    {
      title: 'The floor of the gauge',
      view: 'watch',
      params: { method: 'greedy', show: 'net', pace: 10 },
      figure: { kind: 'picture' },
      parts: ['gauge', 'transport'],
      plays: true,
      text: say`For the economy the bound is ${bound}. ${lit('Each orange cell', { part: 'backward' })} is a pair the wrong way round.
        Greedy stops ${(f) => greedyEnd(f) - f.bound} above the bound. Is the order poor, or the bound?`,
    },
    {
      title: 'When the bound is reached',
      view: 'watch',
      data: 'acyclic',
      params: { n: 24, method: 'greedy', draw: 'arcs', pace: 2 },
      figure: { kind: 'picture' },
      parts: ['score', 'transport'],
      plays: true,
      text: say`With no cycle, every pair can stand the right way round at once. ${lit('The backward arcs', { part: 'backward' })} of this graph drain from ${startScore} to ${greedyEnd}.
        A score that meets a bound proves its order best.`,
    },
    {
      title: 'Why it usually is not',
      view: 'watch',
      data: 'cycle',
      params: { draw: 'arcs' },
      figure: { kind: 'picture' },
      text: say`Rock beats scissors, scissors beat paper, and paper beats rock. No pair goes both ways, so the bound is ${bound}.`,
      question: say`Can any order reach it?`,
      reveal: {
        answer: say`No: ${lit(say`at least ${greedyEnd}`, { part: 'backward' })} runs backward. A stronger bound must look at three items at a time.`,
      },
    },
  ],
});
