import { defineSlice, store, type State } from '../store/store';
import { seek } from './clock';

/** Seeks closer together than this are a drag, which has ended once none has come for a while. */
const DRAG_MS = 80;
const SETTLED_MS = 150;

const drag = defineSlice({ scrubbing: false });
let soughtAt = -Infinity;
let settling: ReturnType<typeof setTimeout> | undefined;

/** Whether steps are being dragged past, too fast for their details to be read, heard or put in the address. */
export const isScrubbing = (state: State): boolean => drag.of(state).scrubbing;

/** A seek by a slider or a chart. */
export function scrubTo(step: number): void {
  const dragging = isScrubbing(store.getState());
  if (dragging || performance.now() - soughtAt < DRAG_MS) {
    if (!dragging) drag.set({ scrubbing: true });
    clearTimeout(settling);
    settling = setTimeout(() => drag.set({ scrubbing: false }), SETTLED_MS);
  }
  seek(step);
  soughtAt = performance.now();
}
