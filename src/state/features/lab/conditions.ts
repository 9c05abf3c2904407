import {
  boundUnder,
  conditionsFault,
  hasConditions,
  precedenceOf,
  type Conditions,
} from '../../../core/conditions';
import type { Precedence } from '../../../core/precedence';
import type { Table } from '../../../core/table';
import { PROOF_MEMS } from '../../../library/budgets';
import type { Trial } from '../../../search/standings';
import type { Round } from '../../../workers/lab/proof';
import { seekingBest } from '../../link/labFields';
import type { Params } from '../../link/params';
import { defineJob } from '../../store/job';
import { offerResult } from '../../store/known';
import { lastOf } from '../../store/memo';
import { setParams } from '../../store/navigation';
import { store, type State } from '../../store/store';
import { longSearch } from './bestSearch';
import { labPartOf } from './place';
import { isClosed } from './proof';
import { labWorkers } from './workers';

/** Conditions that some order meets, with what follows from them. */
export interface WhatIf {
  readonly conditions: Conditions;
  readonly precedence: Precedence;
  /** The pairwise bound under them. */
  readonly bound: number;
}

type Linked = Pick<Params, 'top' | 'bottom' | 'ahead'>;

const checked = lastOf(
  (
    table: Table,
    top: Linked['top'],
    bottom: Linked['bottom'],
    before: Linked['ahead'],
  ): { whatIf?: WhatIf; fault?: string } => {
    const conditions = { ...(top !== 'any' && { top }), ...(bottom !== 'any' && { bottom }), before };
    if (!hasConditions(conditions)) return {};
    const fault = conditionsFault(table.labels, conditions);
    const precedence = !fault && precedenceOf(table.matrix.n, conditions);
    return precedence
      ? { whatIf: { conditions, precedence, bound: boundUnder(table.matrix, conditions) } }
      : { fault };
  },
);

/** The link's conditions, or why they are refused. */
export function linkedConditionsOf({ table, params }: State): ReturnType<typeof checked> {
  return table ? checked(table, params.top, params.bottom, params.ahead) : {};
}

/** Conditions belong to the result alone: every other screen is about the free problem. */
export const whatIfOf = (state: State): WhatIf | undefined =>
  labPartOf(state) === 'result' ? linkedConditionsOf(state).whatIf : undefined;

/** The same, unless they are set aside to show the free order. */
export const inForceOf = (state: State): WhatIf | undefined =>
  state.params.free ? undefined : whatIfOf(state);

/** Puts other conditions in place of the link's. If no order meets them, nothing changes, and it returns why. */
function replace(change: (conditions: Conditions) => Conditions): string | undefined {
  const state = store.getState();
  const { table, params } = state;
  const conditions = change(whatIfOf(state)?.conditions ?? {});
  const fault = table && conditionsFault(table.labels, conditions);
  if (fault) return fault;
  const { top = 'any', bottom = 'any', before: ahead = [] } = conditions;
  // A price needs the free optimum too.
  const seeks = hasConditions(conditions) && !params.prove;
  setParams({ ...(seeks && seekingBest), top, bottom, ahead });
  return undefined;
}

const without = ({ top, bottom, before = [] }: Conditions, gone: Conditions): Conditions => ({
  top: top === gone.top ? undefined : top,
  bottom: bottom === gone.bottom ? undefined : bottom,
  before: before.filter(([a, b]) => !gone.before?.some(([c, d]) => a === c && b === d)),
});

export const dropCondition = (gone: Conditions): void => void replace((all) => without(all, gone));

/** A new first or last item takes over from the old one, and an item may change ends. Returns any refusal. */
export const addCondition = (added: Conditions): string | undefined =>
  replace((all) => {
    const { before = [], ...ends } = without(all, { ...added, top: added.bottom, bottom: added.top });
    return { ...ends, ...added, before: [...before, ...(added.before ?? [])] };
  });

interface Plan {
  readonly table: Table;
  readonly conditions: Conditions;
  readonly mems: number;
  /** The seed of the search beside the proof, if there is one. */
  readonly seed?: number;
}

interface UnderConditions extends Plan {
  readonly last?: Round;
  readonly trial?: Trial;
}

/** The proof and the search once more, under the conditions. Their orders count for the free problem, but no bound does. */
export const conditionsJob = defineJob<Plan, UnderConditions>({
  fault: { id: 'conditions', text: 'The proof under the conditions stopped before its end.' },
  input(state) {
    const { table, params } = state;
    const conditions = whatIfOf(state)?.conditions;
    const mems = params.limit ? PROOF_MEMS : Infinity;
    return table && conditions && params.prove
      ? { table, conditions, mems, seed: params.find ? params.t : undefined }
      : undefined;
  },
  begin(plan, earlier) {
    if (earlier?.table !== plan.table || earlier.conditions !== plan.conditions) return plan;
    const { last, trial, mems, seed } = earlier;
    if (isClosed(last)) return earlier;
    return {
      ...plan,
      last: last?.ending && mems === plan.mems ? last : undefined,
      trial: trial?.done && seed === plan.seed ? trial : undefined,
    };
  },
  tasks({ table, conditions, mems, seed, last, trial }) {
    const taking =
      (key: 'last' | 'trial') =>
      (before: UnderConditions, found: Round | Trial): UnderConditions => {
        offerResult(table, { order: found.order, score: found.score });
        return { ...before, [key]: found };
      };
    const tasks = last ? [] : [labWorkers.task('prove', { table, conditions, mems }, taking('last'))];
    if (seed === undefined || trial || isClosed(last)) return tasks;
    return [...tasks, labWorkers.task('trial', { ...longSearch(table, seed), conditions }, taking('trial'))];
  },
  // No search can beat a proof.
  stopsAt: ({ last }) => isClosed(last),
  kept: true,
});
