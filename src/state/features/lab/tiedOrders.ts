import type { Order } from '../../../core/order';
import type { Table } from '../../../core/table';
import type { Optima } from '../../../proof/optima';
import { MOST_ITEMS } from '../../../proof/subsets';
import { MAX_TIES } from '../../link/labFields';
import { defineJob } from '../../store/job';
import { isProved } from '../../store/known';
import { lastOf } from '../../store/memo';
import { setParams } from '../../store/navigation';
import { store, type State } from '../../store/store';
import { labPartOf } from './place';
import { proofOf } from './proof';
import { bracketOf } from './verdict';
import { labWorkers } from './workers';

interface TiesInput {
  readonly table: Table;
  /** A best order, with which the list begins. */
  readonly first: Order;
}

/** Counts and lists the best orders of a small table, once one of them is proved and its result is on show. */
export const tiedOrdersJob = defineJob<TiesInput, TiesInput & { readonly optima?: Optima }>({
  fault: { id: 'ties', text: 'The best orders could not be counted.' },
  input(state) {
    const { table } = state;
    if (!table || table.matrix.n > MOST_ITEMS || labPartOf(state) !== 'result') return undefined;
    const bracket = bracketOf(table, state);
    const settled = isProved(table, bracket) && proofOf(state)?.status !== 'computing';
    return settled ? { table, first: bracket.order } : undefined;
  },
  begin: (input, earlier) =>
    earlier?.table === input.table && earlier.first === input.first ? earlier : input,
  tasks: ({ table: { matrix }, first, optima }) =>
    optima
      ? []
      : [
          labWorkers.task('optima', { matrix, first, most: MAX_TIES }, (value, optima) => ({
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

export const canTurnTie = (state: State): boolean => listedCountOf(state) > 1;

/** The last order is followed by the first. */
export function turnTie(direction: 1 | -1): void {
  const state = store.getState();
  const listed = listedCountOf(state);
  setParams({ tie: ((tieOf(state) - 1 + direction + listed) % listed) + 1 });
}
