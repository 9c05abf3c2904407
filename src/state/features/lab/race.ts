import { shallow } from 'zustand/shallow';
import type { Table } from '../../../core/table';
import { methodIds, type MethodId } from '../../../search/methods';
import type { Trial } from '../../../search/standings';
import type { Params } from '../../link/params';
import { defineJob, type Progress } from '../../store/job';
import { offerResult } from '../../store/known';
import { setParams } from '../../store/navigation';
import { labPartOf } from './place';
import { labWorkers } from './workers';

export interface Entry {
  readonly method: MethodId;
  readonly seed: number;
  /** Only for stratified greed at a fixed width. */
  readonly width?: number;
  /** Absent until it has begun. */
  readonly trial?: Trial;
}

interface RaceInput extends Pick<Params, 't' | 'trials' | 'width'> {
  readonly table: Table;
  readonly budget: number;
}

interface LineUp {
  readonly table: Table;
  readonly budget: number;
  /** Every method's first trial, then every method's second, so that a race stopped early is still fair. */
  readonly entries: readonly Entry[];
}

export type Race = Progress<LineUp>;

/** The mems for each trial. By default they grow with the table, up to about a second's worth. */
export function budgetOf({ matrix: { n } }: Table, { mems }: Params): number {
  return mems === 'auto' ? 10 ** Math.min(9, Math.max(4, Math.round(Math.log10(200 * n ** 3)))) : mems;
}

/** The race that the parameters ask for, with the finished trials of an earlier one that still count. */
function lineUp({ table, budget, ...params }: RaceInput, earlier?: Race): LineUp {
  const kept = earlier?.table === table && earlier.budget === budget ? earlier.entries : [];
  const seeds = Array.from({ length: params.trials }, (_, i) => (params.t % 2 ** 31) + i);
  const entries = seeds.flatMap((seed) =>
    methodIds.map((method): Entry => {
      const width = (method === 'stratified' && params.width) || undefined;
      const same = kept.find((old) => old.method === method && old.seed === seed && old.width === width);
      return same?.trial?.done ? same : { method, seed, width };
    }),
  );
  return { table, budget, entries };
}

export const raceJob = defineJob<RaceInput, LineUp>({
  fault: { id: 'race', text: 'The race stopped before its end.' },
  /** A race begins when it is first on the screen. Leaving neither stops it, nor starts it again on return. */
  input(state, current) {
    const { table, params } = state;
    if (!table || !params.race) return undefined;
    const { t, trials, width } = params;
    const input = { table, budget: budgetOf(table, params), t, trials, width };
    return labPartOf(state) === 'race' || shallow(input, current) ? input : undefined;
  },
  begin: lineUp,
  tasks: ({ table, budget, entries }) =>
    entries.flatMap((entry, index) => {
      function take(race: LineUp, trial: Trial): LineUp {
        offerResult(table, trial);
        return { ...race, entries: race.entries.with(index, { ...entry, trial }) };
      }
      return entry.trial
        ? []
        : labWorkers.task('trial', { ...entry, matrix: table.matrix, mems: budget }, take);
    }),
  kept: true,
});

export const raceOf = raceJob.of;

export function runRace(): void {
  setParams({ race: true });
  raceJob.resume();
}
