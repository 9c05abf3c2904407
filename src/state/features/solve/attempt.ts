import { applyMove, passings, type Move } from '../../../core/move';
import { scoreOf, type Order } from '../../../core/order';
import type { Table } from '../../../core/table';
import { batches, Trace } from '../../../core/trace';
import { lastOf } from '../../store/memo';
import { setParams, stageOf } from '../../store/navigation';
import { play } from '../../playback/clock';
import { store, type State } from '../../store/store';
import { startOrderOf } from '../../store/tables';
import type { StepMethodId } from '../../../core/methods';
import type { Shift } from '../../link/solveFields';

/** The user's own run. Its trace includes the moves that were undone and can be made again. */
export interface Attempt {
  readonly table: Table;
  readonly trace: Trace;
  readonly step: number;
  readonly order: Order;
  readonly score: number;
}

export const fits = ({ from, to }: Shift, n: number): boolean => from < n && to < n;

function* replay({ matrix }: Table, start: Order, shifts: readonly Shift[]): Generator<Move> {
  const order = start.slice();
  for (const { from, to } of shifts) {
    if (!fits({ from, to }, matrix.n)) return;
    yield { from, to, gain: passings(matrix, order, from, to).reduce((sum, { gain }) => sum + gain, 0) };
    applyMove(order, from, to);
  }
}

const startScoreOf = lastOf(scoreOf);

const traceOf = lastOf((table: Table, start: Order, shifts: readonly Shift[]): Trace => {
  const trace = new Trace(start, startScoreOf(table.matrix, start));
  for (const batch of batches(replay(table, start, shifts))) trace.append(batch);
  return trace;
});

const attemptAt = lastOf((table: Table, trace: Trace, step: number): Attempt => ({
  table,
  trace,
  step,
  order: trace.orderAt(step),
  score: trace.scoreAt(step),
}));

/** Absent unless the page shows Solve by hand. It is the same object until the order changes. */
export function attemptOf(state: State): Attempt | undefined {
  const { table, params } = state;
  if (!table || stageOf(state) !== 'solve' || params.practice) return undefined;
  const trace = traceOf(table, startOrderOf(table, params), params.moves);
  return attemptAt(table, trace, Math.max(0, trace.length - params.undone));
}

/** Hands the order to a descent in Watch. That is a new entry in the history, so Back returns here. */
export function goOn(method: StepMethodId): void {
  const attempt = attemptOf(store.getState());
  if (!attempt) return;
  setParams({ view: 'watch', method, start: Array.from(attempt.order), r: 1 });
  play();
}
