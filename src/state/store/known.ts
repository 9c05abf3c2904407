import type { Order } from '../../core/order';
import type { Table } from '../../core/table';
import { verdictOf } from '../../library/verdict';
import { defineSlice, store, type State } from './store';
import { boundOf } from './tables';

/** What any view has learnt about a table: its best order so far, and a score that no order can beat. */
export interface Known {
  readonly table: Table;
  readonly order: Order;
  readonly score: number;
  readonly lowerBound: number;
}

/** `all` lets a proof outlive a visit to another table. It changes in place, so `latest` tells of a change. */
const learnt = defineSlice<{ all?: WeakMap<Table, Known>; latest?: Known }>({});

export function offerResult(table: Table, found: { order: Order; score: number; lowerBound?: number }): void {
  const { all = new WeakMap<Table, Known>() } = learnt.of(store.getState());
  const before = all.get(table);
  const lowerBound = Math.max(before?.lowerBound ?? boundOf(table), found.lowerBound ?? -Infinity);
  const { order, score } = before && before.score <= found.score ? before : found;
  if (score === before?.score && lowerBound === before.lowerBound) return;
  const latest = { table, order, score, lowerBound };
  learnt.set({ all: all.set(table, latest), latest });
}

export function knownOf(state: State): Known | undefined {
  return state.table && learnt.of(state).all?.get(state.table);
}

/** The least score of any order, once it is proved. */
export function optimumOf(state: State): number | undefined {
  const known = knownOf(state);
  return known && verdictOf(known.table, known).optimal ? known.score : undefined;
}
