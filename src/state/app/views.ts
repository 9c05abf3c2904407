import type { Order } from '../../core/order';
import { basedOn } from '../link/labFields';
import type { View } from '../link/params';
import { shownMethods } from '../playback/runs';
import { playheadOf } from '../playback/timeline';
import { leaveFor, setParams, stageOf } from '../store/navigation';
import { store, type State } from '../store/store';
import { startedFeatures } from './features';

/** The order that the view has come to. One that is still at its start has none. */
function orderReached(state: State): Order | undefined {
  const shown = shownMethods(state);
  const method = shown.includes(state.params.method) ? state.params.method : shown.at(0);
  const playhead = method && playheadOf(state, method);
  if (playhead && playhead.step > 0) return playhead.run.trace.orderAt(playhead.step);
  return startedFeatures(state)
    .map((feature) => feature.orderReached?.(state))
    .find(Boolean);
}

/** The Lab takes over the order of the view that is left. */
export function showView(view: View): void {
  const state = store.getState();
  const order = view === 'lab' ? orderReached(state) : undefined;
  const step = stageOf(state) === view ? state.cursor.step : 0;
  setParams({ ...leaveFor(view, state), ...(order && basedOn(order)) }, step);
}
