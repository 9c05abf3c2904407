import { coolingSchedule, drawMove } from '../core/methods/annealing';
import type { SearchState } from './searchState';

/** The annealing that can be watched, cooling over the search's budget in place of a fixed one. */
export function* annealing(run: SearchState): Generator<void, void> {
  const bath = { n: run.n, delta: run.delta, random: run.random, account: run };
  const temperatureAt = coolingSchedule(bath);
  const order = run.randomOrder();
  let score = run.scoreOf(order);
  for (;;) {
    const { from, to, gain } = drawMove(bath, order, temperatureAt(run.spent));
    if (to !== from) {
      run.move(order, from, to);
      run.steps++;
      run.offer(order, (score -= gain));
    }
    yield;
  }
}
