import type { Order } from '../core/order';
import type { Fractional } from './cuts/cut';

/**
 * - `optimal`: the order is proved best.
 * - `budget`: the seconds or mems ran out.
 * - `precision`: the entries have more digits than the solver can tell apart, and a small gap is left.
 * - `size`: the relaxation outgrew the solver, and there was no budget to spend on the order.
 */
export type Ending = 'optimal' | 'budget' | 'precision' | 'size';

/**
 * What shows that a component has no better order.
 * - `cycles`: each of some cycles must lose an arc.
 * - `cuts`: the linear program's bound, and `branching` if it had to be split into cases.
 * - `subsets`: the dynamic program.
 */
export const allArguments = ['cycles', 'cuts', 'branching', 'subsets'] as const;
export type Argument = (typeof allArguments)[number];

/** Where a proof stands. Each record is complete and true, so any of them is a place to stop. */
export interface ProofProgress {
  /** 0 for the first record, which comes before any search and has the pairwise bound. */
  readonly round: number;
  /** The best order so far. */
  readonly order: Order;
  readonly score: number;
  /** No order scores less. It is exact, and never falls. */
  readonly lowerBound: number;
  /** Whether `lowerBound` has reached `score`. Until then the order is within their difference of the best. */
  readonly optimal: boolean;
  /** The arguments in use, over all components. There is none where the net flows have no cycle. */
  readonly arguments: readonly Argument[];
  /** The relaxation's value before any branching, in floating point. It is for show, and proves nothing. */
  readonly relaxation: number;
  /** Cuts in the linear programs now, and in all rounds together. */
  readonly cutsActive: number;
  readonly cutsAdded: number;
  /** Each component with a cycle starts as one open branch. */
  readonly branchesOpen: number;
  readonly branchesDone: number;
  /** The number of strongly connected components, single items included. */
  readonly components: number;
  readonly mems: number;
  /** On request: the latest solution of the relaxation, by item and not by position. The diagonal is 0. */
  readonly fractional?: Fractional;
  /** Why the proof ended. Only the last record has it. */
  readonly ending?: Ending;
}
