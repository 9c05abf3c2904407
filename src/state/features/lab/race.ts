import { shallow } from 'zustand/shallow';
import type { Table } from '../../../core/table';
import { methodIds, type MethodId } from '../../../search/methods';
import type { Trial } from '../../../search/standings';
import type { Params } from '../../link/params';
import { ruleOf, ruleWorkers, type Rule } from '../../playback/rule';
import { defineJob, type JobValue } from '../../store/job';
import { offerResult } from '../../store/known';
import { setParams } from '../../store/navigation';
import { labPartOf } from './place';
import { labWorkers } from './workers';

export interface Entry {
  readonly method: MethodId | 'own';
  /** Only for the user's own method. */
  readonly rule?: Rule;
  readonly seed: number;
  /** Only for stratified greed at a fixed width. */
  readonly width?: number;
  /** Absent until it has begun. */
  readonly trial?: Trial;
}

interface RaceInput extends Pick<Params, 't' | 'trials' | 'width'> {
  readonly table: Table;
  readonly budget: number;
  readonly rule?: Rule;
}

interface LineUp {
  readonly table: Table;
  readonly budget: number;
  /** Every method's first trial, then every method's second, so that a race stopped early is still fair. */
  readonly entries: readonly Entry[];
}

export type Race = JobValue<LineUp>;

/** The mems for each trial. By default they grow with the table, up to about a second's worth. */
export function budgetOf({ matrix: { n } }: Table, { mems }: Params): number {
  return mems === 'auto' ? 10 ** Math.min(9, Math.max(4, Math.round(Math.log10(200 * n ** 3)))) : mems;
}

/** The race that the parameters ask for, with the finished trials of an earlier one that still count. */
function lineUp({ table, budget, rule, ...params }: RaceInput, earlier?: Race): LineUp {
  const kept = earlier?.table === table && earlier.budget === budget ? earlier.entries : [];
  const seeds = Array.from({ length: params.trials }, (_, i) => (params.t % 2 ** 31) + i);
  const entries = seeds.flatMap((seed) =>
    [...(rule ? (['own'] as const) : []), ...methodIds].map((method): Entry => {
      const width = (method === 'stratified' && params.width) || undefined;
      const entry = { method, seed, width, rule: method === 'own' ? rule : undefined };
      return kept.find(({ trial, ...old }) => trial?.done && shallow(old, entry)) ?? entry;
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
    const { running, fault } = ruleOf(state);
    // A rule with a fault drops out, and the others race on.
    const rule = params.rule && fault === undefined ? running : undefined;
    const input = { table, budget: budgetOf(table, params), t, trials, width, rule };
    return labPartOf(state) === 'race' || shallow(input, current) ? input : undefined;
  },
  begin: lineUp,
  tasks: ({ table, budget, entries }) =>
    entries.flatMap((entry, index) => {
      function take(race: LineUp, trial: Trial): LineUp {
        offerResult(table, trial);
        return { ...race, entries: race.entries.with(index, { ...entry, trial }) };
      }
      const { method, seed, width, rule, trial } = entry;
      const input = { matrix: table.matrix, seed, mems: budget };
      if (trial) return [];
      if (method !== 'own') return labWorkers.task('trial', { ...input, method, width }, take);
      return rule ? ruleWorkers.task('trial', { ...input, ...rule, decimals: table.decimals }, take) : [];
    }),
  kept: true,
});

export const raceOf = raceJob.of;

export function runRace(): void {
  setParams({ race: true });
  raceJob.resume();
}
