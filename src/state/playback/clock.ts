import { shallow } from 'zustand/shallow';
import { stepMethods } from '../../core/methods';
import { grouped } from '../../core/words';
import { correction } from '../link/codec';
import { setParams } from '../store/navigation';
import { notify } from '../store/notices';
import { autoPace, fixedPace, nextPace, slowed, type Pace } from './pace';
import { shownRuns } from './runs';
import { cursorAt, react, store, untilReset, type Cursor, type State } from '../store/store';
import { followerOf, SLOW_UP_TO, shownStep, timelineOf, type Timeline } from './timeline';

/** How long a single step takes to be shown. */
const STEP_SECONDS = 0.9;
/** After a longer gap, as in a hidden tab, playback goes on where it was. */
const LONGEST_FRAME_SECONDS = 0.25;
/** Drifting rows trail their goal by this long (see charts/picture/drift.ts), so it is set that far ahead. */
const AHEAD_SECONDS = 0.7;
/** With reduced motion, playback is a series of stills that last this long. */
const STILL_SECONDS = 0.5;

/** The share of the runs' fall that is done at each step of the timeline. A run that may lose counts its steps. */
export function fallOf(state: State): (step: number) => number {
  const falls = shownRuns(state).map((run) => {
    const { method, trace } = run;
    const follower = followerOf(state, run);
    return (step: number): number => {
      const own = Math.min(trace.length, follower?.(step).time ?? step);
      if (trace.length === 0) return 1;
      if (stepMethods[method].mayLose) return own / trace.length;
      return (trace.highest - trace.scoreAt(own)) / (trace.highest - trace.lowest);
    };
  });
  return (step) => falls.reduce((sum, fallAt) => sum + fallAt(step) / falls.length, 0);
}

/** Where the longer of two runs has so few moves, Auto slows down so that they can be followed too. */
const FEW_MOVES = 40;

let auto: { inputs: unknown[]; pace: Pace } | undefined;

export function paceOf(state: State): Pace {
  const { pace, clock } = state.params;
  if (pace !== 'auto') return fixedPace(pace);
  const [runs, { length }] = [shownRuns(state), timelineOf(state)];
  const inputs = [clock, length, ...runs];
  if (!auto || !shallow(auto.inputs, inputs)) {
    const longest = Math.max(...runs.map(({ trace }) => trace.length));
    const times = length > 0 && longest <= FEW_MOVES ? Math.min(3, longest / length) : 1;
    auto = {
      inputs,
      pace: slowed(autoPace(length, fallOf(state)), times),
    };
  }
  return auto.pace;
}

export const playingAt = (time: number, pace: Pace): Cursor => ({
  step: Math.ceil(time),
  time,
  playing: true,
  rate: pace.rateAt(time),
  ahead: pace.after(time, AHEAD_SECONDS),
});

/** The cursor some seconds later. It knows no clock, so tests can drive it. */
export function advanced(cursor: Cursor, seconds: number, timeline: Timeline, pace: Pace): Cursor {
  if (!cursor.playing) {
    const left = cursor.step - cursor.time;
    const stride = seconds / STEP_SECONDS;
    return {
      ...cursor,
      time: Math.abs(left) > stride ? cursor.time + Math.sign(left) * stride : cursor.step,
    };
  }
  const time = Math.min(timeline.length, pace.after(cursor.time, seconds));
  if (time === timeline.length && !timeline.computing) return cursorAt(time);
  return playingAt(time, pace);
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
  store.setState({ cursor: playingAt(time, paceOf(state)) });
}

/** A move that is under way is finished, if it was slow enough to follow. */
export function pause(): void {
  const { step, time, rate } = store.getState().cursor;
  store.setState({ cursor: { ...cursorAt(step), time: rate > SLOW_UP_TO ? step : time } });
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
    pace: nextPace(paceOf(state).rateAt(shownStep(state)), direction),
  });
}

const isMoving = ({ playing, time, step }: Cursor): boolean => playing || time !== step;

export function startClock(): void {
  let frame = 0;
  untilReset(() => cancelAnimationFrame(frame));
  let before: number | undefined;
  let seconds = 0;
  function tick(now: number): void {
    const state = store.getState();
    seconds += Math.min(LONGEST_FRAME_SECONDS, (now - (before ?? now)) / 1000);
    before = now;
    frame = requestAnimationFrame(tick);
    if (state.reducedMotion && state.cursor.playing && seconds < STILL_SECONDS) return;
    const cursor = advanced(state.cursor, seconds, timelineOf(state), paceOf(state));
    seconds = 0;
    store.setState({ cursor });
  }
  react(
    ({ cursor }) => [isMoving(cursor)],
    ({ cursor }) => {
      cancelAnimationFrame(frame);
      [before, seconds] = [undefined, 0];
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
