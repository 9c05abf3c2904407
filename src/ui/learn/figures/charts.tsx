import type { ReactNode } from 'react';
import { drawScoreChart } from '../../../charts/scoreChart';
import { stepMethods, type StepMethodId } from '../../../core/methods';
import type { Table } from '../../../core/table';
import type { FigureOf } from '../../../state/app/lessons/lesson';
import { factOf, lightOf, shownPage } from '../../../state/app/lessons/slide';
import { landscapesOf, startRankOf } from '../../../state/features/compare/landscapes';
import { repetitionsOf } from '../../../state/playback/repetitions';
import { shownRuns } from '../../../state/playback/runs';
import type { State } from '../../../state/store/store';
import { CurveChart } from '../../chart/CurveChart';
import { LandscapeChart } from '../../chart/LandscapeChart';
import { RestartChart } from '../../chart/RestartChart';
import { useAppState } from '../../hooks';

const litMethod = (state: State): StepMethodId | undefined =>
  state.params.pair.find((method) => method === lightOf(state)?.method);

export function Scores({ hiddenAhead = false, axis }: FigureOf<'scores'>): ReactNode {
  const runs = useAppState(shownRuns);
  const lit = useAppState(litMethod);
  return (
    <div className={hiddenAhead ? 'stack slide-chart hidden-ahead' : 'stack slide-chart'}>
      <CurveChart chart={drawScoreChart} label="Score by step" runs={runs} lit={lit} axis={axis} />
    </div>
  );
}

export function Restarts({ chart, until, mark: wanted }: FigureOf<'restarts'>): ReactNode {
  const mark = useAppState((state) => {
    const score = wanted && factOf(state, wanted.score);
    return wanted && score !== undefined ? { name: wanted.name, score } : undefined;
  });
  const repetitions = useAppState(repetitionsOf);
  const lit = useAppState(litMethod);
  // The job may hold more methods than this page speaks of.
  const methods = useAppState((state) =>
    shownPage(state)?.view === 'compare' ? state.params.pair : [state.params.method],
  );
  return repetitions && <RestartChart {...{ chart, repetitions, methods, lit, until, mark }} />;
}

export function Landscapes({ detail, both, table }: FigureOf<'landscape'> & { table: Table }): ReactNode {
  const landscapes = useAppState(landscapesOf) ?? [];
  const { basin, route } = useAppState((state) => ({
    basin: lightOf(state)?.basin,
    route: shownPage(state)?.plays ? startRankOf(state) : undefined,
  }));
  return (
    <div className="slide-sides">
      {landscapes.slice(0, both ? 2 : 1).map((landscape, side) => (
        <div key={landscape.method} className="stack">
          {both && (
            <p className="slide-side-head">
              <strong className={landscape.method}>{stepMethods[landscape.method].name}</strong>
            </p>
          )}
          <LandscapeChart
            {...{ table, landscape, detail, route }}
            litBasin={basin === 'apart' ? undefined : basin}
            apartFrom={basin === 'apart' ? landscapes[1 - side] : undefined}
            follows
          />
        </div>
      ))}
    </div>
  );
}
