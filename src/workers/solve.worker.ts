import { choicesFrom, type Choices } from '../core/choices';
import type { Matrix } from '../core/matrix';
import { scoreOf, type Order } from '../core/order';
import { withoutPause } from '../core/slices';
import { bestOrder } from '../proof/subsets';
import { search } from '../search/search';
import { every, serve } from './serve';

interface Found {
  readonly order: Order;
  readonly score: number;
  readonly lowerBound?: number;
}

/** Budgets are counted work, not time, so that a class sees the same figures on every machine. */
const searchMems = (n: number): number => Math.min(2e9, 3e4 * n * n);
const PROOF_MEMS = 1e9;
const PROVED_UP_TO = 100;
/** Up to here the subsets are gone through sooner than the solver's 3 MB could be loaded. */
const BY_SUBSETS_UP_TO = 17;

/** The matrix of the last scan. Copying a large one would cost the page more than the scan does. */
let kept: Matrix | undefined;

const calls = {
  *scan({
    matrix = kept,
    order,
  }: {
    matrix?: Matrix;
    order: Order;
  }): Iterable<Pick<Choices, 'improving' | 'greedy'>> {
    if (!matrix) throw new Error('The worker has lost the matrix');
    const { improving, greedy } = choicesFrom((kept = matrix), order);
    yield { improving, greedy };
  },

  /** Ever better local minima, and then a proof where one comes cheaply. */
  async *best(matrix: Matrix): AsyncIterable<Found> {
    const reports = search(matrix, { method: 'best', seed: 0, mems: searchMems(matrix.n) });
    const due = every(500);
    let report = reports.next();
    for (; !report.done; report = reports.next()) if (report.value.steps > 0 && due()) yield report.value;
    const found = report.value;
    yield found;
    if (matrix.n > PROVED_UP_TO) return;
    if (matrix.n <= BY_SUBSETS_UP_TO) {
      const order = withoutPause(bestOrder(matrix));
      const score = scoreOf(matrix, order);
      return yield { order: score < found.score ? order : found.order, score, lowerBound: score };
    }
    const [{ proveToEnd }, { loadBrowserSolver }] = await Promise.all([
      import('../proof/prove'),
      import('../proof/cuts/browserSolver'),
    ]);
    yield proveToEnd(matrix, { solver: loadBrowserSolver, start: found.order, mems: PROOF_MEMS });
  },
};

export type SolveCalls = typeof calls;
serve(calls);
