import { precedenceOf, type Conditions } from '../core/conditions';
import type { Matrix } from '../core/matrix';
import { scoreOf } from '../core/order';
import type { Precedence } from '../core/precedence';
import type { Progress } from './search';

/** Looking at an order takes n² mems, so it is done once in this many times as much work. */
const WORK_PER_LOOK = 20;

/**
 * A matrix whose good orders meet the conditions. A pair that they order loses its flows, which no such order
 * can change. One that they name gets an arc that outweighs all the other flows of its two items. That is far
 * less than the table's total, so the 32-bit kernels mostly still serve.
 */
function penalised(matrix: Matrix, precedence: Precedence, { before = [] }: Conditions): Matrix {
  const { n, flows } = precedence.imposedOn(matrix, 1);
  const weights = new Float64Array(n);
  for (let a = 0; a < n; a++)
    for (let b = 0; b < n; b++) weights[a] += Math.abs(flows[a * n + b] - flows[b * n + a]);
  for (const [a, b] of before) flows[a * n + b] = weights[a] + weights[b];
  return { n, flows };
}

/**
 * Runs any search under conditions. The penalties only steer it: each order that is reported has been made to
 * meet them, and scored on the real matrix.
 */
export function* underConditions(
  matrix: Matrix,
  conditions: Conditions | undefined,
  searchOf: (matrix: Matrix) => Generator<Progress, Progress>,
): Generator<Progress, Progress> {
  const precedence = precedenceOf(matrix.n, conditions);
  if (!conditions || !precedence) return yield* searchOf(matrix);
  const reports = searchOf(penalised(matrix, precedence, conditions));
  let best: Pick<Progress, 'order' | 'score' | 'foundAt'> | undefined;
  for (let seen: Progress | undefined; ;) {
    const { done, value } = reports.next();
    const due = !seen || done || value.mems >= seen.mems + WORK_PER_LOOK * matrix.n ** 2;
    if (!best || (due && value.order !== seen?.order)) {
      const order = precedence.nearest((seen = value).order);
      const score = scoreOf(matrix, order);
      if (!best || score < best.score) best = { order, score, foundAt: value.foundAt };
    }
    if (done) return { ...value, ...best };
    yield { ...value, ...best };
  }
}
