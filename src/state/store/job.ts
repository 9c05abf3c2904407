import { shallow } from 'zustand/shallow';
import { dismissNotice, reportFault } from './notices';
import { defineSlice, react, store, untilReset, type State } from './store';
import { poolSize, type Cancel, type Listener } from './workerPool';

export type Status = 'computing' | 'done' | 'stopped';
export type JobValue<Value> = Value & { readonly status: Status };

/** One piece of a job's work. Each report, which never comes within the call, says how the job's value changes. */
export type Task<Value> = (listener: Listener<(value: Value) => Value>) => Cancel;

/** Work that follows the store: it begins when it has an input, and begins again when that changes. */
export interface JobDefinition<Input, Value> {
  /** The notice of a fault. Jobs that share an `id` need a `retry` that takes them all up again. */
  readonly fault: { readonly id: string; readonly text: string; readonly retry?: () => void };
  /** Nothing while the job is not wanted. It is compared one level deep with `current`, the input at work. */
  readonly input: (state: State, current?: Input) => Input | undefined;
  /** The value to begin with. It may take over what an earlier or a stopped one has finished. */
  readonly begin: (input: Input, earlier?: JobValue<Value>) => Value;
  /** The work that is left. The job is done when its tasks are, which run a pool's worth at a time. */
  readonly tasks: (value: Value, input: Input) => Task<Value>[];
  /** True of a value that is to go no further, although it is not done. */
  readonly stopsAt?: (value: Value, input: Input) => boolean;
  /** Whether the value is kept while the job is not wanted, to be `earlier` on the next visit. */
  readonly kept?: boolean;
}

export interface Job<Value> {
  /** The value for this state's input, and never one for another. */
  readonly of: (state: State) => JobValue<Value> | undefined;
  readonly start: () => void;
  readonly stop: () => void;
  /** Takes the job up again, if it was stopped. */
  readonly resume: () => void;
}

/** A failure that the user is told of in some other way. The job stops without a notice. */
export class ShownError extends Error {}

/** Reports reach the store at most this often. Calming them here, not in a view, keeps all readouts in step. */
const REPORT_MS = 120;

/** Runs tasks, and hands on their reports in batches, the last of them with the outcome. */
function runTasks<Value>(
  tasks: Task<Value>[],
  onReports: (changes: ((value: Value) => Value)[], status: Status) => void,
  onError: (error: Error) => void,
): Cancel {
  const changes: ((value: Value) => Value)[] = [];
  const lanes: Cancel[] = [];
  let [begun, ended, over] = [0, 0, false];
  let quiet: ReturnType<typeof setTimeout> | undefined;

  function cancel(): void {
    over = true;
    clearTimeout(quiet);
    for (const lane of lanes) lane();
  }
  function flush(): void {
    quiet = changes.length > 0 ? setTimeout(flush, REPORT_MS) : undefined;
    if (changes.length > 0) onReports(changes.splice(0), 'computing');
  }
  function runNext(lane: number): void {
    if (over || begun === tasks.length) return;
    lanes[lane] = tasks[begun++]({
      onValue(change) {
        changes.push(change);
        if (quiet === undefined) flush();
      },
      onDone() {
        if (++ended < tasks.length) return runNext(lane);
        cancel();
        onReports(changes, 'done');
      },
      onError(error) {
        cancel();
        onReports(changes, 'stopped');
        onError(error);
      },
    });
  }
  for (let lane = 0; lane < poolSize(); lane++) runNext(lane);
  return cancel;
}

export function defineJob<Input extends object, Value extends object>(
  definition: JobDefinition<Input, Value>,
): Job<Value> {
  const { fault, stopsAt } = definition;
  const slice = defineSlice<{ input?: Input; progress?: JobValue<Value> }>({});
  const inputOf = (state: State): Input | undefined => definition.input(state, slice.of(state).input);
  let cancel: Cancel | undefined;

  function stop(): void {
    cancel?.();
    const { progress } = slice.of(store.getState());
    if (progress?.status === 'computing') slice.set({ progress: { ...progress, status: 'stopped' } });
  }

  function begin(state: State): void {
    cancel?.();
    cancel = undefined;
    const [input, earlier] = [inputOf(state), slice.of(state).progress];
    if (!input) {
      if (!slice.of(state).input) return;
      dismissNotice(fault.id);
      const progress = earlier?.status === 'computing' ? { ...earlier, status: 'stopped' as const } : earlier;
      return slice.set({ input, progress: definition.kept ? progress : undefined });
    }
    let value = definition.begin(input, earlier);
    function put(status: Status): void {
      const stops = input && stopsAt?.(value, input);
      if (stops) cancel?.();
      slice.set({ input, progress: { ...value, status: stops ? 'stopped' : status } });
    }
    const tasks = definition.tasks(value, input);
    const own: Cancel = runTasks(
      tasks,
      (changes, status) => {
        for (const change of changes) value = change(value);
        // A change may set off reactions, and one of them may have begun the job anew.
        if (cancel === own) put(status);
      },
      (error) =>
        error instanceof ShownError || reportFault(fault.id, fault.text, error, fault.retry ?? resume),
    );
    cancel = own;
    put(tasks.length > 0 ? 'computing' : 'done');
    dismissNotice(fault.id);
  }

  /** Every readout asks in every frame. */
  const answers = new WeakMap<State, JobValue<Value> | undefined>();
  function of(state: State): JobValue<Value> | undefined {
    const { input, progress } = slice.of(state);
    if (!answers.has(state))
      answers.set(state, input && shallow(input, inputOf(state)) ? progress : undefined);
    return answers.get(state);
  }

  function resume(): void {
    if (of(store.getState())?.status === 'stopped') begin(store.getState());
  }

  function start(): void {
    react(inputOf, begin);
    untilReset(() => cancel?.());
  }

  return { of, start, stop, resume };
}
