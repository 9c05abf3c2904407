import type { ReactNode } from 'react';
import { stepMethods, type StepMethodId } from '../../core/methods';
import { grouped } from '../../core/words';
import { isAtEnd, isAtMinimum, playheadOf } from '../../state/playback/timeline';
import { boundOf } from '../../state/store/tables';
import { useAppState } from '../hooks';
import { AboveOptimal, Figure, GaugeBar, Temperature } from '../run/Gauge';
import { readingOf } from '../run/reading';
import { MethodChoice } from './MethodChoice';

function Readouts({ method }: { method: StepMethodId }): ReactNode {
  const reading = useAppState((state) => readingOf(state, method));
  const playhead = useAppState((state) => playheadOf(state, method));
  if (!reading || !playhead) return null;
  const { table, score, level } = reading;
  return (
    <>
      <Figure id="score" className="score" table={table} value={score} shown={level} />
      <p className="compare-step muted">
        <AboveOptimal table={table} score={score} /> step{' '}
        <span data-testid="step" data-value={playhead.step}>
          {grouped(playhead.step)}
        </span>
        {isAtEnd(playhead) && (
          <span className="unseen">{isAtMinimum(playhead) ? ', a local minimum' : ', the last'}</span>
        )}
      </p>
      <div className="compare-bars">
        <GaugeBar {...reading} />
        <Temperature {...reading} />
      </div>
      <p className="unseen">
        bound <Figure id="bound" table={table} value={boundOf(table)} />
      </p>
    </>
  );
}

/** One of the pair: its name, its score and step, and below them a picture. */
export function RunCard({ side, children }: { side: number; children: ReactNode }): ReactNode {
  const method = useAppState(({ params }) => params.pair[side]);
  return (
    <section
      className="card stack compare-run"
      aria-label={stepMethods[method].title}
      data-testid={`run-${method}`}
    >
      <div className="gauge compare-head">
        <MethodChoice side={side} />
        <Readouts method={method} />
      </div>
      {children}
    </section>
  );
}
