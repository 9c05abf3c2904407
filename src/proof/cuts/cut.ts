import type { Item } from '../../core/matrix';
import type { Order } from '../../core/order';

export type Arc = readonly [from: Item, to: Item];

/** An inequality that every order obeys: at most `most` of these arcs run forward. */
export interface Cut {
  readonly arcs: readonly Arc[];
  readonly most: number;
}

/** An order that may be undecided: entry `a * n + b` is how much a precedes b, from 0 to 1. */
export type Fractional = Float32Array;

/** Differences smaller than this in a fractional order are the solver's noise. */
export const NOISE = 1e-5;

/** One family of cuts for one table of net flows. */
export interface CutFinder {
  /** Some cuts that `x` breaks: none only if there is none, or the budget ran out. `guide` is a good order. */
  violated(x: Fractional, guide: Order): Cut[];
  /** An order near `x`. If `x` is whole and breaks no cut, the order scores no more than `x`. */
  round(x: Fractional): Order;
}
