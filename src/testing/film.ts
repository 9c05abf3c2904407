// Plays a link on a driven clock, through the page's own scenes, easing and choice of labels.
import { LabelFades } from '../charts/picture/labelFades';
import { byWeight } from '../charts/picture/labels';
import { Transition } from '../charts/picture/transition';
import { advanced, paceOf, play } from '../state/playback/clock';
import { startRuns } from '../state/playback/runs';
import { timelineOf } from '../state/playback/timeline';
import { openQuery } from '../state/store/navigation';
import { resetStore, store } from '../state/store/store';
import { runScene } from '../ui/picture/scenes';
import { readingOf } from '../ui/run/reading';
import { work } from './workers';

export const FRAME_MS = 1000 / 60;
export const LABEL_SIZE = 12;
const SIDE = 553;

/** Opens a link, and presses Play. Each call of the result is one frame later, and gives what that frame draws. */
export async function filmOf(query, { economy, method, playing = true } = {}) {
  resetStore();
  store.setState({ economy });
  startRuns();
  openQuery(query);
  await work();
  const { table } = store.getState();
  const [transition, fades] = [new Transition(), new LabelFades(byWeight(table))];
  const centreOf = (place) => ((place + 0.5) * SIDE) / table.matrix.n;
  const axis = { length: SIDE, gap: 16, size: LABEL_SIZE, centreOf };
  let now = 0;
  if (playing) play();
  return () => {
    const before = store.getState();
    store.setState({ cursor: advanced(before.cursor, FRAME_MS / 1000, timelineOf(before), paceOf(before)) });
    const state = store.getState();
    const eased = transition.at(runScene(state, method), (now += FRAME_MS), { glides: false, eases: true });
    const { scene, passage, settled } = eased;
    const labels = fades.next({ scene, ...passage }, axis, []);
    return {
      ...passage,
      scene,
      labels,
      settled: settled && fades.settled,
      reading: readingOf(state, method),
    };
  };
}
