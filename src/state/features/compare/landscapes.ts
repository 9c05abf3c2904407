import {
  factorial,
  hasLandscape,
  MAX_LANDSCAPE_ITEMS,
  orderOfRank,
  rankOf,
  type Landscape,
  type Rank,
} from '../../../core/landscape';
import { stepMethods } from '../../../core/methods';
import type { Table } from '../../../core/table';
import { capitalised, countItems, grouped } from '../../../core/words';
import type { LandscapeJobs } from '../../../workers/landscape.worker';
import { comparePartOf, type CompareParams } from '../../link/compareFields';
import { play } from '../../playback/clock';
import { defineJob } from '../../store/job';
import { setParams, stageOf } from '../../store/navigation';
import { store, type State } from '../../store/store';
import { startOrderOf } from '../../store/tables';
import { workerPool } from '../../store/workerPool';

export { basinFrom, MAX_LANDSCAPE_ITEMS, orderOfRank, pathFrom, startsApart } from '../../../core/landscape';

const workers = workerPool<LandscapeJobs>(
  () => new Worker(new URL('../../../workers/landscape.worker.ts', import.meta.url), { type: 'module' }),
  1,
);

interface LandscapesInput {
  readonly table: Table;
  readonly pair: CompareParams['pair'];
}

/** Why no landscape can be drawn, if so. */
export function obstacleOf({
  table,
  pair,
}: LandscapesInput): { cause: 'size' | 'method'; text: string } | undefined {
  const { n } = table.matrix;
  if (n > MAX_LANDSCAPE_ITEMS) {
    const digits = Array.from({ length: n }, (_, i) => Math.log10(i + 1)).reduce((sum, term) => sum + term);
    const orders =
      digits < 15
        ? `these ${n} have ${grouped(factorial(n))} orders`
        : `for these ${grouped(n)}, the number of orders has ${grouped(Math.floor(digits) + 1)} digits`;
    return {
      cause: 'size',
      text: `The landscape shows every order, which can be done for up to ${countItems(table, MAX_LANDSCAPE_ITEMS)}. ${capitalised(orders)}.`,
    };
  }
  const unfit = pair.find((method) => !hasLandscape(method));
  return (
    unfit && {
      cause: 'method',
      text: `${capitalised(stepMethods[unfit].title)} may draw random numbers, so an order has no one move that could be drawn.`,
    }
  );
}

export const showsLandscape = (state: State): boolean =>
  stageOf(state) === 'compare' && comparePartOf(state.params) === 'landscape';

/** The landscapes of the pair. Lessons get them wherever there are any. */
export const landscapesJob = defineJob<LandscapesInput, { landscapes?: readonly Landscape[] }>({
  fault: { id: 'landscape', text: 'The landscape could not be computed.' },
  input(state) {
    const { table, params } = state;
    const wanted = params.view === 'learn' || showsLandscape(state);
    const input = table && { table, pair: params.pair };
    return wanted && input && !obstacleOf(input) ? input : undefined;
  },
  begin: () => ({}),
  tasks: (_, { table: { matrix }, pair }) => [
    workers.task('landscapes', { matrix, methods: pair.filter(hasLandscape) }, (_, landscapes) => ({
      landscapes,
    })),
  ],
});

export const landscapesOf = (state: State): readonly Landscape[] | undefined =>
  landscapesJob.of(state)?.landscapes;

export const startRankOf = ({ table, params }: State): Rank =>
  table && table.matrix.n <= MAX_LANDSCAPE_ITEMS ? rankOf(startOrderOf(table, params)) : 0;

/** Plays both methods from an order. */
export function playFrom(start: Rank): void {
  const { table } = store.getState();
  if (!table) return;
  setParams({ start: [...orderOfRank(table.matrix.n, start)] }, 0);
  play();
}
