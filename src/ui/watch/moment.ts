import type { Run } from '../../state/playback/runs';
import { isAtEnd, playheadOf } from '../../state/playback/timeline';
import type { State } from '../../state/store/store';

/** What Watch's texts are about. They all follow this, so they name one step and one move. */
export interface Moment {
  readonly run: Run;
  readonly step: number;
  /** 'racing' is playback too fast to read a move by; 'unfinished' is the last step of a stopped run. */
  readonly kind: 'start' | 'move' | 'racing' | 'end' | 'unfinished';
}

/** It stays the same through a move, and through fast playback. */
export function momentOf(state: State): Moment | undefined {
  const playhead = playheadOf(state);
  if (!playhead) return undefined;
  const { run, step, phase, tempo } = playhead;
  if (tempo !== 'slow') return { run, step: 0, kind: 'racing' };
  if (isAtEnd(playhead) && phase === 1) return { run, step, kind: 'end' };
  if (step === run.trace.length && run.status === 'stopped' && phase === 1)
    return { run, step, kind: 'unfinished' };
  return { run, step, kind: step === 0 ? 'start' : 'move' };
}
