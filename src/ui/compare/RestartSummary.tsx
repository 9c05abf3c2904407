import type { ReactNode } from 'react';
import type { DescentMethod } from '../../core/scan';
import { leaveFor, setParams } from '../../state/store/navigation';
import { play } from '../../state/playback/clock';
import { newBests, tallyOf, type Repetitions, type Tally } from '../../state/playback/repetitions';
import { store } from '../../state/store/store';
import { amount, capitalised, count, grouped } from '../../state/wording';
import { AboveOptimal } from '../run/Gauge';
import { RepetitionsProgress } from '../run/RepetitionsProgress';

const methods = ['cautious', 'greedy'] as const;

/** Plays one method's run in Watch, or both side by side. */
export function replay(run: number, method?: DescentMethod): void {
  setParams(
    {
      ...leaveFor(method ? 'watch' : 'compare', store.getState()),
      run,
      start: [],
      ...(method ? { method } : { part: 'runs' }),
    },
    0,
  );
  play();
}

export function RestartSummary({ repetitions }: { repetitions: Repetitions }): ReactNode {
  const { table, scores } = repetitions;
  const [cautious, greedy] = methods.map((method) => tallyOf(repetitions, method));
  const ties = scores.cautious.filter((score, i) => score === scores.greedy[i]).length;
  const rows: [string, (tally: Tally) => ReactNode][] = [
    [
      'Best',
      ({ best }) =>
        best && (
          <>
            <strong>{amount(table, best.score)}</strong>
            <div className="muted small">
              <AboveOptimal table={table} score={best.score} />
            </div>
          </>
        ),
    ],
    ['at repetition', ({ best }) => best && grouped(best.repetition)],
    ['Median', ({ median }) => median !== undefined && amount(table, median)],
    ['Different scores', ({ distinct }) => grouped(distinct)],
  ];
  return (
    <section className="card stack restart-summary" aria-label="Results of the restarts">
      <RepetitionsProgress repetitions={repetitions} />
      <p data-testid="restart-verdict">
        From {count(cautious.wins + greedy.wins + ties, 'start')},{' '}
        <strong className="cautious">cautious won {grouped(cautious.wins)}</strong>,{' '}
        <strong className="greedy">greedy won {grouped(greedy.wins)}</strong>, and {grouped(ties)} tied.
      </p>
      <table>
        <thead>
          <tr>
            <td />
            {methods.map((method) => (
              <th key={method} scope="col" className={method}>
                {capitalised(method)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, cell]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{cell(cautious)}</td>
              <td>{cell(greedy)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <h2>
        New bests <span className="muted small">Pick one to watch its run.</span>
      </h2>
      <div className="new-bests">
        {methods.map((method) => (
          <ol key={method} aria-label={`New bests of ${method} descent`}>
            {newBests(scores[method]).map((run) => (
              <li key={run}>
                <button type="button" className="repetition" onClick={() => replay(run, method)}>
                  <span className="muted">#{run}</span>{' '}
                  <span className={method}>{amount(table, scores[method][run - 1])}</span>
                </button>
              </li>
            ))}
          </ol>
        ))}
      </div>
    </section>
  );
}
