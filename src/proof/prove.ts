import { boundUnder, precedenceOf, type Conditions } from '../core/conditions';
import type { Matrix } from '../core/matrix';
import { byNetOutflow, isPermutation, type Order } from '../core/order';
import type { Budget } from '../search/search';
import { Meter } from './meter';
import { strongComponents } from './components';
import { partRounds, type PartChoices } from './partRounds';
import { joinFractionals, joinOrders, partOf, treeChanges, type Part } from './parts';
import { allArguments, type ProofProgress } from './progress';
import type { Solver } from './cuts/solver';

export interface ProofOptions extends Budget, PartChoices {
  /** Every order reported meets them, and every bound is for the orders that do. */
  readonly conditions?: Conditions;
  /** An order to beat. If it meets the conditions, the result is never worse. */
  readonly start?: Order;
  /** Whether each record carries the fractional solution, which has n² entries. */
  readonly fractional?: boolean;
  /** Whether each record carries the changes in the trees of branches. */
  readonly tree?: boolean;
  /** Up to this round the proof keeps to cutting planes and branching. With Infinity it uses nothing else. */
  readonly cutsUntil?: number;
}

/** The mems that a part may use before the next has its turn, so that a hard one starves no other. */
const TURN = 1e8;

/** Looks for the best order and a proof that it is best, and reports after each round. */
export async function* prove(matrix: Matrix, options: ProofOptions): AsyncGenerator<ProofProgress, void> {
  const meter = new Meter(options);
  const start = options.start ?? byNetOutflow(matrix);
  if (!isPermutation(start, matrix.n)) throw new RangeError('The starting order must list each item once.');
  const precedence = precedenceOf(matrix.n, options.conditions);
  // A condition ties components together as a flow does, and a flow against one is lost in any case.
  const arcs = precedence?.imposedOn(matrix, 1) ?? matrix;
  const components = strongComponents(arcs, precedence?.nearest(start) ?? start);
  const outline = Int32Array.from(components.flat());
  const parts = components
    .filter(({ length }) => length > 1)
    .map((items) => partOf(matrix, items, meter, precedence));
  const unavoidable = boundUnder(matrix, options.conditions);
  const sum = (term: (part: Part) => number): number => parts.reduce((total, part) => total + term(part), 0);

  let round = 0;

  function report(finished: boolean): ProofProgress {
    const order = joinOrders(outline, parts);
    const score = unavoidable + sum(({ unit, proof }) => unit * proof.best.score);
    const lowerBound = unavoidable + sum(({ unit, proof }) => unit * proof.bound);
    let ending: ProofProgress['ending'];
    if (lowerBound === score) ending = 'closed';
    else if (finished) ending = parts.some(({ proof }) => proof.outgrown) ? 'size' : 'precision';
    else if (meter.spent) ending = 'budget';
    return {
      round,
      order,
      score,
      lowerBound,
      arguments: allArguments.filter((used) => parts.some(({ proof }) => proof.argument === used)),
      relaxation: unavoidable + sum(({ unit, proof }) => unit * Math.min(proof.rootValue, proof.best.score)),
      cutsActive: sum(({ proof }) => proof.cutsActive),
      cutsAdded: sum(({ proof }) => proof.cutsAdded),
      branchesOpen: sum(({ proof }) => proof.branches.countBelow(proof.best.score)),
      branchesDone: sum(({ proof }) => proof.branches.done),
      components: components.length,
      mems: meter.mems,
      ...(options.fractional && { fractional: joinFractionals(arcs, order, parts) }),
      ...(options.tree && { trees: parts.flatMap(treeChanges) }),
      ...(ending && { ending }),
    };
  }

  let solver: Promise<Solver> | undefined;
  const { cutsUntil = 0 } = options;
  const shared = {
    ...options,
    meter,
    solver: () => (solver ??= options.solver()),
    maySwitch: (cutsEnded: boolean) => (cutsEnded ? cutsUntil < Infinity : round >= cutsUntil),
  };
  const waiting = parts
    .toSorted((a, b) => a.items.length - b.items.length)
    .map(({ proof }) => partRounds(proof, shared));
  let turnEnd = TURN;

  /** Runs one round of the part whose turn it is. False if no part has a round left. */
  async function advance(): Promise<boolean> {
    if (meter.mems >= turnEnd) {
      waiting.push(...waiting.splice(0, 1));
      turnEnd = meter.mems + TURN;
    }
    while (waiting.length > 0 && (await waiting[0].next()).done) waiting.shift();
    return waiting.length > 0;
  }

  try {
    for (let finished = false; ; finished = !(await advance()), round++) {
      const progress = report(finished);
      const { ending } = progress;
      yield progress;
      if (ending) return;
    }
  } finally {
    // This frees the solver's memory, also when the caller stops early.
    for (const rounds of waiting) await rounds.return();
  }
}

/** Runs a proof to its end, and gives the last record. */
export async function proveToEnd(matrix: Matrix, options: ProofOptions): Promise<ProofProgress> {
  for await (const progress of prove(matrix, options)) if (progress.ending) return progress;
  throw new Error('A proof always gives its ending.');
}
