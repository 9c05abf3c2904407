import type { Choice } from '../../charts/picture/painter';
import { beatsAt, type DrawingId, type Scene } from '../../charts/picture/scene';
import type { Order } from '../../core/order';
import type { StepMethodId } from '../../core/methods';
import { store, type State } from '../../state/store/store';
import { hasTransport } from '../../state/playback/commands';
import { followedOf, toggleFollowing } from '../../state/playback/following';
import { progressAt, seekProgress, summaryOf } from '../../state/playback/paths';
import { runOf } from '../../state/playback/runs';
import { isSought } from '../../state/playback/scrubbing';
import { isAtMinimum, playheadOf, stepAhead, type Playhead } from '../../state/playback/timeline';

/** In a lecture room's large type, the names of more items than this would take a third of a narrow picture. */
export const PRESENTED_WITH_LABELS_UP_TO = 7;

/** Paths are those of a run. Where there is none, the matrix stands in for them. */
export const stillDrawing = (draw: DrawingId): DrawingId => (draw === 'paths' ? 'cells' : draw);

export const drawingShown = (state: State): DrawingId =>
  hasTransport(state) ? state.params.draw : stillDrawing(state.params.draw);

/** The current table at rest in some order. */
export function stillScene(state: State, order: Order): Scene | undefined {
  const { table, params } = state;
  if (table?.matrix.n !== order.length) return undefined;
  const { draw, show, zoom, enduse: endUse } = params;
  return { table, order, draw: stillDrawing(draw), show, zoom, endUse };
}

function movingScene(state: State, playhead: Playhead): Scene | undefined {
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

/** A run where the cursor stands. */
export function runScene(state: State, method?: StepMethodId): Scene | undefined {
  const playhead = playheadOf(state, method);
  const moving = playhead && movingScene(state, playhead);
  if (!moving) return undefined;
  const scene = { ...moving, followed: followedOf(state) };
  if (state.params.draw !== 'paths') return scene;
  const summary = summaryOf(state, playhead.run);
  const progress = summary && progressAt(summary, playhead.move - 1 + (scene.slide?.progress ?? 1));
  return { ...scene, draw: 'paths', zoom: undefined, paths: summary?.paths, progress };
}

/** A press on a run's picture follows an item, or seeks. */
export function chooseInRun(choice: Choice, method?: StepMethodId): void {
  const run = runOf(store.getState(), method);
  if ('item' in choice) toggleFollowing(choice.item);
  else if (run) seekProgress(run, choice.progress);
}
