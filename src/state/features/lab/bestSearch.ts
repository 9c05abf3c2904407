import type { Table } from '../../../core/table';
import type { Trial } from '../../../search/standings';
import { defineJob } from '../../store/job';
import { offerResult } from '../../store/known';
import { labWorkers } from './workers';

/** One long run of the strongest search. */
interface BestSearch {
  readonly table: Table;
  readonly seed: number;
  /** In mems rather than seconds, so that a link finds the same order on any machine. */
  readonly budget: number;
  readonly trial?: Trial;
}

function withTrial(search: BestSearch, trial: Trial): BestSearch {
  offerResult(search.table, trial);
  return { ...search, trial };
}

export const bestSearchJob = defineJob<{ table: Table; seed: number }, BestSearch>({
  fault: { id: 'find', text: 'The search stopped before its end.' },
  input: ({ table, params }) => (table && params.find ? { table, seed: params.t } : undefined),
  begin: ({ table, seed }, earlier) =>
    earlier?.table === table && earlier.seed === seed && earlier.trial?.done
      ? earlier
      : { table, seed, budget: Math.min(2e10, 4000 * table.matrix.n ** 3) },
  tasks: ({ table: { matrix }, seed, budget: mems, trial }) =>
    trial?.done ? [] : [labWorkers.task('trial', { matrix, method: 'best', seed, mems }, withTrial)],
  kept: true,
});

export const bestSearchOf = bestSearchJob.of;
