import { byNetOutflow, netOutflows, scoreOf, startOf } from '../../../../core/order';
import { smallTree } from '../../../../core/smallTree';
import { count, grouped } from '../../../../core/words';
import type { Facts, Flow } from '../facts';
import { defineLesson, lit, say } from '../lesson';
import { bothWays, greedyEnd, outcome, reversed, starts, startScore } from './blanks';

const trades = { view: 'watch', data: 'five', params: { method: 'greedy', start: 'sorted' } } as const;
const economy = { view: 'watch', params: { method: 'greedy', start: 'sorted', r: 100 } } as const;

const sum = (f: Facts, term: (other: number) => number): number =>
  f.start.reduce((total, other) => total + term(other), 0);
const sold = (f: Facts): number => sum(f, (other) => f.flow(0, other));
const bought = (f: Facts): number => sum(f, (other) => f.flow(other, 0));

function ranking(f: Facts): string {
  const outflows = netOutflows(f.table.matrix);
  const entry = (item: number): string => `${f.label(item)}\u00a0${f.amount(outflows[item])}`;
  return Array.from(byNetOutflow(f.table.matrix), entry).join(', ');
}

const optimum = (f: Facts): number => f.need(smallTree(f.table.matrix, f.start).steps.at(-1)).score;

/** The backward flow that most outweighs its reverse. */
const worst = (f: Facts): Flow =>
  f.topFlow((a, b) => (f.start.indexOf(a) > f.start.indexOf(b) ? f.flow(a, b) - f.flow(b, a) : 0));

const randomStart = (f: Facts): number => scoreOf(f.table.matrix, startOf(f.n, f.state.params.t, 1));

const luckiest = (f: Facts): string => f.headStarts.reduce((a, b) => (b.score < a.score ? b : a)).from;

const beaten = (f: Facts): number =>
  f.repetitions.scores.greedy.filter((score) => score < greedyEnd(f)).length;
function verdict(f: Facts): string {
  const share = beaten(f) / f.state.params.r;
  return share < 0.1 ? 'a good' : share > 0.9 ? 'a poor' : 'an ordinary';
}
const meanSteps = (f: Facts): string =>
  grouped(Math.round(f.repetitions.steps.greedy.reduce((all, steps) => all + steps) / f.state.params.r));

export const sortingLesson = defineLesson({
  id: 'sorting',
  title: 'Why not just sort?',
  summary: 'Sorting by net outflow gives a good start. Does a better start give a better end?',
  pages: [
    {
      title: 'Sellers first',
      ...trades,
      params: { ...trades.params, start: 'given' },
      figure: { kind: 'picture' },
      text: say`The ${(f) => f.label(0)} ${lit(say`sells ${sold}`, { rows: [0] })} and ${lit(say`buys ${bought}`, { columns: [0] })}, so its net outflow is ${(f) => sold(f) - bought(f)}.`,
      question: say`Sort the trades by that. Which order do you get?`,
      reveal: {
        answer: say`${ranking}.
          For complete ballots, this is Borda’s count.`,
        params: { start: 'sorted' },
      },
    },
    {
      title: 'Where sorting goes wrong',
      ...trades,
      figure: { kind: 'picture' },
      parts: ['score'],
      text: say`The sorted order scores ${startScore}, and the best one ${optimum}.`,
      question: say`What has sorting overlooked?`,
      reveal: {
        answer: say`Who trades with whom. The ${(f) => f.label(worst(f)[0])} ${lit(say`sells ${(f) => f.flow(...worst(f))}`, (f) => ({ flows: [worst(f)] }))} to the ${(f) => f.label(worst(f)[1])} and buys ${(f) => f.flow(...reversed(worst(f)))} from it, yet stands behind it. Totals hide the pairs.`,
        light: (f) => bothWays([worst(f)]),
      },
    },
    {
      title: 'A head start',
      ...economy,
      figure: { kind: 'picture' },
      parts: ['score'],
      text: say`Sorted, the economy scores ${startScore}. Our random start scored ${randomStart}.`,
      question: say`Will greedy end lower from here?`,
      reveal: {
        answer: say`After ${(f) => count(f.end('greedy').steps, 'step')} it ends at ${greedyEnd}: ${(f) => outcome(f, greedyEnd(f), f.repetitions.scores.greedy[0])} its end from the random start.`,
        params: { pace: 10 },
        parts: ['score', 'transport'],
        plays: true,
      },
    },
    {
      title: 'Three starts, six ends',
      view: 'watch',
      params: { start: 'sorted' },
      figure: { kind: 'starts' },
      text: say`Try both descents, and the table’s own order too.
        Here the lowest end comes from the ${luckiest} order. A descent stops in the first valley that it meets, deep or not.`,
    },
    {
      title: 'How typical is that?',
      ...economy,
      figure: { kind: 'restarts', chart: 'spread' },
      text: say`One case proves little. Here greedy descends from ${starts} random starts.`,
      question: say`How many end lower than the sorted one?`,
      reveal: {
        answer: say`${(f) => grouped(beaten(f))} do, so the sorted start gives ${verdict} end. It takes ${(f) => count(f.end('greedy').steps, 'step')}, and they take ${meanSteps} on average.`,
        figure: { kind: 'restarts', chart: 'spread', mark: { name: 'sorted', score: greedyEnd } },
      },
    },
  ],
});
