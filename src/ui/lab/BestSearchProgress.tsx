import type { ReactNode } from 'react';
import { wholeNumber } from '../../charts/plot';
import { amount } from '../../core/words';
import { bestSearchOf, longSearch } from '../../state/features/lab/bestSearch';
import { optimumOf } from '../../state/store/known';
import { useAppState } from '../hooks';

export function BestSearchProgress(): ReactNode {
  const search = useAppState((state) => (optimumOf(state) === undefined ? bestSearchOf(state) : undefined));
  if (!search) return null;
  const { table, trial, status } = search;
  const state = { computing: 'Searching', stopped: 'Search stopped', done: 'Search done' }[status];
  return (
    <p className="row lab-progress" data-testid="finding">
      {status === 'computing' && (
        <progress
          aria-label="Mems spent"
          value={trial?.mems ?? 0}
          max={longSearch(table, search.seed).mems}
        />
      )}
      {state}
      {trial && `: ${amount(table, trial.score)}, found after ${wholeNumber(trial.foundAt)} mems`}
    </p>
  );
}
