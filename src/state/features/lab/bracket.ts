import type { Conditions } from '../../../core/conditions';
import { scoreOf, type Order } from '../../../core/order';
import { takesSlices } from '../../../core/slices';
import type { Table } from '../../../core/table';
import { tidied, type Tidied } from '../../../proof/explain/tidied';
import type { Round } from '../../../workers/lab/proof';
import { defineJob } from '../../store/job';
import { knownOf } from '../../store/known';
import { lastOf } from '../../store/memo';
import type { State } from '../../store/store';
import { boundOf } from '../../store/tables';
import { bestSearchOf } from './bestSearch';
import { conditionsJob, inForceOf, whatIfOf, type WhatIf } from './conditions';
import { baseOf, labPartOf, type Scored } from './place';
import { proofOf } from './proof';
import { labWorkers } from './workers';

/** Where the search for the optimum stands. */
export interface Bracket extends Scored {
  readonly lowerBound: number;
}

/** Without the conditions, and under them. Where there are none, the two are the same. */
type Brackets = Record<'free' | 'under', Bracket>;

/** Of equals, the first. */
const bestOf = (...all: (Scored | undefined)[]): Scored =>
  all
    .filter((found) => found !== undefined)
    .reduce((best, found) => (found.score < best.score ? found : best));

/** Before any work, the order that the Lab was handed. After that the best from anywhere, and of equals the proof's. */
function freeFound(table: Table, state: State): Bracket {
  const last = proofOf(state)?.rounds.at(-1);
  const trial = bestSearchOf(state)?.trial;
  const known = knownOf(state);
  const { order, score } = bestOf(last, trial, baseOf(table, state.params), (last ?? trial) && known);
  return { order, score, lowerBound: known?.lowerBound ?? boundOf(table) };
}

const madeToMeet = lastOf(({ matrix }: Table, { precedence }: WhatIf, free: Order): Scored => {
  const order = precedence.nearest(free);
  return { order, score: scoreOf(matrix, order) };
});

function found(table: Table, state: State): Brackets {
  const free = freeFound(table, state);
  const whatIf = whatIfOf(state);
  if (!whatIf) return { free, under: free };
  const { last, trial } = conditionsJob.of(state) ?? {};
  const { order, score } = bestOf(madeToMeet(table, whatIf, free.order), last, trial);
  const lowerBound = Math.max(free.lowerBound, whatIf.bound, last?.lowerBound ?? -Infinity);
  return { free, under: { order, score, lowerBound } };
}

export const isSeeking = (state: State): boolean =>
  [proofOf, bestSearchOf, conditionsJob.of].some((workOf) => workOf(state)?.status === 'computing');

/** Until then the Lab shows the order that it was handed. */
export const hasSought = (state: State): boolean => (proofOf(state) ?? bestSearchOf(state)) !== undefined;

interface Untidy {
  readonly table: Table;
  readonly free: Order;
  readonly under: Order;
  readonly conditions?: Conditions;
}

/** The result tidies what has been found, but not the order that it was handed. */
function untidyOf(state: State): Untidy | undefined {
  const { table } = state;
  if (!table || labPartOf(state) !== 'result' || !hasSought(state)) return undefined;
  const { free, under } = found(table, state);
  return { table, free: free.order, under: under.order, conditions: whatIfOf(state)?.conditions };
}

const tidiedHere = lastOf(tidied);

/** A large table's orders are tidied in a worker, once they have come to rest. */
export const tidyingJob = defineJob<Untidy, Partial<Tidied>>({
  fault: { id: 'blocks', text: 'The order’s blocks could not be put together.' },
  input: (state) =>
    takesSlices(state.table?.matrix.n ?? 0) && !isSeeking(state) ? untidyOf(state) : undefined,
  begin: () => ({}),
  tasks: (_, { table, free, under, conditions }) => [
    labWorkers.task('tidied', [table.matrix, free, under, conditions], (_, orders) => orders),
  ],
});

export function bracketsOf(table: Table, state: State): Brackets {
  const { free, under } = found(table, state);
  const untidy = !takesSlices(table.matrix.n) && untidyOf(state);
  const tidy = untidy
    ? tidiedHere(table.matrix, untidy.free, untidy.under, untidy.conditions)
    : tidyingJob.of(state);
  return { free: { ...free, ...tidy?.free }, under: { ...under, ...tidy?.under } };
}

/** The one that the screen is about. */
export const bracketOf = (table: Table, state: State): Bracket =>
  bracketsOf(table, state)[inForceOf(state) ? 'under' : 'free'];

/** The proof that the screen is about, if one was begun. */
export function shownProofOf(state: State): { last?: Round; proving: boolean } | undefined {
  const under = inForceOf(state) && conditionsJob.of(state);
  if (under) return { last: under.last, proving: under.status === 'computing' && !under.last?.ending };
  const proof = proofOf(state);
  return proof && { last: proof.rounds.at(-1), proving: proof.status === 'computing' };
}
