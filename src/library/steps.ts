import type { Matrix } from '../core/matrix';
import { builtInIds, builtIns } from '../core/methods';
import { movesOf } from '../core/methods/running';
import { applyMove } from '../core/move';
import { byNetOutflow, identityOrder, scoreOf, startOf, type Order } from '../core/order';
import { realOf } from '../core/table';
import { checkedOrder, checkOptions, either, isList, oneOf, whole } from './checks';
import type * as Api from './econ-order';
import { exactTableOf } from './tables';

export const startNames = ['given', 'sorted'] as const;
export type StartName = (typeof startNames)[number];

export const namedStart = (matrix: Matrix, name: StartName): Order =>
  name === 'given' ? identityOrder(matrix.n) : byNetOutflow(matrix);

export const score: typeof Api.score = (table, order) => {
  const exact = exactTableOf(table);
  const { matrix } = exact;
  return realOf(
    exact,
    scoreOf(matrix, order === undefined ? identityOrder(matrix.n) : checkedOrder(order, matrix.n)),
  );
};

/** It is no generator itself, so that bad input is refused at the call and not at the first step. */
export const steps: typeof Api.steps = (table, options = {}) => {
  const exact = exactTableOf(table);
  const { matrix } = exact;
  const anyStart = either(oneOf(startNames), { must: 'an order', holds: isList });
  checkOptions('steps', options, { method: oneOf(builtInIds), seed: whole, start: anyStart });
  const { method = 'cautious', seed = 0, start: given = startOf(matrix.n, seed, 1) } = options;
  const start = typeof given === 'string' ? namedStart(matrix, given) : checkedOrder(given, matrix.n);

  return (function* () {
    const order = start.slice();
    let left = scoreOf(matrix, order);
    for (const { from, to, gain } of movesOf(builtIns[method].moves, {
      matrix,
      start,
      seed,
      repetition: 1,
    })) {
      applyMove(order, from, to);
      left -= gain;
      yield { from, to, gain: realOf(exact, gain), score: realOf(exact, left), order: Array.from(order) };
    }
  })();
};
