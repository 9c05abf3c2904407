import type { ReactNode } from 'react';
import { defaultPair } from '../../../core/methods';
import type { Table } from '../../../core/table';
import { count, grouped, wordsOf } from '../../../core/words';
import { tripBallots } from '../../../state/app/lessons/course/ways';
import { headStartsJob, startNames } from '../../../state/app/lessons/headStarts';
import type { FigureOf } from '../../../state/app/lessons/lesson';
import { lightOf } from '../../../state/app/lessons/slide';
import { ordersOf, timeToTry } from '../../../state/app/lessons/bruteForce';
import { resultsOf } from '../../../state/features/lab/results';
import { useAppState } from '../../hooks';
import { Raised } from '../Raised';

export function Ballots({ table }: { table: Table }): ReactNode {
  const lit = useAppState((state) => lightOf(state)?.rows?.map((item) => table.labels[item]));
  return (
    <div className="ballots">
      {tripBallots.map(({ voters, ranking }) => (
        <div key={ranking.join()}>
          <h3>{count(voters, 'pupil')}</h3>
          <ol className="card">
            {ranking.map((trip) => (
              <li key={trip} data-faded={lit && !lit.includes(trip)}>
                {trip}
              </li>
            ))}
          </ol>
        </div>
      ))}
    </div>
  );
}

const SOME_SIZES = [5, 10, 15, 20, 25];

/** While it is hidden, the times that would give the answer away are left out. */
export function Orders({ hidden, table }: FigureOf<'orders'> & { table: Table }): ReactNode {
  const { n } = table.matrix;
  return (
    <table className="slide-table">
      <thead>
        <tr>
          {['Items', 'Orders', 'Time'].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...SOME_SIZES.filter((size) => size < n), n].map((size, row) => (
          <tr key={size} className={size === n ? 'stressed' : undefined}>
            <th scope="row">{grouped(size)}</th>
            <td>
              <Raised text={ordersOf(size)} />
            </td>
            <td>{hidden && row > 2 ? '?' : <Raised text={timeToTry(size)} />}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Where both descents end from each kind of start, and after how many steps. */
export function Starts({ table }: { table: Table }): ReactNode {
  const all = useAppState(headStartsJob.of);
  if (all?.status !== 'done') return null;
  const lowest = Math.min(...all.descents.map(({ score }) => score));
  return (
    <table className="slide-table starts">
      <thead>
        <tr>
          <td>{wordsOf(table).unit}</td>
          <th scope="col">start</th>
          {defaultPair.map((method) => (
            <th key={method} scope="col" className={method}>
              {method}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {startNames.map((name) => {
          const descents = all.descents.filter(({ from }) => from === name);
          return (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{grouped(descents[0].startScore, table.decimals)}</td>
              {descents.map(({ method, score, steps }) => (
                <td key={method} className={score === lowest ? 'lowest' : undefined}>
                  {grouped(score, table.decimals)}
                  <small className="muted">{count(steps, 'step')}</small>
                </td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** A ring for each trial, which is filled where that trial has reached the best score. */
export function Hits({ hidden }: FigureOf<'hits'>): ReactNode {
  const { results, trials, lit } = useAppState((state) => ({
    results: resultsOf(state),
    trials: state.params.trials,
    lit: lightOf(state)?.method,
  }));
  // The results come sorted by merit, which would tell the answer too.
  const rows = results?.rows.toSorted((a, b) => (hidden ? a.name.localeCompare(b.name) : 0)) ?? [];
  return (
    <div className="lab slide-chart">
      <dl className="hits">
        {rows.map(({ method, name, standing }) => {
          const hits = hidden ? 0 : (standing?.hits ?? 0);
          return (
            <div key={method} className={method} data-faded={lit && lit !== method}>
              <dt>{name}</dt>
              <dd>
                <span role="img" aria-label={hidden ? 'hidden' : `${hits} of ${trials}`}>
                  {Array.from({ length: trials }, (_, trial) => (
                    <span key={trial} className={trial < hits ? 'trial hit' : 'trial'} />
                  ))}
                </span>
              </dd>
            </div>
          );
        })}
      </dl>
    </div>
  );
}
