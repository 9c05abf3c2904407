// The tree of the lesson on branch and bound. As in the Lab, `round` is its step, and `descend` improves its first order.
import { builtIns } from '../../../core/methods';
import { endOf } from '../../../core/methods/running';
import type { Order } from '../../../core/order';
import { MOST_IN_TREE, smallTree, type SmallTree } from '../../../core/smallTree';
import type { Table } from '../../../core/table';
import { lastOf } from '../../store/memo';
import { setParams } from '../../store/navigation';
import { store, type State } from '../../store/store';
import { startOrderOf } from '../../store/tables';

export function growTree({ matrix }: Table, start: Order, descend: boolean): SmallTree {
  const origin = { matrix, start, seed: 0, repetition: 1 };
  return smallTree(matrix, descend ? endOf(builtIns.greedy.moves, origin).order : start);
}

const grown = lastOf(growTree);

/** The tree, and the step on show. A table that is too large has none. */
export function shownTree({
  table,
  params,
}: State): { tree: SmallTree; step: number; last: number } | undefined {
  if (!table || table.matrix.n > MOST_IN_TREE) return undefined;
  const tree = grown(table, startOrderOf(table, params), params.descend);
  const last = tree.steps.length - 1;
  return { tree, step: Math.min(params.round, last), last };
}

export function showSplit(step: number): void {
  const last = shownTree(store.getState())?.last ?? 0;
  setParams({ round: step < last ? Math.max(0, step) : Infinity });
}
