import { factorial } from '../../../../core/landscape';
import { boundCells, MOST_IN_TREE, sumOfCells, type Beginning } from '../../../../core/smallTree';
import { count, grouped } from '../../../../core/words';
import type { Facts, Flow } from '../facts';
import { defineLesson, lit, say, type Phrase } from '../lesson';
import { growTree } from '../tree';
import { sumOf } from './blanks';

/** Greedy takes the sorted trades to their best order, which is the one to beat. */
const trades = { view: 'lab', data: 'five', params: { start: 'sorted', descend: true } } as const;

const orders = (f: Facts, n = f.n): string => count(factorial(n), 'order');
const first = (f: Facts): string => f.label(f.start[0]);
const cells = (f: Facts): Record<'placed' | 'rest', Flow[]> => boundCells(f.table.matrix, [f.start[0]]);
const added = (f: Facts, flows: Flow[]): string => sumOf(flows.map((flow) => f.flow(...flow)));
const allCells = (f: Facts): Flow[] => Object.values(cells(f)).flat();

const toBeat = (f: Facts): number => f.tree.steps[0].score;
const branches = (f: Facts): string => count(f.tree.nodes.length, 'branch', 'branches');

/** The beginnings that the first split closes. */
const dropped = (f: Facts): Beginning[] =>
  f.tree.nodes.filter(({ opened, ended }) => opened === 1 && ended?.at === 1);
const droppedOne = (index: number): Phrase =>
  lit(
    (f) => `the ${f.label(f.need(dropped(f).at(index)).placed[0])}`,
    (f) => ({ branch: f.tree.nodes.indexOf(f.need(dropped(f).at(index))) }),
  );

const unimproved = (f: Facts): Facts['tree'] => growTree(f.table, f.start, false);

export const branchLesson = defineLesson({
  id: 'branch',
  title: 'Branch and bound',
  summary: 'Choose who comes first, bound each case, and prove an order best without trying them all.',
  pages: [
    {
      title: 'Choose who comes first',
      view: 'watch',
      data: 'five',
      params: { start: 'given' },
      figure: { kind: 'picture' },
      text: say`Put the ${first} first. ${lit('All that it buys', (f) => ({ flows: cells(f).placed }))} runs backward: ${(f) => added(f, cells(f).placed)}.
        Each other pair costs at least ${lit('its smaller cell', (f) => ({ flows: cells(f).rest }))}: ${(f) => added(f, cells(f).rest)}.`,
      question: say`How low can such an order score?`,
      reveal: {
        answer: say`No lower than ${(f) => sumOfCells(f.table.matrix, allCells(f))}. One sum bounds ${(f) => orders(f, f.n - 1)}.`,
        light: (f) => ({ flows: allCells(f) }),
      },
    },
    {
      title: 'Cut off many at once',
      ...trades,
      params: { ...trades.params, round: 0 },
      figure: { kind: 'tree', matrix: true },
      text: say`Greedy has found an order of ${toBeat}. Bound each trade as the first.`,
      question: say`Which cannot beat it?`,
      reveal: {
        answer: say`Neither ${droppedOne(0)} nor ${droppedOne(1)}. That cuts off ${(f) =>
          count(
            dropped(f).reduce((all, { orders }) => all + orders, 0),
            'order',
          )}.`,
        params: { round: 1 },
      },
    },
    {
      title: 'Split what is still open',
      ...trades,
      params: { ...trades.params, round: 1 },
      figure: { kind: 'tree', matrix: true },
      parts: ['splits'],
      text: say`Choose who comes next, and bound again. The arrow keys step.`,
      question: say`Will any branch stay below ${toBeat}?`,
      reveal: {
        answer: say`None. ${branches} settle all ${orders}: a proof.`,
        params: { round: Infinity },
      },
    },
    {
      title: 'A better order, a smaller tree',
      view: 'lab',
      data: 'random',
      // Its tree is small enough to draw whole, and shrinks enough to see.
      params: { n: 6, s: 5 },
      figure: { kind: 'tree' },
      text: say`This random matrix has ${orders}. With a random one to beat, at ${(f) => unimproved(f).steps[0].score}, the proof takes ${(f) => count(unimproved(f).nodes.length, 'branch', 'branches')}.`,
      question: say`What if greedy improves it first?`,
      reveal: {
        answer: say`With ${toBeat} to beat, ${branches} do. A better first order never makes the tree larger, so search before you prove.`,
        params: { descend: true },
      },
    },
    {
      title: 'Any small table',
      view: 'lab',
      anyData: true,
      // With more sectors, the matrix's numbers would crowd the slide.
      params: { n: 6, round: 1 },
      figure: { kind: 'tree', matrix: true },
      parts: ['splits', 'descend'],
      text: say`Choose any table of up to ${() => grouped(MOST_IN_TREE)} items, and step to its proof. Click a branch to see its cells.`,
    },
  ],
});
