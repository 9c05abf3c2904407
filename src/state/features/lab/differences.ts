// How the order on show differs from two others: the given order, and the free one.
import type { Item } from '../../../core/matrix';
import { identityOrder, positionsOf, scoreOf, type Order } from '../../../core/order';
import type { Table } from '../../../core/table';
import { lastOf } from '../../store/memo';
import type { State } from '../../store/store';
import { bracketsOf } from './bracket';
import { inForceOf, whatIfOf } from './conditions';
import { isRestless } from './explanation';
import type { Scored } from './place';
import { resultOrderOf } from './tiedOrders';

export const givenOf = lastOf(({ matrix }: Table): Scored => {
  const order = identityOrder(matrix.n);
  return { order, score: scoreOf(matrix, order) };
});

/** More outlines than this would hide the picture. */
const MOST_OUTLINED = 40;

export interface Turned {
  /** How many net flows run forward in one order and backward in the other. */
  readonly count: number;
  readonly heaviest: readonly (readonly [Item, Item])[];
  /** Where each item stands in the order that is not on show. */
  readonly otherPositions: Int32Array;
}

const turned = lastOf(({ matrix: { n, flows } }: Table, order: Order, other: Order): Turned => {
  const otherPositions = positionsOf(other);
  const weight = ([a, b]: readonly [Item, Item]): number => Math.abs(flows[a * n + b] - flows[b * n + a]);
  const heaviest: [Item, Item][] = [];
  let count = 0;
  for (let later = 1; later < n; later++)
    for (let earlier = 0; earlier < later; earlier++) {
      if (otherPositions[order[earlier]] < otherPositions[order[later]]) continue;
      const pair: [Item, Item] = [order[earlier], order[later]];
      if (weight(pair) === 0) continue;
      count++;
      const rank = heaviest.findLastIndex((kept) => weight(kept) >= weight(pair)) + 1;
      heaviest.splice(rank, 0, pair);
      heaviest.splice(MOST_OUTLINED);
    }
  return { count, heaviest, otherPositions };
});

/** The flows that the conditions have turned. */
export function turnedOf(table: Table, state: State): Turned | undefined {
  if (!whatIfOf(state) || isRestless(table, state)) return undefined;
  const other = bracketsOf(table, state)[inForceOf(state) ? 'free' : 'under'];
  return turned(table, resultOrderOf(table, state), other.order);
}
