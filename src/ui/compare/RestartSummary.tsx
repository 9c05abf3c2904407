import type { ReactNode } from 'react';
import { stepMethods, type StepMethodId } from '../../core/methods';
import { amount, count, grouped } from '../../core/words';
import { replay } from '../../state/features/compare/comparison';
import { newBests, tallyOf, type Repetitions, type Tally } from '../../state/playback/repetitions';
import { useAppState } from '../hooks';
import { AboveOptimal } from '../run/Gauge';
import { RepetitionsProgress } from '../run/RepetitionsProgress';
import { MethodChoice } from './MethodChoice';

interface Props {
  readonly repetitions: Repetitions;
  readonly pair: readonly StepMethodId[];
}

function NewBests({ repetitions: { table, scores }, pair }: Props): ReactNode {
  const open = useAppState(({ params }) => !params.present);
  return (
    <details open={open}>
      <summary>Replay a new best</summary>
      <div className="new-bests">
        {pair.map((method) => (
          <ol key={method} aria-label={`New bests of ${stepMethods[method].title.toLowerCase()}`}>
            {newBests(scores[method]).map((run) => (
              <li key={run}>
                <button type="button" onClick={() => replay(run, method)}>
                  <span className="muted">#{run}</span>{' '}
                  <span className={method}>{amount(table, scores[method][run - 1])}</span>
                </button>
              </li>
            ))}
          </ol>
        ))}
      </div>
    </details>
  );
}

export function RestartSummary({ repetitions, pair }: Props): ReactNode {
  const { table } = repetitions;
  const tallies = pair.map((method) => tallyOf(repetitions, method));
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
    ['at start', ({ best }) => best && grouped(best.repetition)],
    ['Median', ({ median }) => median !== undefined && amount(table, median)],
    ['Different', ({ distinct }) => count(distinct, 'score')],
  ];
  return (
    <section className="card stack restart-summary" aria-label="Results of the restarts">
      <table>
        <thead>
          <tr>
            <td />
            {pair.map((_, side) => (
              <th key={side} scope="col">
                <MethodChoice side={side} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, cell]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {tallies.map((tally, side) => (
                <td key={side}>{cell(tally)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <NewBests repetitions={repetitions} pair={pair} />
      <RepetitionsProgress repetitions={repetitions} />
    </section>
  );
}
