import type { Item } from '../../../core/matrix';
import type { Order } from '../../../core/order';
import { takesSlices } from '../../../core/slices';
import type { Table } from '../../../core/table';
import { orderCsv } from '../../../formats/writers/csvExport';
import { backwardCells, flowAt, forcingCycle, type Flow } from '../../../proof/explain/backward';
import { chanceOf, linearityOf } from '../../../proof/explain/linearity';
import { chanceText, shareText } from '../../../proof/wording';
import { lastOf } from '../../store/memo';
import type { State } from '../../store/store';
import { bracketOf, isSeeking } from './bracket';
import { inForceOf, type WhatIf } from './conditions';
import { resultOrderOf } from './tiedOrders';
import { labWorkers } from './workers';

/** A flow, with the one between the same items the other way. */
export interface Exchange extends Flow {
  readonly reverse: number;
}

function exchangeOf({ matrix }: Table, from: Item, to: Item): Exchange {
  return { ...flowAt(matrix, from * matrix.n + to), reverse: matrix.flows[to * matrix.n + from] };
}

/** More rows than anyone reads. The CSV has them all. */
const MOST_LISTED = 3000;

interface BackwardList {
  readonly heaviest: readonly Exchange[];
  readonly count: number;
}

const listed = lastOf((table: Table, order: Order, net: boolean): BackwardList => {
  const { n } = table.matrix;
  const { cells, count } = backwardCells(table.matrix, order, { net, most: MOST_LISTED });
  return { heaviest: Array.from(cells, (cell) => exchangeOf(table, Math.floor(cell / n), cell % n)), count };
});

/** Explaining each passing order of a large table would stall the page, for a list that no one could follow. */
export const isRestless = ({ matrix }: Table, state: State): boolean =>
  takesSlices(matrix.n) && isSeeking(state);

export const listsFlows = ({ params }: State): boolean => params.list === 'backward' || params.list === 'net';

/** Nothing until the order of a large table has come to rest. */
export function backwardOf(table: Table, state: State): BackwardList | undefined {
  if (isRestless(table, state)) return undefined;
  return listed(table, resultOrderOf(table, state), state.params.list === 'net');
}

export interface Chosen extends Exchange {
  /** The other flows of a cycle that forces this one, in their sequence. They all run forward, or are conditions. */
  readonly cycle?: readonly Exchange[];
}

const chosen = lastOf(
  (table: Table, order: Order, from: Item, to: Item, whatIf?: WhatIf): Chosen | undefined => {
    const exchange = exchangeOf(table, from, to);
    if (!order.includes(to) || order.indexOf(from) <= order.indexOf(to) || exchange.flow === 0)
      return undefined;
    const items = forcingCycle(table.matrix, order, from, to, whatIf?.conditions);
    return { ...exchange, cycle: items?.slice(1).map((item, step) => exchangeOf(table, items[step], item)) };
  },
);

/** The flow that the link names, if it runs backward in the order on show. */
export function chosenFlowOf(table: Table, state: State): Chosen | undefined {
  const { flow } = state.params;
  if (flow.length !== 2 || isRestless(table, state)) return undefined;
  return chosen(table, resultOrderOf(table, state), flow[0], flow[1], inForceOf(state));
}

const chance = lastOf(chanceOf);

/** The share of the flow that runs forward, and what random orders give. */
export function linearityTextsOf(table: Table, state: State): { share: string; random: string } | undefined {
  const odds = chance(table.matrix);
  const { score } = bracketOf(table, state);
  return odds && { share: shareText(linearityOf(odds, score)), random: chanceText(odds) };
}

/** The list on show, whole, as a file. */
export async function listFileOf(table: Table, state: State): Promise<{ name: string; content: Blob }> {
  const order = resultOrderOf(table, state);
  const { list } = state.params;
  if (!listsFlows(state))
    return { name: 'order.csv', content: new Blob([orderCsv(table, order)], { type: 'text/csv' }) };
  const content = await labWorkers.ask('backwardCsv', { table, order, net: list === 'net' });
  return { name: list === 'net' ? 'net-backward.csv' : 'backward.csv', content };
}
