import type { Item } from '../../../core/matrix';
import type { Interleaving } from '../../../core/merge';
import type { Order } from '../../../core/order';
import type { Table } from '../../../core/table';
import type { Merged } from '../../../workers/lab/merge';
import { basedOn, MAX_MERGES } from '../../link/labFields';
import type { Params } from '../../link/params';
import { defineJob, type Task } from '../../store/job';
import { offerResult } from '../../store/known';
import { setParams } from '../../store/navigation';
import { store, type State } from '../../store/store';
import { baseOf, labPartOf } from './place';
import { labWorkers } from './workers';

export type Split = 'sectors' | 'random' | 'hand';

/** A merge, with what it came from. */
export interface Merge extends Merged {
  readonly origin: { readonly order: Order; readonly descend: boolean; readonly seed: number };
  readonly split: Split;
  /** How many random splits just before it were passed over because they gained nothing. */
  readonly skipped: number;
}

interface MergingInput extends Pick<Params, 'descend' | 'merges' | 'skip' | 'first'> {
  readonly table: Table;
  readonly order: Order;
  readonly seed: number;
  readonly split: Split;
}

interface Merging {
  readonly table: Table;
  /** Until the status is 'done' this is the merge before, so that the picture does not blink. */
  readonly merge?: Merge;
}

/** How many random splits in a row may gain nothing before the search for one gives up. */
const PATIENCE = 1000;

/** Flags the goods, if the table has both goods and services. They are the first of its tree's two branches. */
export function goodsOf({ sectors, labels }: Table): Uint8Array | undefined {
  const tops = sectors?.map(({ branch }, item) => branch[0] ?? labels[item]) ?? [];
  return new Set(tops).size === 2 ? Uint8Array.from(tops, (top) => Number(top === tops[0])) : undefined;
}

export function splitOf(table: Table, params: Params): Split {
  return params.split || (goodsOf(table) ? 'sectors' : 'random');
}

/** The merge that the parameters ask for, once it is worked out. */
export function mergeOf(state: State): Merge | undefined {
  const merging = mergingOf(state);
  return merging?.status === 'done' ? merging.merge : undefined;
}

/** The order on show, with its path through the grid. */
export function shownPath(state: State): Interleaving | undefined {
  return mergingOf(state)?.merge?.grid[state.params.before ? 'before' : 'best'];
}

function mergeTask({ merge: earlier }: Merging, input: MergingInput): Task<Merging> {
  const { table, order, descend, seed, merges, split } = input;
  const origin = { order, descend, seed };
  const chosen = new Set(input.first);
  const inFirst = {
    random: undefined,
    sectors: goodsOf(table),
    hand: Uint8Array.from(table.labels, (_, item) => Number(chosen.has(item))),
  }[split];
  const onTheWay =
    earlier?.origin.order === origin.order &&
    earlier.origin.descend === descend &&
    earlier.origin.seed === seed &&
    earlier.chain.scores.length - 1 <= merges;
  const from = onTheWay ? earlier.chain : origin;
  const patience = input.skip && split === 'random' ? Math.min(PATIENCE - 1, MAX_MERGES - merges) : 0;
  return labWorkers.task(
    'merge',
    { matrix: table.matrix, from, seed, merges, patience, inFirst },
    (_, merged) => {
      offerResult(table, merged.grid.best);
      return { table, merge: { ...merged, origin, split, skipped: madeBefore(merged) - merges } };
    },
  );
}

export const mergingJob = defineJob<MergingInput, Merging>({
  fault: { id: 'merge', text: 'The merge stopped before its end.' },
  input(state) {
    const { table, params } = state;
    if (!table || labPartOf(state) !== 'merge') return undefined;
    const { t: seed, descend, merges, skip, first } = params;
    const { order } = baseOf(table, params);
    return { table, order, seed, descend, merges, skip, first, split: splitOf(table, params) };
  },
  begin: ({ table }, earlier) => ({ table, merge: earlier?.table === table ? earlier.merge : undefined }),
  tasks: (merging, input) => [mergeTask(merging, input)],
  kept: true,
});

export const mergingOf = mergingJob.of;

/** How many random merges led to the order that this one splits. */
const madeBefore = ({ chain }: Merged): number => chain.scores.length - 1;

/** Keeps the merge on show, and splits its order at random. With `skip`, it goes on to a split that gains. */
export function mergeAgain(skip: boolean): void {
  const merge = mergeOf(store.getState());
  if (!merge) return;
  const merges = madeBefore(merge) + 1;
  const kept = merge.split === 'random' && merges <= MAX_MERGES ? { merges } : basedOn(merge.grid.best.order);
  setParams({ ...kept, split: 'random', skip, before: false });
}

export function descendFirst(): void {
  const merge = mergeOf(store.getState());
  if (!merge) return;
  setParams({ ...(madeBefore(merge) > 0 && basedOn(merge.grid.best.order)), descend: true, skip: false });
}

const ascending = (items: Iterable<Item>): Item[] => [...items].sort((a, b) => a - b);

/** Splits the same order another way. A split by hand begins as the one on show. */
export function chooseSplit(split: Split): void {
  const merge = mergeOf(store.getState());
  setParams({
    split: split === 'sectors' ? '' : split,
    first: split === 'hand' && merge ? ascending(merge.grid.first) : [],
    skip: false,
    ...(merge && { merges: madeBefore(merge) }),
  });
}

export function switchList(item: Item): void {
  const first = new Set(store.getState().params.first);
  if (!first.delete(item)) first.add(item);
  setParams({ first: ascending(first) });
}
