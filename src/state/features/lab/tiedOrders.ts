import type { Conditions } from '../../../core/conditions';
import type { Order } from '../../../core/order';
import type { Table } from '../../../core/table';
import { count } from '../../../core/words';
import { verdictOf } from '../../../library/verdict';
import type { Optima } from '../../../proof/explain/optima';
import { MOST_ITEMS } from '../../../proof/subsets';
import { tiedNeighbours } from '../../../proof/explain/ties';
import { optimaText } from '../../../proof/wording';
import { MAX_TIES } from '../../link/labFields';
import { defineJob } from '../../store/job';
import { lastOf } from '../../store/memo';
import { setParams } from '../../store/navigation';
import { store, type State } from '../../store/store';
import { bracketOf, shownProofOf, tidyingJob } from './bracket';
import { inForceOf } from './conditions';
import { labPartOf } from './place';
import { labWorkers } from './workers';

interface TiesInput {
  readonly table: Table;
  /** A best order, with which the list begins. */
  readonly first: Order;
  readonly conditions?: Conditions;
}

function tiedNeighboursText(
  { matrix, labels }: Table,
  order: Order,
  conditions?: Conditions,
): string | undefined {
  const ties = tiedNeighbours(matrix, order, conditions);
  if (ties.length === 0) return undefined;
  const [a, b] = [0, 1].map((offset) => labels[order[ties[0] + offset]]);
  const others = ties.length > 1 ? `, and so can ${count(ties.length - 1, 'more pair')} of neighbours` : '';
  return `It is not the only best order: “${a}” and “${b}” can swap at no cost${others}.`;
}

/** Counts and lists the best orders of a small table, once the Lab shows one of them as proved. */
export const tiedOrdersJob = defineJob<TiesInput, TiesInput & { readonly optima?: Optima }>({
  fault: { id: 'ties', text: 'The best orders could not be counted.' },
  input(state) {
    const { table, params } = state;
    const part = labPartOf(state);
    const wanted = part === 'result' || (part === 'proof' && params.view === 'lab');
    if (!table || table.matrix.n > MOST_ITEMS || !wanted) return undefined;
    const bracket = bracketOf(table, state);
    const settled = verdictOf(table, bracket).optimal && !shownProofOf(state)?.proving;
    return settled ? { table, first: bracket.order, conditions: inForceOf(state)?.conditions } : undefined;
  },
  begin: (input, earlier) =>
    earlier?.table === input.table &&
    earlier.conditions === input.conditions &&
    earlier.first.join() === input.first.join()
      ? earlier
      : input,
  tasks: ({ table: { matrix }, first, conditions, optima }) =>
    optima
      ? []
      : [
          labWorkers.task('optima', { matrix, first, conditions, most: MAX_TIES }, (value, optima) => ({
            ...value,
            optima,
          })),
        ],
  kept: true,
});

export const optimaOf = (state: State): Optima | undefined => tiedOrdersJob.of(state)?.optima;

/** How many best orders there are to step through. None until they are counted. */
export function listedCountOf(state: State): number {
  const optima = optimaOf(state);
  return optima ? optima.listed.length / optima.positions.length : 0;
}

/** Which of them is on show, from 1. */
export const tieOf = (state: State): number => Math.min(state.params.tie, listedCountOf(state));

const listedOrder = lastOf(({ listed, positions: { length: n } }: Optima, tie: number): Order =>
  Int32Array.from(listed.subarray((tie - 1) * n, tie * n)),
);

/** The order that the result is about. */
export function resultOrderOf(table: Table, state: State): Order {
  const optima = optimaOf(state);
  return optima && tieOf(state) > 1 ? listedOrder(optima, tieOf(state)) : bracketOf(table, state).order;
}

/** What is known of other best orders: their number, or for a large table only whether neighbours tie. */
export function tiesTextOf(table: Table, state: State): string | undefined {
  const bracket = bracketOf(table, state);
  if (!verdictOf(table, bracket).optimal) return undefined;
  if (tidyingJob.of(state)?.status === 'computing') return 'Choosing among the best orders…';
  if (tiedOrdersJob.of(state)?.status === 'computing') return 'Counting the best orders…';
  const total = optimaOf(state)?.count;
  if (total === undefined) return tiedNeighboursText(table, bracket.order, inForceOf(state)?.conditions);
  return total === 1n ? 'This is the only best order.' : `${optimaText(total)} tie.`;
}

export const canTurnTie = (state: State): boolean =>
  labPartOf(state) === 'result' && listedCountOf(state) > 1;

/** The last order is followed by the first. */
export function turnTie(direction: 1 | -1): void {
  const state = store.getState();
  const listed = listedCountOf(state);
  setParams({ tie: ((tieOf(state) - 1 + direction + listed) % listed) + 1 });
}
