import { play, seek } from '../../playback/clock';
import { timelineOf } from '../../playback/timeline';
import { react, store, untilReset, type State } from '../../store/store';
import type { Page } from './lesson';
import { factOf, shownPage } from './slide';

/** Time for the picture to glide into place before it plays. */
const LEAD_IN_MS = 1000;

/** The step at which the page's own playing ends. */
function lastStepOf(state: State): number {
  const plays = shownPage(state)?.plays;
  return (typeof plays === 'function' ? factOf(state, plays) : undefined) ?? Infinity;
}

/** Plays a page that asks for it, whether a click or a link has opened it. A link with a step of its own rests there. */
export function startPlaying(): void {
  let shown: Page | undefined;
  let phase: 'waiting' | 'playing' | 'over' = 'over';
  let timer: ReturnType<typeof setTimeout> | undefined;
  untilReset(() => clearTimeout(timer));

  function begin(): void {
    const state = store.getState();
    phase = 'playing';
    if (state.reducedMotion) seek(lastStepOf(state));
    else play();
  }

  // Opening the page that is on show, as Back may, begins it again.
  untilReset(
    store.subscribe(({ params, cursor }, before) => {
      if (params !== before.params && cursor !== before.cursor) shown = undefined;
    }),
  );

  react(
    (state) => [state.params, timelineOf(state).complete],
    (state) => {
      const page = shownPage(state);
      const { cursor } = state;
      if (page !== shown) {
        const atItsStart = cursor.step === (page?.step ?? 0) || shown?.revealed === page;
        phase = page?.plays && atItsStart ? 'waiting' : 'over';
        shown = page;
      }
      clearTimeout(timer);
      if (phase !== 'waiting' || !timelineOf(state).complete) return;
      if (state.reducedMotion) return begin();
      timer = setTimeout(() => (store.getState().cursor === cursor ? begin() : (phase = 'over')), LEAD_IN_MS);
    },
  );

  react(
    (state) => [state.cursor.playing && state.cursor.time >= lastStepOf(state)],
    (state) => {
      if (phase !== 'playing' || state.cursor.time < lastStepOf(state)) return;
      phase = 'over';
      seek(lastStepOf(state));
    },
  );
}
