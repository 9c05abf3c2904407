import { endsAtMinimum, type StepMethodId } from '../../core/methods';
import { comparePartOf } from '../link/compareFields';
import { stageOf } from '../store/navigation';
import type { Cursor, State } from '../store/store';
import { follow } from './pairing';
import { runOf, shownRuns, type Run } from './runs';

/** The steps that the transport moves along. */
export interface Timeline {
  readonly length: number;
  /** Whether its runs have all reached their ends. */
  readonly complete: boolean;
  readonly computing: boolean;
}

/** In Compare, the method whose steps are the timeline while the other keeps up. None if both take the same steps. */
export function leaderOf(state: State): StepMethodId | undefined {
  const { clock, pair } = state.params;
  if (stageOf(state) !== 'compare' || clock === 'step' || comparePartOf(state.params) === 'landscape') return;
  // A run that makes no move has no steps to count.
  const run = runOf(state, pair[1]);
  return run?.trace.length === 0 && run.status !== 'computing' ? undefined : pair[1];
}

export function timelineOf(state: State): Timeline {
  const shown = shownRuns(state);
  const leader = leaderOf(state);
  const leading = shown.filter(({ method }) => method === (leader ?? method));
  return {
    length: Math.max(0, ...leading.map(({ trace }) => trace.length)),
    complete: shown.length > 0 && shown.every(({ status }) => status === 'done'),
    computing: shown.some(({ status }) => status === 'computing'),
  };
}

/** The step on show, which waits for the run where the cursor is ahead of it. */
export function shownStep(state: State): number {
  return Math.min(state.cursor.step, timelineOf(state).length);
}

/** Where the cursor stands in one run. */
export interface Playhead {
  readonly run: Run;
  readonly step: number;
  /** The move that the picture shows, or has last shown, and how far it has come: 1 at rest. */
  readonly move: number;
  readonly phase: number;
  /** Slow moves get their three beats, brisk ones only slide, and fast ones jump. */
  readonly tempo: 'slow' | 'brisk' | 'fast';
}

const SLOW_UP_TO = 2.2;
const BRISK_UP_TO = 12;

/** Where a run stands at each time of the timeline. Nothing for a run whose own steps the timeline counts. */
export function followerOf(
  state: State,
  run: Run,
): ((time: number) => ReturnType<typeof follow>) | undefined {
  const { clock } = state.params;
  const leader = runOf(state, leaderOf(state) ?? run.method);
  return !leader || leader === run || clock === 'step'
    ? undefined
    : (time) => follow(run, leader, time, clock);
}

/** The cursor in one run's own steps. */
function cursorIn(state: State, run: Run): Pick<Cursor, 'step' | 'time' | 'rate'> {
  const { cursor } = state;
  const follower = followerOf(state, run);
  if (!follower) return cursor;
  const { time, moves } = follower(cursor.time);
  const resting = !cursor.playing && cursor.time === cursor.step;
  return {
    step: Math.ceil(cursor.playing ? time : follower(cursor.step).time),
    time,
    // A single step of the leader's takes about a second.
    rate: resting ? 0 : moves * (cursor.rate || 1),
  };
}

export function playheadOf(state: State, method = state.params.method): Playhead | undefined {
  const run = runOf(state, method);
  if (!run) return undefined;
  const cursor = cursorIn(state, run);
  const step = Math.min(cursor.step, run.trace.length);
  const tempo = cursor.rate > BRISK_UP_TO ? 'fast' : cursor.rate > SLOW_UP_TO ? 'brisk' : 'slow';
  if (state.reducedMotion) return { run, step, move: step, phase: 1, tempo };
  const time = Math.min(cursor.time, run.trace.length);
  const move = Math.ceil(time);
  return { run, step, move, phase: tempo === 'fast' ? 1 : 1 - (move - time), tempo };
}

export const isAtEnd = ({ run, step }: Playhead): boolean =>
  run.status === 'done' && step === run.trace.length;

export const isAtMinimum = (playhead: Playhead): boolean =>
  isAtEnd(playhead) && endsAtMinimum(playhead.run.method);
