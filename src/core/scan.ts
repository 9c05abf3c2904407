import { differences, type Matrix } from './matrix';
import { applyMove, type Move } from './move';
import type { Order } from './order';

/** Cautious descent makes the move with the least positive gain, greedy the one with the greatest. */
export type DescentMethod = 'cautious' | 'greedy';
export const descentMethods: readonly DescentMethod[] = ['cautious', 'greedy'];

/** Holds one order, and finds the moves that a descent makes from it. */
export interface Scan {
  /** The method's next move, or nothing at a local minimum. */
  choose(method: DescentMethod): Move | undefined;
  apply(move: Move): void;
}

/** Remembers a scan's set-up for as long as the matrix lives, so that restarts do not repeat it. */
export function oncePerMatrix<T>(prepare: (matrix: Matrix) => T): (matrix: Matrix) => T {
  const prepared = new WeakMap<Matrix, T>();
  return (matrix) => {
    if (!prepared.has(matrix)) prepared.set(matrix, prepare(matrix));
    return prepared.get(matrix) as T;
  };
}

export const deltaOf = oncePerMatrix(differences);

/** Tries every move in Knuth's sequence, so a tie goes to the first. This is the definition of both descents. */
export function plainScan(matrix: Matrix, start: Order): Scan {
  const { n } = matrix;
  const delta = deltaOf(matrix);
  const order = start.slice();

  function choose(method: DescentMethod): Move | undefined {
    const greedy = method === 'greedy';
    let best = greedy ? 0 : Infinity;
    let move: Move | undefined;
    for (let from = 0; from < n; from++) {
      const row = order[from] * n;
      for (let to = from - 1, gain = 0; to >= 0; to--) {
        gain += delta[row + order[to]];
        if (gain > 0 && (greedy ? gain > best : gain < best)) move = { from, to, gain: (best = gain) };
      }
      for (let to = from + 1, gain = 0; to < n; to++) {
        gain -= delta[row + order[to]];
        if (gain > 0 && (greedy ? gain > best : gain < best)) move = { from, to, gain: (best = gain) };
      }
    }
    return move;
  }

  return { choose, apply: ({ from, to }) => applyMove(order, from, to) };
}
