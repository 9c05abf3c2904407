import { endsAtMinimum, type StepMethodId } from '../../core/methods';
import { stageOf } from '../store/navigation';
import type { State } from '../store/store';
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
  return stageOf(state) === 'compare' && clock !== 'step' ? pair[1] : undefined;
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

/** The follower's step at a time of the leader's, which may lie between two of its steps. */
function followerStep(follower: Run, leader: Run, time: number, clock: State['params']['clock']): number {
  const [own, lead] = [follower.trace, leader.trace];
  if (time >= lead.length)
    return leader.status === 'done' && time > 0 ? own.length : own.stepReaching(lead.scoreAt(lead.length));
  // A share needs both lengths. Until they are known, the scores keep the runs together.
  if (clock === 'share' && follower.status !== 'computing' && leader.status !== 'computing')
    return Math.round((time / lead.length) * own.length);
  const step = Math.floor(time);
  return own.stepReaching(lead.scoreAt(step) - (time - step) * lead.moveAt(step + 1).gain);
}

export function playheadOf(state: State, method = state.params.method): Playhead | undefined {
  const { cursor, params, reducedMotion } = state;
  const run = runOf(state, method);
  if (!run) return undefined;
  const leader = runOf(state, leaderOf(state) ?? method);
  if (leader && leader !== run) {
    const move = followerStep(run, leader, reducedMotion ? cursor.step : cursor.time, params.clock);
    const step = cursor.playing ? move : followerStep(run, leader, cursor.step, params.clock);
    return { run, step, move, phase: 1, tempo: 'fast' };
  }
  const step = Math.min(cursor.step, run.trace.length);
  const tempo = cursor.rate > BRISK_UP_TO ? 'fast' : cursor.rate > SLOW_UP_TO ? 'brisk' : 'slow';
  if (tempo === 'fast' || reducedMotion) return { run, step, move: step, phase: 1, tempo };
  const time = Math.min(cursor.time, run.trace.length);
  const move = Math.ceil(time);
  return { run, step, move, phase: 1 - (move - time), tempo };
}

export const isAtEnd = ({ run, step }: Playhead): boolean =>
  run.status === 'done' && step === run.trace.length;

export const isAtMinimum = (playhead: Playhead): boolean =>
  isAtEnd(playhead) && endsAtMinimum(playhead.run.method);
