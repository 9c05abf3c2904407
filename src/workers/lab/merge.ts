import { descend, localMinimum } from '../../core/descent';
import { differences, type Matrix } from '../../core/matrix';
import { mergeGrid, merger, type MergeGrid } from '../../core/merge';
import { scoreOf, type Order } from '../../core/order';
import { Random } from '../../core/random';

/** An order, and the random merges that led to it. */
export interface Chain {
  readonly order: Order;
  /** The score before any merge, and after each. */
  readonly scores: readonly number[];
}

export interface MergeTask {
  readonly matrix: Matrix;
  /** An order to begin with, or a chain to go on from. */
  readonly from: { readonly order: Order; readonly descend: boolean } | Chain;
  readonly seed: number;
  /** How many random merges come before the one that is shown. */
  readonly merges: number;
  /** How many more may be passed over because they gain nothing. */
  readonly patience: number;
  /** Flags the items of the first list in the merge that is shown. Without it, that split is random too. */
  readonly inFirst?: Uint8Array;
}

export interface Merged {
  /** It ends at the order that the grid splits. */
  readonly chain: Chain;
  readonly grid: MergeGrid;
  /** Whether no single move improves that order. */
  readonly atMinimum: boolean;
}

/**
 * Walks down the order, and changes lists now and then. A fair coin for each item would let little move far,
 * so each list gets a chance of its own. Each merge has its own seed, so that a chain can be taken up anywhere.
 */
function randomSplit(order: Order, seed: number, merge: number): Uint8Array {
  const n = order.length;
  const random = new Random((seed % 2 ** 31) + merge + 1);
  const inFirst = new Uint8Array(n);
  do {
    const chances = [0, 1].map(() => n ** -random.fraction());
    let side = random.uniform(2);
    for (const item of order) inFirst[item] = side ^= Number(random.fraction() < chances[side]);
  } while (n > 1 && inFirst.every((side) => side === inFirst[0]));
  return inFirst;
}

function chainOf({ matrix, from }: MergeTask): Chain {
  if ('scores' in from) return from;
  const order = from.descend ? localMinimum(matrix, from.order, 'greedy').order : from.order;
  return { order, scores: [scoreOf(matrix, order)] };
}

export function* mergeCall(task: MergeTask): Iterable<Merged> {
  const { matrix, seed, merges, patience } = task;
  const merge = merger(differences(matrix), matrix.n);
  const begun = chainOf(task);
  const scores = [...begun.scores];
  let { order } = begun;
  for (let made = scores.length - 1; made < merges + patience; made++) {
    const merged = order.slice();
    const gain = merge(merged, randomSplit(order, seed, made));
    if (gain > 0 && made >= merges) break;
    order = merged;
    scores.push(scores[made] - gain);
  }
  const inFirst = task.inFirst ?? randomSplit(order, seed, scores.length - 1);
  yield {
    chain: { order, scores },
    grid: mergeGrid(matrix, order, (item) => inFirst[item] === 1),
    atMinimum: descend(matrix, order, 'greedy').next().done === true,
  };
}
