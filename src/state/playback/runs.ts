import { MAX_LANDSCAPE_ITEMS, mayHaveLandscape } from '../../core/landscape';
import { stepMethodIds, stepMethods, type StepMethodId } from '../../core/methods';
import { scoreOf, type Order } from '../../core/order';
import type { Table } from '../../core/table';
import { MAX_STEPS, Trace, type MoveBatch } from '../../core/trace';
import { grouped } from '../../core/words';
import type { RunNotes } from '../../workers/rule.worker';
import { comparePartOf } from '../link/compareFields';
import { defineJob, type Job, type JobValue } from '../store/job';
import { offerResult } from '../store/known';
import { stageOf } from '../store/navigation';
import { notify } from '../store/notices';
import type { State } from '../store/store';
import { startOrderOf } from '../store/tables';
import { descentWorkers } from './descentWorkers';
import { ruleOf, ruleWorkers, type Rule } from './rule';

interface RunInput {
  readonly table: Table;
  readonly start: Order;
  readonly seed: number;
  readonly repetition: number;
  /** For the user's own method, once Run has been pressed. */
  readonly rule?: Rule;
}

interface RunValue extends RunInput, RunNotes {
  readonly method: StepMethodId;
  /** It grows in place. The run is replaced each time, so that readers notice. */
  readonly trace: Trace;
}

/** One method's way from one start. Only a run that is 'done' has reached its end. */
export type Run = JobValue<RunValue>;

/** A run this long is stopped for good. */
export const isFull = ({ trace }: RunValue): boolean => trace.length >= MAX_STEPS;

/** The methods whose runs the view shows. */
export function shownMethods(state: State): readonly StepMethodId[] {
  const { params } = state;
  const stage = stageOf(state);
  if (stage === 'compare') {
    const part = comparePartOf(params);
    const small = (state.table?.matrix.n ?? 0) <= MAX_LANDSCAPE_ITEMS;
    if (part === 'landscape') return small && params.pair.every(mayHaveLandscape) ? params.pair : [];
    return params.embed || part === 'runs' ? params.pair : [];
  }
  return stage === 'watch' ? [params.method] : [];
}

/** Lessons quote both of the pair, whatever they show. */
const isWanted = (state: State, method: StepMethodId): boolean =>
  shownMethods(state).includes(method) ||
  (stageOf(state) !== state.params.view && state.params.pair.includes(method));

function withMoves(run: RunValue, batch: MoveBatch): RunValue {
  run.trace.append({ ...batch, from: batch.from.subarray(0, MAX_STEPS - run.trace.length) });
  if (isFull(run))
    notify({
      id: 'run',
      tone: 'info',
      text: `A run keeps at most ${grouped(MAX_STEPS)} steps, and this one (${stepMethods[run.method].name}) has not ended by then. Greedy descent needs far fewer, and the command line has no limit.`,
    });
  return run;
}

const withReport = (run: RunValue, report: MoveBatch | RunNotes): RunValue =>
  'from' in report ? withMoves(run, report) : { ...run, ...report };

function ended(run: RunValue): RunValue {
  const { table, trace } = run;
  const best = trace.bestStep();
  trace.close();
  offerResult(table, { order: trace.orderAt(best), score: trace.scoreAt(best) });
  return run;
}

function runJob(method: StepMethodId): Job<RunValue> {
  return defineJob<RunInput, RunValue>({
    fault: { id: 'run', text: 'The descent stopped before its end.', retry: resumeRuns },
    input(state) {
      const { table, params } = state;
      if (!table || !isWanted(state, method)) return undefined;
      const rule = method === 'own' ? ruleOf(state).running : undefined;
      return { table, start: startOrderOf(table, params), seed: params.t, repetition: params.run, rule };
    },
    begin(input, earlier) {
      const { table, start } = input;
      const same =
        earlier && (Object.keys(input) as (keyof RunInput)[]).every((key) => earlier[key] === input[key]);
      return {
        ...input,
        method,
        trace: same ? earlier.trace : new Trace(start, scoreOf(table.matrix, start)),
      };
    },
    tasks({ table: { matrix, decimals, labels }, start, seed, repetition, rule, trace }) {
      const resume = { order: trace.orderAt(trace.length), steps: trace.length };
      const input = { matrix, start, seed, repetition, resume };
      if (method !== 'own') return [descentWorkers.task('trace', { ...input, method }, withMoves, ended)];
      return rule
        ? [ruleWorkers.task('trace', { ...input, ...rule, decimals, labels }, withReport, ended)]
        : [];
    },
    stopsAt: (run) => isFull(run) || (method === 'own' && !run.rule),
  });
}

const jobs = new Map(stepMethodIds.map((method) => [method, runJob(method)]));

export const runOf = (state: State, method = state.params.method): Run | undefined =>
  jobs.get(method)?.of(state);

export function shownRuns(state: State): Run[] {
  return shownMethods(state).flatMap((method) => runOf(state, method) ?? []);
}

export function startRuns(): void {
  for (const job of jobs.values()) job.start();
}

export function stopRuns(): void {
  for (const job of jobs.values()) job.stop();
}

export function resumeRuns(): void {
  for (const job of jobs.values()) job.resume();
}
