import type { Position } from '../../../core/matrix';
import { landingGains, type Move } from '../../../core/move';
import { lastOf } from '../../store/memo';
import { setParams } from '../../store/navigation';
import { defineSlice, store, type State } from '../../store/store';
import { attemptOf } from './attempt';
import { moveScanOf } from './moveScan';

/** Where the pointer or the keyboard is at work. The link holds none of it: no move is made until a drop. */
interface Drag {
  /** The row that stands out. With an item picked up, it is where that would land. */
  readonly row?: Position;
  /** Where the item was picked up. */
  readonly from?: Position;
  /** How many rows away from `row` its item is drawn. It dies away unless a pointer is dragging. */
  readonly drift: number;
  readonly byPointer: boolean;
  /** It is 'asked' while a hint waits for the scan. */
  readonly lastAction?: 'pointed' | 'returned' | 'moved' | 'undone' | 'asked' | 'hinted';
}

const noDrag: Drag = { row: undefined, from: undefined, drift: 0, byPointer: false, lastAction: undefined };
const slice = defineSlice(noDrag);
export const dragOf = slice.of;

function setDrag(change: Partial<Drag>): void {
  const state = store.getState();
  const drag = { ...dragOf(state), ...change };
  slice.set(state.reducedMotion && !drag.byPointer ? { ...drag, drift: 0 } : drag);
}

export const clearDrag = (): void => setDrag(noDrag);

const gainsFrom = lastOf(landingGains);

/** The gain of each landing place of the item that is picked up. */
export function landingsOf(state: State): Float64Array | undefined {
  const attempt = attemptOf(state);
  const { from } = dragOf(state);
  return attempt && from !== undefined ? gainsFrom(attempt.table.matrix, attempt.order, from) : undefined;
}

/** The move that a drop would make now. */
export function draggedMoveOf(state: State): Move | undefined {
  const gains = landingsOf(state);
  const { from, row } = dragOf(state);
  return gains && from !== undefined && row !== undefined ? { from, to: row, gain: gains[row] } : undefined;
}

/** Pans a zoomed picture along its diagonal, just far enough to show a row. */
function reveal(row: Position, n: number): void {
  const [scale, x, y] = store.getState().params.zoom;
  const shift = Math.min(0, row / n - y) + Math.max(0, (row + 1) / n - y - 1 / scale);
  const panned = (offset: number): number =>
    Number(Math.min(1 - 1 / scale, Math.max(0, offset + shift)).toFixed(5));
  if (Math.abs(shift) > 1e-5) setParams({ zoom: [scale, panned(x), panned(y)] });
}

/** Points at the row nearest to a place. An item that is picked up glides there from where it is drawn. */
export function pointAt(place: number, change: Partial<Drag> = {}): void {
  const { table } = store.getState();
  if (!table) return;
  const { row: before = 0, from, drift } = dragOf(store.getState());
  const row = Math.max(0, Math.min(table.matrix.n - 1, Math.round(place)));
  setDrag({ row, drift: from === undefined ? 0 : before + drift - row, lastAction: 'pointed', ...change });
  reveal(row, table.matrix.n);
}

export function pointBy(rows: number): void {
  const { row } = dragOf(store.getState());
  pointAt(row === undefined ? 0 : row + rows);
}

export function pickUp(from: Position): void {
  pointAt(from, { from, drift: 0 });
}

/** The item follows the pointer but clings to whole rows, so that the picture is seldom between two orders. */
export function dragTo(place: number): void {
  const state = store.getState();
  const gains = landingsOf(state);
  if (!gains) return;
  const within = Math.max(0, Math.min(gains.length - 1, place));
  const off = within - Math.round(within);
  pointAt(within, { drift: 0.3 * off + 2.8 * off ** 3, byPointer: true });
}

export function pointAtBest(): void {
  const state = store.getState();
  const [gains, held] = [landingsOf(state), draggedMoveOf(state)];
  if (gains && held) pointAt(gains.reduce((best, gain, to) => (gain > gains[best] ? to : best), held.from));
}

export function putBack(): void {
  const { from } = dragOf(store.getState());
  if (from !== undefined) pointAt(from, { from: undefined, byPointer: false, lastAction: 'returned' });
}

/** Makes the move that is held out. The moves that were undone give way to it. */
export function drop(): void {
  const state = store.getState();
  const [attempt, held] = [attemptOf(state), draggedMoveOf(state)];
  if (!attempt || !held) return;
  const { from, to } = held;
  if (from === to) return putBack();
  setParams({ moves: [...state.params.moves.slice(0, attempt.step), { from, to }], undone: 0 });
  pointAt(to, { drift: dragOf(state).drift, lastAction: 'moved' });
}

/** Shows the order after this many of the moves. The later ones are kept, to be made again. */
export function seekMove(step: number): void {
  const attempt = attemptOf(store.getState());
  if (!attempt || step === attempt.step) return;
  const { trace } = attempt;
  setParams({ undone: trace.length - step });
  if (Math.abs(step - attempt.step) > 1) return setDrag({ ...noDrag, lastAction: 'moved' });
  const { from, to } = trace.moveAt(Math.max(step, attempt.step));
  if (step > attempt.step) pointAt(to, { drift: from - to, lastAction: 'moved' });
  else pointAt(from, { drift: to - from, lastAction: 'undone' });
}

/** Holds the move that gains most, as soon as the scan has found it. */
export function hint(): void {
  const scan = moveScanOf(store.getState());
  if (!scan) return setDrag({ lastAction: 'asked' });
  if (!scan.best) return setDrag({ ...noDrag, lastAction: 'hinted' });
  const { from, to } = scan.best;
  pointAt(to, { from, drift: from - to, byPointer: false, lastAction: 'hinted' });
}

/** The time in which a gliding row covers all but 1/e of its way. */
const GLIDE_MS = 70;

export function glide(ms: number): void {
  const drift = dragOf(store.getState()).drift * Math.exp(-ms / GLIDE_MS);
  setDrag({ drift: Math.abs(drift) < 0.01 ? 0 : drift });
}
