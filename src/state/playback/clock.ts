import { grouped } from '../../core/words';
import { correction } from '../link/codec';
import { setParams } from '../store/navigation';
import { notify } from '../store/notices';
import { nextPace, rateAt } from './pace';
import { cursorAt, react, store, untilReset, type Cursor } from '../store/store';
import { shownStep, timelineOf, type Timeline } from './timeline';

/** How long a single step takes to be shown. */
const STEP_SECONDS = 0.9;
/** After a longer gap, as in a hidden tab, playback goes on where it was. */
const LONGEST_FRAME_SECONDS = 0.25;

/** The cursor some seconds later. It knows no clock, so tests can drive it. */
export function advanced(cursor: Cursor, seconds: number, timeline: Timeline, pace: 'auto' | number): Cursor {
  if (!cursor.playing) {
    const left = cursor.step - cursor.time;
    const stride = seconds / STEP_SECONDS;
    return {
      ...cursor,
      time: Math.abs(left) > stride ? cursor.time + Math.sign(left) * stride : cursor.step,
    };
  }
  const rate = rateAt(pace, cursor.time, timeline.length);
  const time = Math.min(timeline.length, cursor.time + rate * seconds);
  if (time === timeline.length && !timeline.computing) return cursorAt(time);
  return { step: Math.ceil(time), time, playing: true, rate };
}

export function seek(step: number): void {
  const { length, computing } = timelineOf(store.getState());
  // While the run grows, its end is a place that moves on.
  store.setState({
    cursor: cursorAt(step === Infinity && computing ? step : Math.max(0, Math.min(length, step))),
  });
}

/** At the end of a run, it plays again from the same start. */
export function play(): void {
  const state = store.getState();
  const { length, computing } = timelineOf(state);
  const time = shownStep(state) === length && !computing ? 0 : Math.min(state.cursor.time, length);
  store.setState({
    cursor: {
      step: Math.ceil(time),
      time,
      playing: true,
      rate: rateAt(state.params.pace, time, length),
    },
  });
}

/** A move that is under way is finished, if it was slow enough to follow. */
export function pause(): void {
  const { step, time, rate } = store.getState().cursor;
  store.setState({ cursor: { ...cursorAt(step), time: rate > 2 ? step : time } });
}

export function stepBy(direction: 1 | -1): void {
  const state = store.getState();
  const { length, computing } = timelineOf(state);
  const from = computing && state.cursor.step < Infinity ? state.cursor.step : shownStep(state);
  const step = Math.max(0, computing ? from + direction : Math.min(length, from + direction));
  store.setState({ cursor: { ...cursorAt(step), time: state.reducedMotion ? step : from } });
}

export function changePace(direction: 1 | -1): void {
  const state = store.getState();
  setParams({
    pace: nextPace(rateAt(state.params.pace, shownStep(state), timelineOf(state).length), direction),
  });
}

const isMoving = ({ playing, time, step }: Cursor): boolean => playing || time !== step;

export function startClock(): void {
  let frame = 0;
  untilReset(() => cancelAnimationFrame(frame));
  let before: number | undefined;
  function tick(now: number): void {
    const state = store.getState();
    const seconds = Math.min(LONGEST_FRAME_SECONDS, (now - (before ?? now)) / 1000);
    before = now;
    frame = requestAnimationFrame(tick);
    store.setState({ cursor: advanced(state.cursor, seconds, timelineOf(state), state.params.pace) });
  }
  react(
    ({ cursor }) => [isMoving(cursor)],
    ({ cursor }) => {
      cancelAnimationFrame(frame);
      before = undefined;
      if (isMoving(cursor)) frame = requestAnimationFrame(tick);
    },
  );

  // A link may name a step before the run's length is known.
  react(
    (state) => [timelineOf(state).complete && state.cursor.step > timelineOf(state).length],
    (state) => {
      const { length, complete } = timelineOf(state);
      const { step } = state.cursor;
      if (!complete || step <= length) return;
      seek(length);
      if (step === Infinity) return;
      const text = correction(
        'step',
        String(step),
        'is past the end of the run',
        `the last step, ${grouped(length)}, is shown`,
      );
      notify({ id: 'step', tone: 'info', text });
    },
  );
}
