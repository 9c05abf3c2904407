import type { Table } from '../../../core/table';
import { defineJob } from '../../store/job';
import { offerResult, optimumOf } from '../../store/known';
import { store, type State } from '../../store/store';
import { attemptOf } from './attempt';
import { searchWorkers } from './workers';

interface ReferenceSearch {
  readonly table: Table;
  /** Until it has reported, what another view found may be just any local minimum. */
  readonly reported: boolean;
  readonly needed: boolean;
}

/** Finds a good order to measure the user's against. */
export const referenceSearchJob = defineJob<{ table: Table }, ReferenceSearch>({
  fault: { id: 'best', text: 'The search for the best order stopped.' },
  input(state) {
    const attempt = attemptOf(state);
    return attempt && { table: attempt.table };
  },
  begin({ table }, earlier) {
    const settled =
      (earlier?.table === table && earlier.status === 'done') || optimumOf(store.getState()) !== undefined;
    return { table, reported: false, needed: !settled };
  },
  tasks({ table, needed }) {
    if (!needed) return [];
    return [
      searchWorkers.task('best', table.matrix, (search, found) => {
        offerResult(table, found);
        return { ...search, reported: true };
      }),
    ];
  },
  kept: true,
});

export function awaitsReference(state: State): boolean {
  const search = referenceSearchJob.of(state);
  return search?.status === 'computing' && !search.reported;
}
