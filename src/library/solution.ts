import { hasConditions, type Conditions } from '../core/conditions';
import { scoreOf, type Order } from '../core/order';
import type { Table } from '../core/table';
import { arranged } from '../proof/explain/blocks';
import { optimaOf, type Optima } from '../proof/explain/optima';
import { MOST_ITEMS } from '../proof/subsets';
import { findBest, type Best, type BestOptions } from './findBest';
import { judged } from './rounds';
import { priceOf } from './verdict';

/** What any way of solving gives. With no repetition there is no best. */
export interface Solution {
  readonly best?: { readonly score: number; readonly order: Order };
  readonly runs: readonly { readonly score: number; readonly steps: number }[];
  readonly solveMs: number;
  readonly mems?: number;
  readonly proof?: Best;
  readonly conditions?: Conditions;
  readonly price?: number;
  readonly optima?: Optima;
}

interface SolutionOptions extends BestOptions {
  readonly onProgress?: (best: Best) => void;
  /** Whether to count the best orders, where that can be done. No budget limits it, but a stop ends it. */
  readonly ties?: boolean;
}

async function lastOf(table: Table, options: SolutionOptions): Promise<Best> {
  let last: Best | undefined;
  for await (last of findBest(table, options)) options.onProgress?.(last);
  if (!last) throw new Error('A proof always gives its first round.');
  return last;
}

async function countOptima(table: Table, { order }: Best, options: BestOptions): Promise<Optima | undefined> {
  const slices = optimaOf(table.matrix, order, 0, options.conditions);
  while (!(await options.stopped?.())) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
  return undefined;
}

/** The best order with its blocks together, and once that is proved, the price of its conditions and its ties. */
export async function bestSolution(
  table: Table,
  options: SolutionOptions,
): Promise<Solution & { readonly proof: Best }> {
  const began = performance.now();
  const { conditions, seconds, mems, ties } = options;
  const last = await lastOf(table, options);
  // A large table may be proved in its first round, and all that follows takes a while too.
  await options.stopped?.();
  const order = arranged(table.matrix, last.order, conditions);
  const best = judged(table, {
    ...last,
    order,
    score: last.optimal ? last.score : scoreOf(table.matrix, order),
  });

  let price: number | undefined;
  if (best.optimal && hasConditions(conditions)) {
    const left = {
      seconds: seconds && Math.max(0, seconds - (performance.now() - began) / 1000),
      mems: mems && Math.max(0, mems - best.mems),
    };
    const free = { ...options, ...left, start: order, conditions: undefined, onProgress: undefined };
    price = priceOf(table, best, await lastOf(table, free));
  }
  const solveMs = performance.now() - began;
  const countable = ties && best.optimal && table.matrix.n <= MOST_ITEMS;
  const optima = countable ? await countOptima(table, best, options) : undefined;
  return {
    best,
    proof: best,
    runs: [{ score: best.score, steps: best.round }],
    solveMs,
    conditions,
    price,
    optima,
  };
}
