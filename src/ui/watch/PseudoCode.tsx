import type { ReactNode } from 'react';
import { stepMethods } from '../../core/methods';
import { grouped } from '../../core/words';
import { playheadOf } from '../../state/playback/timeline';
import type { State } from '../../state/store/store';
import { useAppState } from '../hooks';
import { momentOf } from './moment';

type Line = 'loop' | 'pick' | 'move' | 'score' | 'stop';

/** The lines follow a move's three beats. At rest the last of them is done. */
function activeLineOf(state: State): Line {
  const kind = momentOf(state)?.kind;
  if (kind !== 'move') return kind === 'end' ? 'stop' : kind === 'start' ? 'pick' : 'loop';
  const { phase = 1 } = playheadOf(state) ?? {};
  return phase < 0.25 ? 'pick' : phase < 0.7 ? 'move' : 'score';
}

export function PseudoCode(): ReactNode {
  const [moment, active] = [useAppState(momentOf), useAppState(activeLineOf)];
  if (!moment) return null;
  const { run, step, kind } = moment;
  const { table, trace, method } = run;
  const { loop, pick, stop } = stepMethods[method].code;
  const known = kind === 'move' || (kind === 'start' && trace.length > 0);
  const move = known ? trace.moveAt(Math.max(1, step)) : undefined;
  const number = (value: number): string => grouped(value, table.decimals);
  const lines: [Line, string, string?][] = [
    ['loop', loop],
    ['pick', `  ${pick}`, move && number(move.gain)],
    ['move', '  make its move', move && `${move.from + 1} → ${move.to + 1}`],
    ['score', '  score ← score − g', kind === 'move' ? number(trace.scoreAt(step)) : undefined],
    ['stop', stop, kind === 'end' ? number(trace.scoreAt(step)) : undefined],
  ];
  return (
    <ol className="code" translate="no" aria-label="The method as pseudo-code">
      {lines.map(([line, code, value]) => (
        <li key={line} aria-current={line === active ? 'step' : undefined}>
          <span>{code}</span>
          <span className="clipped">{value}</span>
        </li>
      ))}
    </ol>
  );
}
