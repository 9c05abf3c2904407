import { useCallback, type ReactNode } from 'react';
import type { DescentMethod } from '../../core/scan';
import type { State } from '../../state/store/store';
import { comparisonOf } from '../../state/features/compare/comparison';
import { shownRuns } from '../../state/playback/runs';
import { boundOf } from '../../state/store/tables';
import { isAtMinimum, playheadOf } from '../../state/playback/timeline';
import { capitalised, grouped } from '../../state/wording';
import { useAppState } from '../hooks';
import { Heatmap } from '../picture/Heatmap';
import { runScene } from '../picture/scenes';
import { AboveOptimal, Figure, GaugeBar } from '../run/Gauge';
import { readingOf } from '../run/reading';

function Readouts({ method }: { method: DescentMethod }): ReactNode {
  const reading = useAppState((state) => readingOf(state, method));
  const playhead = useAppState((state) => playheadOf(state, method));
  if (!reading || !playhead) return null;
  const { table, score, level } = reading;
  const ended = isAtMinimum(playhead);
  return (
    <div className="gauge">
      <h2 className={method}>{capitalised(method)}</h2>
      <Figure id="score" className="score" table={table} value={score} shown={level} />
      <GaugeBar {...reading} />
      <div className="compare-standing muted">
        <p>
          {ended && <strong>local minimum, </strong>}step{' '}
          <strong data-testid="step" data-value={playhead.step}>
            {grouped(playhead.step)}
          </strong>
          {!ended && ` of ${grouped(playhead.run.trace.length)}${playhead.run.status === 'done' ? '' : '…'}`}
        </p>
        <p>
          <AboveOptimal table={table} score={score} />{' '}
          <span>
            bound <Figure id="bound" table={table} value={boundOf(table)} />
          </span>
        </p>
      </div>
    </div>
  );
}

function RunCard({ method }: { method: DescentMethod }): ReactNode {
  const scene = useCallback((state: State) => runScene(state, method), [method]);
  return (
    <section
      className="card stack compare-run"
      aria-label={`${capitalised(method)} descent`}
      data-testid={`run-${method}`}
    >
      <Readouts method={method} />
      <Heatmap scene={scene} label={`The matrix in the ${method} order`} />
    </section>
  );
}

export function RunPair(): ReactNode {
  return (
    <div className="compare-runs">
      <RunCard method="cautious" />
      <RunCard method="greedy" />
    </div>
  );
}

export function Verdict(): ReactNode {
  const verdict = useAppState((state) => {
    const [first, second] = shownRuns(state);
    return first?.status === 'done' && second?.status === 'done' ? comparisonOf(first, second) : undefined;
  });
  // A lesson lets the class guess first, and then tells the verdict itself.
  const inLesson = useAppState(({ params }) => params.view === 'learn');
  if (inLesson) return <p />;
  return (
    <p data-testid="verdict">
      <strong>From this start:</strong> {verdict ?? 'The verdict comes when both runs are computed.'}
    </p>
  );
}
