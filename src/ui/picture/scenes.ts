import { beatsAt, type Scene } from '../../charts/picture/scene';
import type { Order } from '../../core/order';
import type { StepMethodId } from '../../core/methods';
import type { State } from '../../state/store/store';
import { isSought } from '../../state/playback/scrubbing';
import { isAtMinimum, playheadOf, stepAhead } from '../../state/playback/timeline';

/** In a lecture room's large type, the names of more items than this would take a third of a narrow picture. */
export const PRESENTED_WITH_LABELS_UP_TO = 7;

/** The current table at rest in some order. */
export function stillScene(state: State, order: Order): Scene | undefined {
  const { table, params } = state;
  if (table?.matrix.n !== order.length) return undefined;
  const { draw, show, zoom, enduse: endUse } = params;
  return { table, order, draw, show, zoom, endUse };
}

/** A run where the cursor stands. */
export function runScene(state: State, method?: StepMethodId): Scene | undefined {
  const playhead = playheadOf(state, method);
  if (!playhead) return undefined;
  const { run, move, phase, tempo } = playhead;
  const scene = stillScene(state, run.trace.orderAt(phase < 1 ? move - 1 : move));
  if (!scene) return undefined;
  if (tempo === 'fast') return { ...scene, heading: run.trace.orderAt(stepAhead(state, run)) };
  if (isSought(state) && phase === 1 && !state.reducedMotion) return { ...scene, heading: scene.order };
  if (move === 0) return scene;
  const { from, to } = run.trace.moveAt(move);
  const { progress, spotlight } = tempo === 'slow' ? beatsAt(phase) : { progress: phase, spotlight: 0 };
  if (phase < 1) return { ...scene, slide: { from, to, progress, spotlight } };
  return isAtMinimum(playhead) ? scene : { ...scene, lastMove: { from, to } };
}
