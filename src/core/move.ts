import type { Item, Matrix, Position } from './matrix';
import type { Order } from './order';

/** Take out the item at `from` and put it back at `to`. The score falls by `gain`. */
export interface Move {
  readonly from: Position;
  readonly to: Position;
  readonly gain: number;
}

/** A move as a run makes it. */
export interface Step extends Move {
  /** From a method that anneals: the temperature at which the move was drawn, in the units of a gain. */
  readonly temperature?: number;
}

/** Where a method charges its work, in mems (docs/methods.md). */
export interface Account {
  mems: number;
}

/** One item that a move passes, and its part of the move's gain. */
export interface Passing {
  readonly item: Item;
  readonly gain: number;
}

/** Changes the order in place. */
export function applyMove(order: Order, from: Position, to: Position): void {
  const item = order[from];
  for (let p: number = from; p > to; p--) order[p] = order[p - 1];
  for (let p: number = from; p < to; p++) order[p] = order[p + 1];
  order[to] = item;
}

/** What applyMove costs. */
export const moveMems = ({ from, to }: Pick<Move, 'from' | 'to'>): number => 2 * Math.abs(to - from) + 2;

/** The items that a move passes, nearest first. `order` is the order before the move. */
export function passings({ n, flows }: Matrix, order: Order, from: Position, to: Position): Passing[] {
  const mover = order[from];
  const direction = Math.sign(to - from);
  return Array.from({ length: Math.abs(to - from) }, (_, i) => {
    const item = order[from + direction * (i + 1)];
    const [ahead, behind] = direction < 0 ? [mover, item] : [item, mover];
    return { item, gain: flows[ahead * n + behind] - flows[behind * n + ahead] };
  });
}

/** The gain of moving the item at `from` to `to`. */
export function gainOf({ n, flows }: Matrix, order: Order, from: Position, to: Position): number {
  const x = order[from];
  const direction = Math.sign(to - from);
  let gain = 0;
  for (let p: number = from; p !== to;) {
    const y = order[(p += direction)];
    gain -= direction * (flows[x * n + y] - flows[y * n + x]);
  }
  return gain;
}

/** The gain of moving the item at `from` to each position. */
export function landingGains({ n, flows }: Matrix, order: Order, from: Position): Float64Array {
  const gains = new Float64Array(n);
  const x = order[from];
  const advantage = (y: Item): number => flows[x * n + y] - flows[y * n + x];
  for (let to = from - 1; to >= 0; to--) gains[to] = gains[to + 1] + advantage(order[to]);
  for (let to = from + 1; to < n; to++) gains[to] = gains[to - 1] - advantage(order[to]);
  return gains;
}
