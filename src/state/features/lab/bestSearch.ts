import type { Table } from '../../../core/table';
import { longSearchMems } from '../../../library/budgets';
import type { Trial } from '../../../search/standings';
import type { TrialRequest } from '../../../workers/lab/search';
import { defineJob } from '../../store/job';
import { offerResult } from '../../store/known';
import { labWorkers } from './workers';

/** One long run of the strongest search. */
interface BestSearch {
  readonly table: Table;
  readonly seed: number;
  readonly trial?: Trial;
}

export const longSearch = ({ matrix }: Table, seed: number): TrialRequest => ({
  matrix,
  method: 'best',
  seed,
  mems: longSearchMems(matrix.n),
});

function withTrial(search: BestSearch, trial: Trial): BestSearch {
  offerResult(search.table, trial);
  return { ...search, trial };
}

export const bestSearchJob = defineJob<{ table: Table; seed: number }, BestSearch>({
  fault: { id: 'find', text: 'The search stopped before its end.' },
  input: ({ table, params }) => (table && params.find ? { table, seed: params.t } : undefined),
  begin: ({ table, seed }, earlier) =>
    earlier?.table === table && earlier.seed === seed && earlier.trial?.done ? earlier : { table, seed },
  tasks: ({ table, seed, trial }) =>
    trial?.done ? [] : [labWorkers.task('trial', longSearch(table, seed), withTrial)],
  kept: true,
});

export const bestSearchOf = bestSearchJob.of;
