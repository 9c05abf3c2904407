import { useCallback, useState, type ReactNode } from 'react';
import { drawRace, type RaceChartData } from '../../charts/lab/raceChart';
import type { Table } from '../../core/table';
import { resultsOf, type Results } from '../../state/features/lab/results';
import { setParams } from '../../state/store/navigation';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { Chart, type Draw } from '../picture/Chart';
import { RaceControls } from './RaceControls';
import { RaceTable } from './RaceTable';

interface Props extends Pick<RaceChartData, 'pointed' | 'terse'> {
  readonly results: Results;
}

export function RaceCurves({ results: { race, rows, target, proved }, pointed, terse }: Props): ReactNode {
  const axis = useAppState(({ params }) => params.axis);
  const draw = useCallback<Draw>(
    (svg, size) => {
      const runners = rows.flatMap(({ standing, ...row }) =>
        standing?.curve.length ? { ...row, curve: standing.curve } : [],
      );
      if (runners.length === 0 || target === undefined) return svg.replaceChildren();
      drawRace(svg, size, {
        ...race,
        runners,
        target,
        targetName: proved ? 'optimum' : 'best known',
        axis,
        pointed,
        terse,
      });
    },
    [race, rows, target, proved, axis, pointed, terse],
  );
  return <Chart label="Each method’s best score against mems" draw={draw} />;
}

function RaceChart({ results, pointed }: Props): ReactNode {
  const axis = useAppState(({ params }) => params.axis);
  const { proved } = results;
  return (
    <>
      <div className="row lab-head">
        <h2>
          Best score so far{' '}
          <span className="muted">{axis === 'log' && `above the ${proved ? 'optimum' : 'best known'}`}</span>
        </h2>
        <Segmented
          label="Scale of scores"
          value={axis}
          options={[
            ['log', 'Log'],
            ['linear', 'Linear'],
          ]}
          onChange={(value) => setParams({ axis: value })}
        />
      </div>
      <RaceCurves results={results} pointed={pointed} />
      <p className="muted small">
        Lines are medians, and bands hold the middle half. Dashed methods pace themselves: compare their ends.
      </p>
    </>
  );
}

export function RacePart({ table }: { table: Table }): ReactNode {
  const results = useAppState(resultsOf);
  const [pointed, setPointed] = useState<string>();
  return (
    <div className="lab race">
      <section className="card stack race-chart" aria-label="The race">
        {results ? (
          <RaceChart results={results} pointed={pointed} />
        ) : (
          <div className="placeholder">
            <h2>Which heuristic is best for a given amount of work?</h2>
            <p>
              Knuth left this open. Here every method gets the same number of mems, that is, reads and writes
              of memory, so the result is the same on any machine. Run the race to see who gets lowest.
            </p>
          </div>
        )}
      </section>
      <section className="card stack lab-side" aria-label="The results">
        <RaceControls table={table} />
        <RaceTable results={results} onPoint={setPointed} />
      </section>
    </div>
  );
}
