import { isBuiltIn, stepMethodIds, type StepMethodId } from '../../core/methods';
import type { Table } from '../../core/table';
import type { Repetition } from '../../workers/repetitions';
import { comparePartOf } from '../link/compareFields';
import { defineJob, type JobValue } from '../store/job';
import { offerResult } from '../store/known';
import { stageOf } from '../store/navigation';
import type { State } from '../store/store';
import { poolSize } from '../store/workerPool';
import { descentWorkers } from './descentWorkers';
import { ruleOf, ruleWorkers, type Rule } from './rule';

type ByMethod = Record<StepMethodId, Float64Array>;

interface RepetitionsInput {
  readonly table: Table;
  readonly seed: number;
  readonly count: number;
  readonly methods: readonly StepMethodId[];
  /** If the user's own method is among them, and Run has been pressed. */
  readonly rule?: Rule;
}

interface RepetitionsValue extends RepetitionsInput {
  readonly scores: ByMethod;
  readonly steps: ByMethod;
  /** These count runs, of which each repetition has one for each method. */
  readonly finished: number;
  readonly total: number;
}

/** Where each method ends from each of r starts. The arrays fill in place, and hold NaN until then. */
export type Repetitions = JobValue<RepetitionsValue>;

function wantedMethods(state: State): readonly StepMethodId[] {
  const { params } = state;
  const stage = stageOf(state);
  if (stage === 'compare') return params.r > 1 || comparePartOf(params) === 'restarts' ? params.pair : [];
  return stage === 'watch' && params.r > 1 ? [params.method] : [];
}

const sameStarts = (a: RepetitionsInput, b: RepetitionsInput): boolean =>
  a.table === b.table && a.seed === b.seed && a.count === b.count;

function withResults(repetitions: RepetitionsValue, found: Repetition[]): RepetitionsValue {
  let { finished } = repetitions;
  for (const { index, method, score, steps, order } of found) {
    if (Number.isNaN(repetitions.scores[method][index])) finished++;
    repetitions.scores[method][index] = score;
    repetitions.steps[method][index] = steps;
    if (order) offerResult(repetitions.table, { order, score });
  }
  return { ...repetitions, finished };
}

/** Deals the missing repetitions to the workers in turn, so that the early ones come in first. */
function shares(scores: ByMethod, methods: readonly StepMethodId[]): number[][] {
  const missing = [...scores.own.keys()].filter((i) => methods.some((id) => Number.isNaN(scores[id][i])));
  const workers = Math.min(poolSize(), missing.length);
  return Array.from({ length: workers }, (_, worker) => missing.filter((_, i) => i % workers === worker));
}

export const repetitionsJob = defineJob<RepetitionsInput, RepetitionsValue>({
  fault: { id: 'repetitions', text: 'The repetitions stopped before their end.' },
  input(state, current) {
    const { table, params } = state;
    const methods = wantedMethods(state);
    if (!table || methods.length === 0) return undefined;
    const rule = methods.includes('own') ? ruleOf(state).running : undefined;
    const input = { table, seed: params.t, count: params.r, methods, rule };
    // Replaying one run of the restarts, and coming back, should neither stop them nor begin them again.
    const covered =
      current &&
      sameStarts(current, input) &&
      methods.every((id) => current.methods.includes(id)) &&
      (current.rule === rule || !methods.includes('own'));
    return covered ? current : input;
  },
  begin(input, earlier) {
    const { count, methods } = input;
    const unknown = (): ByMethod =>
      Object.fromEntries(stepMethodIds.map((id) => [id, new Float64Array(count).fill(NaN)])) as ByMethod;
    const { scores, steps } =
      earlier && sameStarts(earlier, input) ? earlier : { scores: unknown(), steps: unknown() };
    if (earlier?.rule !== input.rule)
      for (const results of [scores, steps]) results.own = new Float64Array(count).fill(NaN);
    const total = count * methods.length;
    const missing = methods.reduce((sum, id) => sum + scores[id].filter(Number.isNaN).length, 0);
    return { ...input, scores, steps, total, finished: total - missing };
  },
  tasks({ table: { matrix, decimals }, seed, methods: all, rule, scores }) {
    const methods = all.filter(isBuiltIn).filter((id) => scores[id].some(Number.isNaN));
    const builtIn = shares(scores, methods).map((indices) =>
      descentWorkers.task('repetitions', { matrix, methods, seed, indices }, withResults),
    );
    const own = shares(
      scores,
      all.filter((id) => id === 'own'),
    ).flatMap((indices) =>
      rule ? ruleWorkers.task('repetitions', { ...rule, matrix, decimals, seed, indices }, withResults) : [],
    );
    // The rule goes first, so that a fault in it shows at once.
    return [...own, ...builtIn];
  },
  stopsAt: ({ methods, rule }) => methods.includes('own') && !rule,
});

export const repetitionsOf = repetitionsJob.of;

/** The repetitions, from 1, that beat all before them. It stops at the first one that is still unknown. */
export function newBests(scores: Float64Array): number[] {
  const bests: number[] = [];
  for (let i = 0, best = Infinity; i < scores.length && !Number.isNaN(scores[i]); i++) {
    if (scores[i] < best) bests.push(i + 1);
    best = Math.min(best, scores[i]);
  }
  return bests;
}

export interface Tally {
  readonly best?: { readonly score: number; readonly repetition: number };
  readonly median?: number;
  readonly distinct: number;
  readonly wins: number;
  readonly finished: number;
}

/** How one method did over the repetitions that are known. */
export function tallyOf({ scores, methods }: Repetitions, method: StepMethodId): Tally {
  const [own, rival] = [scores[method], scores[methods.find((other) => other !== method) ?? method]];
  const sorted = own.filter((score) => !Number.isNaN(score)).sort();
  return {
    best: sorted.length > 0 ? { score: sorted[0], repetition: own.indexOf(sorted[0]) + 1 } : undefined,
    median: sorted.at((sorted.length - 1) >> 1),
    distinct: new Set(sorted).size,
    wins: own.filter((score, i) => score < rival[i]).length,
    finished: sorted.length,
  };
}
