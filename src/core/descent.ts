import { kernelScan } from './kernel';
import type { Matrix } from './matrix';
import { applyMove, moveMems, type Account, type Move } from './move';
import { scoreOf, type Order } from './order';
import { plainScan, type DescentMethod, type Scan } from './scan';

export type ScanMaker = (matrix: Matrix, start: Order) => Scan;

/** The SIMD kernel wherever it can serve. Both scans make the same moves. */
const fastestScan: ScanMaker = (matrix, start) => kernelScan(matrix, start) ?? plainScan(matrix, start);

/** Yields each move of a descent from `start`, which it leaves untouched, until no move gains. */
export function* descend(
  matrix: Matrix,
  start: Order,
  method: DescentMethod,
  makeScan: ScanMaker = fastestScan,
  account: Account = { mems: 0 },
): Generator<Move, void> {
  const { n } = matrix;
  const scan = makeScan(matrix, start);
  account.mems += 2 * n;
  for (;;) {
    const move = scan.choose(method);
    // For each item, the plain scan reads it, and then each other item and its Δ.
    account.mems += n * (2 * n - 1);
    if (!move) return;
    yield move;
    scan.apply(move);
    account.mems += moveMems(move);
  }
}

export interface LocalMinimum {
  readonly order: Order;
  readonly score: number;
  readonly steps: number;
}

/** Runs a descent to its end. */
export function localMinimum(
  matrix: Matrix,
  start: Order,
  method: DescentMethod,
  makeScan?: ScanMaker,
): LocalMinimum {
  const order = start.slice();
  let steps = 0;
  for (const { from, to } of descend(matrix, start, method, makeScan)) {
    applyMove(order, from, to);
    steps++;
  }
  return { order, score: scoreOf(matrix, order), steps };
}
