import type { ReactNode } from 'react';
import { amount, excess, grouped, wordsOf } from '../../core/words';
import { unraced, type Result, type Results } from '../../state/features/lab/results';
import { proofOf } from '../../state/features/lab/proof';
import { labCommands } from '../../state/features/lab/commands';
import { CommandButton } from '../controls/CommandButton';
import { useAppState } from '../hooks';
import { OpenOrder } from './OpenOrder';

function Figures({
  results: { race, target },
  row: { name, standing },
}: {
  results: Results;
  row: Result;
}): ReactNode {
  if (!standing || target === undefined) return <td colSpan={3} />;
  const { table } = race;
  const { best, hits, trials } = standing;
  // Between two trials a median can fall on a half.
  const median = Math.ceil(standing.median);
  return (
    <>
      <td>
        {grouped(median, table.decimals)}
        <span className="muted small above">{median > target && `+${excess(table, median, target)}`}</span>
      </td>
      <td>
        <OpenOrder order={best.order} title={`Open the best order of ${name.toLowerCase()} in the heatmap`}>
          {grouped(best.score, table.decimals)}
        </OpenOrder>
      </td>
      <td>
        <span className={hits ? '' : 'muted'}>
          {hits}/{trials}
        </span>
      </td>
    </>
  );
}

function Hits({ results: { race, target, proved } }: { results: Results }): ReactNode {
  const proof = useAppState((state) => proofOf(state)?.status);
  if (target === undefined) return null;
  const score = amount(race.table, target);
  return (
    <div className="row race-hits">
      <p className="muted small" data-testid="hits">
        {proved
          ? `A hit is a trial that reached the proved optimum, ${score}.`
          : `A hit is a trial that reached the best score known, ${score}. That is not proved optimal.`}{' '}
        Choose a best score to open its order.
      </p>
      {!proved &&
        (proof === 'computing' ? (
          <span className="muted small">Proving…</span>
        ) : (
          proof !== 'done' && <CommandButton command={labCommands.prove} />
        ))}
    </div>
  );
}

interface Props {
  readonly results?: Results;
  readonly onPoint: (method?: string) => void;
}

export function RaceTable({ results, onPoint }: Props): ReactNode {
  if (!results)
    return (
      <dl className="race-methods" tabIndex={0} aria-label="The methods">
        {unraced.map(({ method, name, description }) => (
          <div key={method}>
            <dt className={method}>{name}</dt>
            <dd className="muted small">{description}</dd>
          </div>
        ))}
      </dl>
    );
  const { unit } = wordsOf(results.race.table);
  return (
    <>
      <table className="race-table">
        <thead>
          <tr>
            <th scope="col">
              Method <span className="muted">{unit && `(${unit})`}</span>
            </th>
            <th scope="col">Median</th>
            <th scope="col">Best</th>
            <th scope="col">Hits</th>
          </tr>
        </thead>
        <tbody onPointerLeave={() => onPoint()}>
          {results.rows.map((row) => (
            <tr key={row.method} onPointerEnter={() => onPoint(row.method)}>
              <th scope="row" className={row.method} title={row.description}>
                {row.name}
              </th>
              <Figures results={results} row={row} />
            </tr>
          ))}
        </tbody>
      </table>
      <Hits results={results} />
    </>
  );
}
