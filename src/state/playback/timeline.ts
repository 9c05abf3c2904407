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
  /** Slow moves get their three beats, and brisk ones only slide. When they come fast, the rows drift. */
  readonly tempo: 'slow' | 'brisk' | 'fast';
}

/** In moves a second. */
export const SLOW_UP_TO = 2.2;
/** Moves are brisk while a row that crosses the whole matrix would pass at most so many others a second. */
const BRISK_ROWS = 45;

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
    // A single step of the leader's takes about a second. Beside a racing leader, a pause between moves is no rest.
    rate: resting ? 0 : Math.max(moves, cursor.rate > SLOW_UP_TO ? 1 : 0) * (cursor.rate || 1),
  };
}

export function playheadOf(state: State, method = state.params.method): Playhead | undefined {
  const run = runOf(state, method);
  if (!run) return undefined;
  const cursor = cursorIn(state, run);
  const step = Math.min(cursor.step, run.trace.length);
  const brisk = cursor.rate * run.trace.start.length <= BRISK_ROWS;
  const tempo = cursor.rate <= SLOW_UP_TO ? 'slow' : brisk ? 'brisk' : 'fast';
  if (state.reducedMotion) return { run, step, move: step, phase: 1, tempo };
  const time = Math.min(cursor.time, run.trace.length);
  const move = Math.ceil(time);
  return { run, step, move, phase: tempo === 'fast' ? 1 : 1 - (move - time), tempo };
}

/** The step that the rows of a racing run drift toward. */
export function stepAhead(state: State, run: Run): number {
  const { ahead = state.cursor.step } = state.cursor;
  return Math.floor(Math.min(run.trace.length, followerOf(state, run)?.(ahead).time ?? ahead));
}

export const isAtEnd = ({ run, step }: Playhead): boolean =>
  run.status === 'done' && step === run.trace.length;

export const isAtMinimum = (playhead: Playhead): boolean =>
  isAtEnd(playhead) && endsAtMinimum(playhead.run.method);
