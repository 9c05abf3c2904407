import type { Item } from '../../../core/matrix';
import { identityOrder, type Order } from '../../../core/order';
import { selfArcs, type Table } from '../../../core/table';
import { blocksOf } from '../../../proof/explain/blocks';
import { lastOf } from '../../store/memo';

export interface Knots {
  /** For each item the number of its block, or -1 if it lies on no cycle. */
  readonly blockOf: Int32Array;
  readonly onCycles: number;
  /** Whether one block holds nearly all items, as in an economy. Then a list gains nothing by marking it. */
  readonly nearlyOne: boolean;
}

/** Nothing where the flows have no blocks to tell apart: an entry is negative, or cycles join all items. */
export const knotsOf = lastOf((table: Table): Knots | undefined => {
  const { n } = table.matrix;
  const blocks = blocksOf(table.matrix, identityOrder(n));
  if (!blocks || blocks.length < 2) return undefined;
  const loops = new Set(selfArcs(table));
  const knots = blocks.filter((items) => items.length > 1 || loops.has(items[0]));
  const blockOf = new Int32Array(n).fill(-1);
  knots.forEach((items, block) => items.forEach((item) => (blockOf[item] = block)));
  return { blockOf, onCycles: knots.flat().length, nearlyOne: knots.some(({ length }) => length > 0.9 * n) };
});

/** The stretches of an order whose items are of one block. A condition, or another best order, may part one in several. */
export const stretchesOf = lastOf(({ blockOf }: Knots, order: Order): Item[][] => {
  const stretches: Item[][] = [];
  order.forEach((item, position) => {
    if (blockOf[item] < 0) return;
    if (blockOf[item] !== blockOf[order[position - 1]]) stretches.push([]);
    stretches[stretches.length - 1].push(item);
  });
  return stretches;
});
