import { grouped } from '../../../../core/words';
import { tripBallots } from '../../../../datasets/votes';
import type { Facts, Flow } from '../facts';
import { defineLesson, lit, say, type Light, type Phrase } from '../lesson';
import { timeToTry } from '../bruteForce';
import { bothWays, greedyEnd, items, reversed } from './blanks';

export { tripBallots };

const trades = { view: 'watch', data: 'five', params: { method: 'greedy', t: 2, pace: 0.5 } } as const;
const graph = { ...trades, params: { ...trades.params, draw: 'arcs' } } as const;
const trip = {
  view: 'watch',
  data: 'trip',
  params: { method: 'greedy', start: [3, 2, 1, 0], pace: 0.5 },
} as const;

const heaviest = (f: Facts): Flow => f.topFlow((a, b) => f.flow(a, b) - f.flow(b, a));
const heaviestPair = (f: Facts): Light => bothWays([heaviest(f)]);
const net = (f: Facts, flow: Flow): number => f.flow(...flow) - f.flow(...reversed(flow));

/** Three items whose net flows go round, the weakest of them as strong as can be. */
export function strongestCycle(f: Facts): Flow[] {
  const net = (a: number, b: number): number => f.flow(a, b) - f.flow(b, a);
  const all = [...Array(f.n).keys()];
  const strength = (a: number, b: number, c: number): number => Math.min(net(a, b), net(b, c), net(c, a));
  const [a, b] = f.topFlow((a, b) => Math.max(...all.map((c) => strength(a, b, c))));
  const c = all.reduce((best, c) => (strength(a, b, c) > strength(a, b, best) ? c : best));
  return [
    [a, b],
    [b, c],
    [c, a],
  ];
}

const voters = (): string => grouped(tripBallots.reduce((sum, { voters }) => sum + voters, 0));
const favourite = (f: Facts): number => f.table.labels.indexOf(tripBallots[0].ranking[0]);
const tally = (f: Facts, flow: Flow): string => `${f.flow(...flow)} to ${f.flow(...reversed(flow))}`;
function beats(arc: number): Phrase {
  const flow = (f: Facts): Flow => strongestCycle(f)[arc];
  return lit(
    (f) => `${f.label(flow(f)[0])} beats ${f.label(flow(f)[1])}`,
    (f) => ({ flows: [flow(f)] }),
  );
}

export const waysLesson = defineLesson({
  id: 'ways',
  title: 'One problem, three ways',
  summary: 'A matrix, a graph and an election, and why nobody can try every order.',
  pages: [
    {
      title: 'A matrix is a graph',
      ...trades,
      figure: { kind: 'picture' },
      text: say`Take ${lit('one pair of cells', heaviestPair)}. On balance, the ${(f) => f.label(heaviest(f)[0])} sends ${(f) => net(f, heaviest(f))} to the ${(f) => f.label(heaviest(f)[1])}.`,
      question: say`What if we draw that as an arrow?`,
      reveal: {
        answer: say`Each pair becomes ${lit('one arc', heaviestPair)} of a graph. ${lit('Forward arcs', { part: 'forward' })} point down the order, and ${lit('backward arcs', { part: 'backward' })} up.`,
        params: { draw: 'arcs' },
      },
    },
    {
      title: 'Feedback arcs',
      ...graph,
      figure: { kind: 'picture' },
      parts: ['transport'],
      plays: true,
      text: say`${lit('A cycle', (f) => ({ flows: strongestCycle(f) }))} must turn back somewhere, so ${lit('the forward arcs', { part: 'forward' })} alone have none.
        ${lit('The backward arcs', { part: 'backward' })} are therefore a feedback arc set: removing them breaks every cycle. The best order gives the lightest such set.`,
    },
    {
      title: 'An election',
      ...trip,
      figure: { kind: 'ballots' },
      text: say`A class of ${voters} ranks four trips, with the favourite on top.`,
      question: say`Where should the class go?`,
      reveal: {
        answer: say`The ${(f) => f.label(favourite(f))} has the most first places. Yet against any other trip it loses, ${(f) => tally(f, [favourite(f), f.end('greedy').order[0]])}.`,
        light: (f) => ({ rows: [favourite(f)] }),
      },
    },
    {
      title: 'Majorities can go round',
      ...trip,
      params: { ...trip.params, draw: 'arcs' },
      figure: { kind: 'picture' },
      text: say`Vote on each pair, and draw the winner’s margin. ${beats(0)}, and ${beats(1)}.`,
      question: say`So which trip beats all others?`,
      reveal: {
        answer: say`None: ${beats(2)}. This is a Condorcet cycle. Every ranking must overrule some majority.`,
        light: (f) => ({ flows: strongestCycle(f) }),
      },
    },
    {
      title: 'Kemeny’s ranking',
      ...trip,
      figure: { kind: 'picture' },
      parts: ['score', 'transport'],
      plays: true,
      text: say`A cell counts the pupils who prefer its row to its column. Kemeny’s ranking has the fewest ${lit('votes against it', { part: 'backward' })}: our problem again.
        With ${greedyEnd} against, it puts ${lit(say`the ${(f) => f.label(f.end('greedy').order[0])}`, (f) => ({ rows: [f.end('greedy').order[0]] }))} first.`,
    },
    {
      title: 'Why not try every order?',
      view: 'watch',
      figure: { kind: 'orders', hidden: true },
      text: say`There are n! orders of n items. Say that we score a billion each second.`,
      question: say`How long do ${items} take?`,
      reveal: {
        answer: say`${(f) => timeToTry(f.n)}. A thousand times the speed would buy only two or three more items.`,
        figure: { kind: 'orders' },
      },
    },
    {
      title: 'What NP-hard means here',
      view: 'watch',
      params: { method: 'greedy', draw: 'arcs', pace: 10 },
      figure: { kind: 'picture' },
      parts: ['transport'],
      plays: true,
      text: say`No known method finds the best order of every matrix in polynomial time. If one did, all of NP would be that easy.
        That is about the worst case. For one table, like this economy, we can still search well, and often prove the result best.`,
    },
  ],
});
