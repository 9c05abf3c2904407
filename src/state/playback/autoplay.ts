import { pageOf } from '../link/outline';
import { defineSlice, react, store, untilReset, type State } from '../store/store';
import { pause, play } from './clock';
import { timelineOf } from './timeline';

/** The end stays on show this long before a loop begins again. */
const END_MS = 3000;

const sight = defineSlice({ inView: false });

/** In a frame, the observer looks through to the window of the page around it. */
export function watchSight(): void {
  const observer = new IntersectionObserver((entries) => setInView(entries.at(-1)?.isIntersecting ?? false));
  observer.observe(document.documentElement);
  untilReset(() => observer.disconnect());
}

export const setInView = (inView: boolean): void => sight.set({ inView });

const mayPlay = (state: State): boolean =>
  sight.of(state).inView &&
  !state.reducedMotion &&
  !state.dialog &&
  !pageOf(state) &&
  timelineOf(state).length > 0;

/** Runs `play=1` and `loop=1`. A reader who pauses or seeks has taken over, and nothing starts by itself then. */
export function startAutoplay(): void {
  /** Whether playback is to go on as soon as it may. */
  let owed = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  untilReset(() => clearTimeout(timer));

  function keepUp(): void {
    const state = store.getState();
    if (owed && mayPlay(state)) play();
    else if (state.params.play && state.cursor.playing && !sight.of(state).inView) {
      pause();
      owed = true;
    }
  }
  untilReset(
    store.subscribe((state, { cursor: before }) => {
      if (state.cursor === before) return;
      clearTimeout(timer);
      // A slow move that is finished after a pause is not the reader's doing.
      if (state.cursor.playing || state.cursor.step !== before.step) owed = false;
      const { length, complete } = timelineOf(state);
      if (!state.params.loop || !before.playing || !complete || state.cursor.time < length) return;
      timer = setTimeout(() => {
        owed = store.getState().params.loop;
        keepUp();
      }, END_MS);
    }),
  );
  react(
    ({ params }) => [params.play],
    ({ params }) => (owed = params.play),
  );
  react((state) => [mayPlay(state), state.params.play], keepUp);
}
