import type { Matrix } from '../core/matrix';

const known = new WeakMap<Matrix, Int32Array>();

/**
 * The cells off the diagonal that are not 0, as `from * n + to`, row by row. They are kept, because one pass over
 * a large graph's matrix takes as long as many rounds of its proof.
 */
export function filledCells(matrix: Matrix): Int32Array {
  const kept = known.get(matrix);
  if (kept) return kept;
  const { n, flows } = matrix;
  const room = new Int32Array(n * n);
  let count = 0;
  for (let cell = 0; cell < flows.length; cell++)
    if (flows[cell] !== 0 && cell % (n + 1) !== 0) room[count++] = cell;
  const cells = room.slice(0, count);
  known.set(matrix, cells);
  return cells;
}
