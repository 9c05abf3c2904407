import type { StepMethod } from '../core/methods/method';
import { plainScan } from '../core/scan';
import type { Method } from './searchState';

/** A step-wise method from one random start after another. If it draws nothing itself, they are Knuth's starts. */
export function restarts({ moves }: StepMethod): Method {
  return function* (run, { simd }) {
    const { matrix, random } = run;
    const makeScan = simd === false ? plainScan : undefined;
    for (;;) {
      const order = run.randomOrder();
      let score = run.scoreOf(order);
      run.offer(order, score);
      for (const { from, to, gain } of moves({ matrix, start: order, random, account: run, makeScan })) {
        run.move(order, from, to);
        run.steps++;
        run.offer(order, (score -= gain));
        yield;
      }
      yield;
    }
  };
}
