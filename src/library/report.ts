// A solution in real units, as `solve` returns it and `--json` prints it.
import { precedenceOf } from '../core/conditions';
import { offDiagonalTotal, pairwiseBound } from '../core/matrix';
import { identityOrder, positionsOf, scoreOf } from '../core/order';
import { realOf, selfArcs, type Table } from '../core/table';
import { backwardCells, flowAt } from '../proof/explain/backward';
import { blocksOf } from '../proof/explain/blocks';
import { chanceOf, linearityOf } from '../proof/explain/linearity';
import type { Explanation, Progress, Result } from './econ-order';
import type { Best } from './findBest';
import type { Solution } from './solution';

/** The bound holds for the numbers before they were rounded. */
export function progressOf(table: Table, { order, score, lowerBound, optimal, doubt }: Best): Progress {
  return {
    score: realOf(table, score),
    order: Array.from(order),
    lowerBound: realOf(table, lowerBound) - doubt,
    optimal,
  };
}

function explanationOf(table: Table, { best, conditions, optima }: Solution): Explanation | undefined {
  if (!best) return undefined;
  const { matrix } = table;
  const chance = chanceOf(matrix);
  const precedence = precedenceOf(matrix.n, conditions);
  const backward = Array.from(backwardCells(matrix, best.order).cells, (cell) => {
    const { from, to, flow } = flowAt(matrix, cell);
    return { from, to, flow: realOf(table, flow), ...(precedence?.requires(to, from) && { forced: true }) };
  });
  const blocks = blocksOf(matrix, best.order);
  const positions = positionsOf(best.order);
  const loops = selfArcs(table);
  return {
    linearity: chance && linearityOf(chance, best.score),
    backward,
    optima: optima && (optima.count > 2n ** 53n ? String(optima.count) : Number(optima.count)),
    positions: optima?.positions.map(([earliest, latest]) => [earliest, latest]),
    givenScore: realOf(table, scoreOf(matrix, identityOrder(matrix.n))),
    // Conditions can put a block before one that feeds it.
    blocks: precedence ? blocks?.sort(([a], [b]) => positions[a] - positions[b]) : blocks,
    selfArcs: loops.length > 0 ? loops : undefined,
  };
}

/** Without a proof and an explanation, some fields of a `Result` are absent. */
export function reportOf(table: Table, solution: Solution, explained: boolean): Partial<Result> {
  const { best, runs, solveMs, mems, proof, price } = solution;
  const real = (value: number): number => realOf(table, value);
  const fields = {
    n: table.matrix.n,
    labels: [...table.labels],
    offDiagonal: real(offDiagonalTotal(table.matrix)),
    pairwiseBound: real(pairwiseBound(table.matrix)),
    score: best ? real(best.score) : null,
    order: best ? Array.from(best.order) : null,
    runs: runs.map(({ score, steps }) => ({ score: real(score), steps })),
    solveMs: Math.round(solveMs * 1000) / 1000,
    mems,
    rounding: table.rounding?.error,
    ...(proof && progressOf(table, proof)),
    provedBy: proof?.optimal ? [...proof.arguments] : undefined,
    price: price && real(price),
    ...(explained && explanationOf(table, solution)),
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
