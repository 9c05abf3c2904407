import { moveMems } from '../../core/move';
import { pairwiseBound, type Matrix } from '../../core/matrix';
import { SearchState } from '../searchState';
import { memGrid, type Trial } from '../standings';
import type { Referee } from './referee';

/**
 * A rule's trial in the race: one run after another from Knuth's starts, until the budget is spent. It is
 * charged as a built-in descent is, so greedy written as a rule draws greedy's curve. `due` paces the reports.
 */
export async function* ruleTrial(
  referee: Referee,
  matrix: Matrix,
  { seed, mems: budget }: { seed: number; mems: number },
  due: () => boolean,
): AsyncGenerator<Trial, void> {
  const run = new SearchState(matrix, seed, budget);
  const grid = memGrid(matrix.n, budget);
  const bound = pairwiseBound(matrix);
  const curve: number[] = [];
  const drawUpTo = (mems: number): void => {
    while (grid[curve.length] < mems) curve.push(run.best.score);
  };
  const report = (done: boolean): Trial => {
    drawUpTo(done ? Infinity : run.mems);
    return { method: 'own', seed, mems: done ? budget : run.mems, done, curve: [...curve], ...run.best };
  };

  for (let repetition = 1; ; repetition++) {
    const order = run.randomOrder();
    let score = run.scoreOf(order);
    const offer = (): void => {
      drawUpTo(run.mems);
      run.offer(order, score);
    };
    offer();
    run.mems += 2 * matrix.n;
    for await (const { move, mems } of referee.answers({ matrix, start: order.slice(), seed, repetition })) {
      run.mems += mems;
      if (move) {
        run.move(order, move.from, move.to);
        score -= move.gain;
        offer();
        // As a scan does, the rule's frame makes the move in its own copy of the order too.
        run.mems += moveMems(move);
      }
      if (run.mems >= budget || run.best.score <= bound) return yield report(true);
      if (due()) yield report(false);
    }
  }
}
