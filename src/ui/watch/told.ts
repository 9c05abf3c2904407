import type { Run } from '../../state/playback/runs';
import type { State } from '../../state/store/store';
import { isAtMinimum, playheadOf } from '../../state/playback/timeline';

export interface Told {
  readonly run: Run;
  readonly step: number;
  /** 'racing' is playback too fast to read a move by; 'unfinished' is the last step of a stopped run. */
  readonly moment: 'start' | 'move' | 'racing' | 'minimum' | 'unfinished';
}

/** What there is to tell about Watch's run. It stays the same through a move, and through fast playback. */
export function toldOf(state: State): Told | undefined {
  const playhead = playheadOf(state);
  if (!playhead) return undefined;
  const { run, step, phase, tempo } = playhead;
  if (tempo !== 'slow') return { run, step: 0, moment: 'racing' };
  if (isAtMinimum(playhead) && phase === 1) return { run, step, moment: 'minimum' };
  if (step === run.trace.length && run.status === 'stopped') return { run, step, moment: 'unfinished' };
  return { run, step, moment: step === 0 ? 'start' : 'move' };
}
