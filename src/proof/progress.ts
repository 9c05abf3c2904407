import type { Order } from '../core/order';
import type { Arc, Fractional } from './cuts/cut';

/**
 * - `optimal`: the order is proved best.
 * - `rounding`: it is best for the numbers as rounded, but the dropped digits could hide a better one.
 * - `budget`: the seconds or mems ran out.
 * - `precision`: the entries have more digits than the solver can tell apart, and a small gap is left.
 * - `size`: the relaxation outgrew the solver, and there was no budget to spend on the order.
 */
export type Ending = 'optimal' | 'rounding' | 'budget' | 'precision' | 'size';

/**
 * What shows that a component has no better order.
 * - `cycles`: each of some cycles must lose an arc.
 * - `cuts`: the linear program's bound, and `branching` if it had to be split into cases.
 * - `subsets`: the dynamic program.
 */
export const allArguments = ['cycles', 'cuts', 'branching', 'subsets'] as const;
export type Argument = (typeof allArguments)[number];

/**
 * - `split`: it has two children.
 * - `bound`: its bound reached the best score.
 * - `cycle`: the arcs that a better order would need there form a cycle.
 * - `abandoned`: the solver could neither close nor split it.
 * - `subsets`: the dynamic program settled the component first.
 */
export type BranchEnd = 'split' | 'bound' | 'cycle' | 'abandoned' | 'subsets';

/** A node in the tree of one component. */
export interface BranchNode {
  /** From 0, in the sequence in which the nodes were made. */
  readonly id: number;
  /** −1 for the root. */
  readonly parent: number;
  /** What this branch decided: that the first item comes before the second. */
  readonly pair?: Arc;
  readonly bound: number;
  /** For a branch that was split, how far its linear program's value was rounded up to give the bound. */
  readonly roundedUp?: number;
  /** Absent while it is open. */
  readonly end?: BranchEnd;
}

/** Later nodes of a component are counted, but not reported. */
export const MOST_NODES = 5000;

/** `score` and the nodes' bounds count only the net flows within the component. */
export interface TreeChanges {
  readonly component: number;
  readonly score: number;
  readonly changed: readonly BranchNode[];
}

/** Where a proof stands. Each record is complete and true, so any of them is a place to stop. */
export interface ProofProgress {
  /** 0 for the first record, which comes before any search and has the pairwise bound. */
  readonly round: number;
  /** The best order so far. */
  readonly order: Order;
  readonly score: number;
  /** No order scores less. It is exact, and never falls. */
  readonly lowerBound: number;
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
  /** On request: what has changed in the trees since the record before. */
  readonly trees?: readonly TreeChanges[];
  /** Why the proof ended. Only the last record has it. What a `closed` gap means is for the library to say. */
  readonly ending?: 'closed' | Exclude<Ending, 'optimal' | 'rounding'>;
}
