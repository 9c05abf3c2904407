// Items and positions are both small integers. The tags keep one from being passed as the other.
/** A row and column of the matrix as it was given. */
export type Item = number & { readonly space?: 'item' };
/** A place in an order, from 0. */
export type Position = number & { readonly space?: 'position' };

/**
 * `flows[a * n + b]` is the flow from item a to item b. Entries are integers. Off the diagonal their absolute
 * values sum to less than 2⁵³, so every score and gain is exact. The diagonal is only for show, and may be of
 * any size: leave it out of every sum. A matrix is never changed once it is made.
 */
export interface Matrix {
  readonly n: number;
  readonly flows: Float64Array;
}

export function buildMatrix(n: number, flow: (a: Item, b: Item) => number): Matrix {
  const flows = new Float64Array(n * n);
  for (let a = 0; a < n; a++) for (let b = 0; b < n; b++) flows[a * n + b] = flow(a, b);
  return { n, flows };
}

export function matrixOfRows(rows: readonly (readonly number[])[]): Matrix {
  return buildMatrix(rows.length, (a, b) => rows[a][b]);
}

/** The rows and columns of the given items, in the given sequence. */
export function submatrix({ n, flows }: Matrix, items: ArrayLike<Item>): Matrix {
  return buildMatrix(items.length, (a, b) => flows[items[a] * n + items[b]]);
}

/** Δ[a][b] = M[a][b] − M[b][a]: what is gained by putting a before b rather than after it. */
export function differences({ n, flows }: Matrix): Float64Array {
  return buildMatrix(n, (a, b) => flows[a * n + b] - flows[b * n + a]).flows;
}

/** Rows are taken this many at a time, so that their mirror images in the columns are read from the cache. */
const BAND = 16;

function sumOverPairs({ n, flows }: Matrix, term: (there: number, back: number) => number): number {
  let sum = 0;
  for (let top = 0; top < n; top += BAND)
    for (let b = 0, end = Math.min(n, top + BAND); b < end; b++)
      for (let a = Math.max(top, b + 1); a < end; a++) sum += term(flows[a * n + b], flows[b * n + a]);
  return sum;
}

/** One direction of every pair runs backward, so no order scores less than the smaller ones together. */
export function pairwiseBound(matrix: Matrix): number {
  return sumOverPairs(matrix, Math.min);
}

export function offDiagonalTotal(matrix: Matrix): number {
  return sumOverPairs(matrix, (there, back) => there + back);
}

/** What is left of each pair once its smaller direction is taken from both. The best orders are the same. */
export function netFlows({ n, flows }: Matrix): Matrix {
  return buildMatrix(n, (a, b) => Math.max(0, flows[a * n + b] - flows[b * n + a]));
}
