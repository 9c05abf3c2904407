import type { ReactNode } from 'react';
import type { Run } from '../../state/playback/runs';
import type { State } from '../../state/store/store';
import { isAtMinimum, playheadOf } from '../../state/playback/timeline';
import { grouped } from '../../state/wording';
import { useAppState } from '../hooks';

type Line = 'loop' | 'pick' | 'move' | 'score' | 'stop';

/** The active line, and the step whose move it is about. At rest, the next move has just been picked. */
function progressOf(state: State): { run: Run; step: number; active: Line } | undefined {
  const playhead = playheadOf(state);
  if (!playhead) return undefined;
  const { run, move, phase, tempo } = playhead;
  if (phase === 1 && isAtMinimum(playhead)) return { run, step: move + 1, active: 'stop' };
  if (tempo !== 'slow') return { run, step: move + 1, active: 'loop' };
  if (phase === 1) return { run, step: move + 1, active: 'pick' };
  return { run, step: move, active: phase < 0.25 ? 'pick' : phase < 0.7 ? 'move' : 'score' };
}

export function PseudoCode(): ReactNode {
  const progress = useAppState(progressOf);
  if (!progress) return null;
  const {
    run: { table, trace, method },
    step,
    active,
  } = progress;
  const move = step <= trace.length ? trace.moveAt(step) : undefined;
  const number = (value: number): string => grouped(value, table.decimals);
  const lines: [Line, string, string?][] = [
    ['loop', 'while some move gains:', active === 'stop' ? 'none' : `step ${grouped(step)}`],
    ['pick', `  g ← ${method === 'greedy' ? 'greatest' : 'least'} gain > 0`, move && number(move.gain)],
    ['move', '  make its move', move && `${move.from + 1} → ${move.to + 1}`],
    ['score', '  score ← score − g', move && number(trace.scoreAt(active === 'score' ? step : step - 1))],
    ['stop', 'stop: local minimum', active === 'stop' ? number(trace.scoreAt(step - 1)) : undefined],
  ];
  return (
    <ol className="code" aria-label="The descent as pseudo-code">
      {lines.map(([line, code, value]) => (
        <li key={line} aria-current={line === active ? 'step' : undefined}>
          <span>{code}</span>
          <span className="clipped">{value}</span>
        </li>
      ))}
    </ol>
  );
}
