// Every order of a small matrix, and where a descent takes it. Each order has one move or none, so the
// orders form trees, and each tree's root is a local minimum.
import type { Matrix } from './matrix';
import { builtIns, isBuiltIn, stepMethods, type BuiltInId, type StepMethodId } from './methods';
import { movesOf } from './methods/running';
import { applyMove } from './move';
import { identityOrder, scoreOf, type Order } from './order';

/** Eight items have 40,320 orders, and nine have nine times as many. */
export const MAX_LANDSCAPE_ITEMS = 8;

/** An order's place in the dictionary of all orders, from 0. */
export type Rank = number;

/** A local minimum, with all the starts that end in it. */
export interface Basin {
  readonly minimum: Rank;
  readonly score: number;
  readonly starts: number;
}

/** The arrays hold one entry for each rank. */
export interface Landscape {
  readonly n: number;
  readonly method: StepMethodId;
  readonly scores: Float64Array;
  /** The order after the method's move. A local minimum leads to itself. */
  readonly next: Int32Array;
  /** How many starts pass through an order, itself included. */
  readonly through: Int32Array;
  /** An index into `basins`. */
  readonly basinOf: Int32Array;
  /** Best first. */
  readonly basins: readonly Basin[];
}

/** Only a descent whose move depends on nothing but the order makes trees. A rule shows that when it is run. */
export function mayHaveLandscape(method: StepMethodId): boolean {
  const { drawsRandom, memoryless, mayLose } = stepMethods[method];
  return !isBuiltIn(method) || (memoryless && !drawsRandom && !mayLose);
}

export const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

/** The rank's digits, in the factorial number system, count the smaller items after each position. */
export function rankOf(order: ArrayLike<number>): Rank {
  let rank = 0;
  for (let p = 0; p < order.length; p++) {
    rank *= order.length - p;
    for (let q = p + 1; q < order.length; q++) if (order[q] < order[p]) rank++;
  }
  return rank;
}

export function orderOfRank(n: number, rank: Rank): Order {
  const order = identityOrder(n);
  for (let p = 0; p < n; p++) applyMove(order, p + (Math.floor(rank / factorial(n - 1 - p)) % (n - p)), p);
  return order;
}

/** `next` gives the rank to which each order leads, by a move that gains or by none. */
export function landscapeFrom(matrix: Matrix, method: StepMethodId, next: Int32Array): Landscape {
  const { n } = matrix;
  const size = next.length;
  const scores = Float64Array.from(next, (_, rank) => scoreOf(matrix, orderOfRank(n, rank)));
  // Every move gains, so in this sequence an order comes after the one that it leads to.
  const upward = Array.from(scores.keys()).sort((a, b) => scores[a] - scores[b]);
  const minima: Rank[] = [];
  const basinOf = new Int32Array(size);
  for (const rank of upward)
    basinOf[rank] = next[rank] === rank ? minima.push(rank) - 1 : basinOf[next[rank]];
  const through = new Int32Array(size).fill(1);
  for (const rank of upward.reverse()) if (next[rank] !== rank) through[next[rank]] += through[rank];

  const basins = minima.map((minimum) => ({ minimum, score: scores[minimum], starts: through[minimum] }));
  return { n, method, scores, next, through, basinOf, basins };
}

export function landscapeOf(matrix: Matrix, method: BuiltInId): Landscape {
  const next = new Int32Array(factorial(matrix.n)).map((_, rank) => {
    const order = orderOfRank(matrix.n, rank);
    const [move] = movesOf(builtIns[method].moves, { matrix, start: order, seed: 0, repetition: 1 });
    if (move) applyMove(order, move.from, move.to);
    return rankOf(order);
  });
  return landscapeFrom(matrix, method, next);
}

/** The orders that a run passes, from its start to its local minimum. */
export function pathFrom({ next }: Landscape, start: Rank): Rank[] {
  const path = [start];
  for (let rank = start; next[rank] !== rank; rank = next[rank]) path.push(next[rank]);
  return path;
}

export const basinFrom = ({ basins, basinOf }: Landscape, start: Rank): Basin => basins[basinOf[start]];

/** The starts from which two methods end in different local minima. */
export function startsApart(first: Landscape, second: Landscape): Rank[] {
  return Array.from(first.basinOf.keys()).filter(
    (rank) => basinFrom(first, rank).minimum !== basinFrom(second, rank).minimum,
  );
}
