import { choicesFrom, type Choices } from '../core/choices';
import type { Matrix } from '../core/matrix';
import type { Order } from '../core/order';
import { findBest, type Best } from '../library/findBest';
import { loadBrowserSolver } from '../proof/cuts/browserSolver';
import { serve } from './serve';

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
  best: (matrix: Matrix): AsyncIterable<Pick<Best, 'order' | 'score' | 'lowerBound'>> =>
    findBest({ matrix, decimals: 0 }, { solver: loadBrowserSolver, quick: true }),
};

export type SolveCalls = typeof calls;
serve(calls);
