import {
  factorial,
  MAX_LANDSCAPE_ITEMS,
  mayHaveLandscape,
  orderOfRank,
  rankOf,
  type Landscape,
  type Rank,
} from '../../../core/landscape';
import { isBuiltIn, stepMethods } from '../../../core/methods';
import type { Table } from '../../../core/table';
import { countItems, grouped } from '../../../core/words';
import type { LandscapeCalls } from '../../../workers/landscape.worker';
import { comparePartOf, type CompareParams } from '../../link/compareFields';
import { play } from '../../playback/clock';
import { ruleOf, ruleWorkers, type Rule } from '../../playback/rule';
import { defineJob } from '../../store/job';
import { setParams, stageOf } from '../../store/navigation';
import { store, type State } from '../../store/store';
import { startOrderOf } from '../../store/tables';
import { workerPool } from '../../store/workerPool';
import { ruleHoldUp } from './comparison';

const workers = workerPool<LandscapeCalls>(
  () => new Worker(new URL('../../../workers/landscape.worker.ts', import.meta.url), { type: 'module' }),
);

interface LandscapesInput {
  readonly table: Table;
  readonly pair: CompareParams['pair'];
  readonly rule?: Rule;
}

interface LandscapesValue {
  /** For each of the pair, once it is known: its landscape, or why it has none. */
  readonly sides: readonly (Landscape | string | undefined)[];
}

/** Why no landscape is drawn. */
interface Obstacle {
  readonly cause: 'size' | 'method';
  readonly text: string;
}

function tooLarge(table: Table): string {
  const { n } = table.matrix;
  const digits = Array.from({ length: n }, (_, i) => Math.log10(i + 1)).reduce((sum, term) => sum + term);
  const orders =
    digits < 15
      ? `These ${n} have ${grouped(factorial(n))} orders.`
      : `For these ${grouped(n)}, the number of orders has ${grouped(Math.floor(digits) + 1)} digits.`;
  return `The landscape shows every order, which can be done for up to ${countItems(table, MAX_LANDSCAPE_ITEMS)}. ${orders}`;
}

export const showsLandscape = (state: State): boolean =>
  stageOf(state) === 'compare' && comparePartOf(state.params) === 'landscape';

/** The landscapes of the pair. Lessons get them wherever there are any. */
export const landscapesJob = defineJob<LandscapesInput, LandscapesValue>({
  fault: { id: 'landscape', text: 'The landscape could not be computed.' },
  input(state) {
    const { table, params } = state;
    const { pair } = params;
    const ownRule = !pair.every(isBuiltIn);
    const rule = ownRule ? ruleOf(state).running : undefined;
    const wanted = showsLandscape(state) || (params.view === 'learn' && !ownRule);
    const possible = table && table.matrix.n <= MAX_LANDSCAPE_ITEMS && pair.every(mayHaveLandscape);
    return wanted && possible && (rule || !ownRule) ? { table, pair, rule } : undefined;
  },
  begin: () => ({ sides: [undefined, undefined] }),
  tasks: (_, { table: { matrix, decimals }, pair, rule }) =>
    pair.flatMap((method, side) => {
      const take = ({ sides }: LandscapesValue, found: Landscape | string): LandscapesValue => ({
        sides: sides.with(side, found),
      });
      if (isBuiltIn(method)) return workers.task('landscape', { matrix, method }, take);
      return rule ? ruleWorkers.task('landscape', { ...rule, matrix, decimals }, take) : [];
    }),
});

export function landscapesOf(state: State): readonly Landscape[] | undefined {
  const sides = landscapesJob.of(state)?.sides;
  return sides?.every((side) => typeof side === 'object') ? sides : undefined;
}

export function obstacleOf(state: State): Obstacle | undefined {
  const { table, params } = state;
  if (table && table.matrix.n > MAX_LANDSCAPE_ITEMS) return { cause: 'size', text: tooLarge(table) };
  const unfit = params.pair.find((method) => !mayHaveLandscape(method));
  const text = unfit
    ? `${stepMethods[unfit].title} draws random numbers, so an order has no one move to show.`
    : (ruleHoldUp(state) ?? landscapesJob.of(state)?.sides.find((side) => typeof side === 'string'));
  return text === undefined ? undefined : { cause: 'method', text };
}

export const startRankOf = ({ table, params }: State): Rank =>
  table && table.matrix.n <= MAX_LANDSCAPE_ITEMS ? rankOf(startOrderOf(table, params)) : 0;

/** Plays both methods from an order. */
export function playFrom(start: Rank): void {
  const { table } = store.getState();
  if (!table) return;
  setParams({ start: [...orderOfRank(table.matrix.n, start)] }, 0);
  play();
}
