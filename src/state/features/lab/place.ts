import { isPermutation, scoreOf, type Order } from '../../../core/order';
import type { Table } from '../../../core/table';
import type { Params } from '../../link/params';
import { lastOf } from '../../store/memo';
import { stageOf } from '../../store/navigation';
import { type State } from '../../store/store';
import { startOrderOf } from '../../store/tables';

export interface Scored {
  readonly order: Order;
  readonly score: number;
}

/** The part of the Lab that is on the screen, if any is. */
export function labPartOf(state: State): Params['lab'] | undefined {
  return stageOf(state) === 'lab' ? state.params.lab : undefined;
}

const scored = lastOf((table: Table, base: readonly number[], start: Order): Scored => {
  const order = isPermutation(base, table.matrix.n) ? Int32Array.from(base) : start;
  return { order, score: scoreOf(table.matrix, order) };
});

/** The order that the Lab works on: the one it was handed, or else the start. */
export function baseOf(table: Table, params: Params): Scored {
  return scored(table, params.base, startOrderOf(table, params));
}
