import { choicesInSlices, type Choices } from '../../core/choices';
import { passings, type Move, type Passing } from '../../core/move';
import { type Order } from '../../core/order';
import type { Sliced } from '../../core/slices';
import type { Table } from '../../core/table';
import type { Trace } from '../../core/trace';
import { amount, countItems, grouped, wordsOf } from '../../core/words';
import { lastOf } from '../store/memo';
import { isAtMinimum, type Playhead } from './timeline';

/** A move, in the terms in which the page tells it. */
export interface MoveDescription extends Move {
  readonly mover: string;
  readonly passed: readonly Passing[];
  /** What follows the mover's name: "up past 12 sectors, from position 40 to 28". */
  readonly way: string;
}

/** `order` is the order before the move. */
export function describeMove(table: Table, order: Order, move: Move): MoveDescription {
  const { from, to } = move;
  const passed = passings(table.matrix, order, from, to);
  const whom = passed.length === 1 ? table.labels[passed[0].item] : countItems(table, passed.length);
  const way = `${to < from ? 'up' : 'down'} past ${whom}, from position ${grouped(from + 1)} to ${grouped(to + 1)}`;
  return { ...move, mover: table.labels[order[from]], passed, way };
}

/** The move that leads to a step, from 1. */
export const describeStep = lastOf((table: Table, trace: Trace, step: number): MoveDescription =>
  describeMove(table, trace.orderAt(step - 1), trace.moveAt(step)),
);

export const choicesAt = ({ matrix }: Table, trace: Trace, step: number): Sliced<Choices> =>
  choicesInSlices(matrix, trace.orderAt(step));

/** "gains 7", "loses 3" or "gains nothing". */
export function outcomeOf(table: Table, { gain }: Pick<Move, 'gain'>): string {
  return gain === 0 ? 'gains nothing' : `${gain > 0 ? 'gains' : 'loses'} ${amount(table, Math.abs(gain))}`;
}

/** What a screen reader says at a step. */
export function announcementOf(playhead: Playhead): string {
  const { table, trace } = playhead.run;
  const score = `${wordsOf(table).score}: ${amount(table, trace.scoreAt(playhead.step))}.`;
  const end = isAtMinimum(playhead) ? ' This is a local minimum.' : '';
  if (playhead.step === 0) return `At the start. ${score}${end}`;
  const { mover, way, gain } = describeStep(table, trace, playhead.step);
  return `Step ${grouped(playhead.step)}: ${mover} moves ${way}, and ${outcomeOf(table, { gain })}. ${score}${end}`;
}
