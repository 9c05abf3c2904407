import { netFlows, pairwiseBound, type Matrix } from '../../core/matrix';
import { Meter } from '../meter';
import type { Cut, Fractional } from './cut';
import { byNetOutflow } from '../../core/order';
import { Relaxation } from './relaxation';
import type { Solver } from './solver';
import { triangleFinder } from './triangles';

export interface RelaxedOptimum {
  /** In floating point, and not rounded up. */
  readonly value: number;
  readonly fractional: Fractional;
}

/** The cutting-plane method on its own, for small tables: the best fractional order under all triangles and `extraCuts`. */
export function relax(matrix: Matrix, solver: Solver, extraCuts: readonly Cut[] = []): RelaxedOptimum {
  const net = netFlows(matrix);
  const guide = byNetOutflow(net);
  const meter = new Meter();
  const triangles = triangleFinder(net, meter);
  const relaxation = new Relaxation(solver, net, guide);
  try {
    for (let cuts = extraCuts; ;) {
      if (cuts.length > 0) relaxation.add(cuts);
      let solved = relaxation.solve(meter);
      while (solved.status === 'paused') solved = relaxation.solve(meter);
      if (solved.status === 'failed') throw new Error('No fractional order obeys these cuts.');
      cuts = triangles.violated(relaxation.x, guide);
      if (cuts.length === 0) return { value: pairwiseBound(matrix) + solved.value, fractional: relaxation.x };
    }
  } finally {
    relaxation.dispose();
  }
}
