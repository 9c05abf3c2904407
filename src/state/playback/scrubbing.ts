import { defineSlice, store, type State } from '../store/store';
import { seek } from './clock';

/** Seeks closer together than this are a drag, which has ended once none has come for a while. */
const DRAG_MS = 80;
const SETTLED_MS = 150;

const drag = defineSlice({ sought: false, scrubbing: false });
let soughtAt = -Infinity;
let settling: ReturnType<typeof setTimeout> | undefined;

/** Whether steps are being dragged past, too fast for their details to be read, heard or put in the address. */
export const isScrubbing = (state: State): boolean => drag.of(state).scrubbing;

/** Whether a slider or a chart has just chosen the step. The rows then drift there. */
export const isSought = (state: State): boolean => drag.of(state).sought;

/** A seek by a slider or a chart. */
export function scrubTo(step: number): void {
  const before = drag.of(store.getState());
  const scrubbing = before.scrubbing || performance.now() - soughtAt < DRAG_MS;
  if (!before.sought || scrubbing !== before.scrubbing) drag.set({ sought: true, scrubbing });
  clearTimeout(settling);
  settling = setTimeout(() => drag.set({ sought: false, scrubbing: false }), SETTLED_MS);
  seek(step);
  soughtAt = performance.now();
}
