import { beatsAt } from '../../charts/picture/scene';
import type { StepMethodId } from '../../core/methods';
import type { State } from '../../state/store/store';
import { isAtEnd, playheadOf } from '../../state/playback/timeline';
import type { Reading } from './Gauge';

/** What a run's gauge shows. It falls in the third beat of a move. */
export function readingOf(state: State, method?: StepMethodId): Reading | undefined {
  const playhead = playheadOf(state, method);
  if (!playhead) return undefined;
  const { run, step, move, phase, tempo } = playhead;
  const gain = move > 0 ? run.trace.moveAt(move).gain : 0;
  const drained = tempo === 'slow' ? beatsAt(phase).drained : phase;
  const quiet = tempo === 'fast' || (isAtEnd(playhead) && phase === 1) || drained === 0;
  return {
    table: run.table,
    start: run.trace.scoreAt(0),
    peak: run.trace.highest,
    temperature: run.trace.temperatureAt(step),
    hottest: run.trace.temperatureAt(0),
    score: run.trace.scoreAt(step),
    level: run.trace.scoreAt(move) + Math.round(gain * (1 - drained)),
    gain: quiet ? undefined : gain,
  };
}
