import { InputError } from '../../core/inputError';
import type { Calls, Reply, Request } from '../../workers/serve';
import type { Task } from './job';

type ReportOf<Stream> = Stream extends Iterable<infer Value> | AsyncIterable<infer Value> ? Value : never;
type Input<Script extends Calls, Name extends keyof Script> = Parameters<Script[Name]>[0];
type Report<Script extends Calls, Name extends keyof Script> = ReportOf<ReturnType<Script[Name]>>;

export interface Listener<Value> {
  readonly onValue: (value: Value) => void;
  readonly onDone?: () => void;
  /** An InputError is the user's to mend. Any other is a fault. */
  readonly onError: (error: Error) => void;
}

/** Stops some work at once. Nothing more is heard from it. */
export type Cancel = () => void;

/** Three ways to call what a worker's script serves. Each call has a worker to itself. */
export interface WorkerPool<Script extends Calls> {
  run<Name extends keyof Script & string>(
    name: Name,
    input: Input<Script, Name>,
    listener: Listener<Report<Script, Name>>,
  ): Cancel;
  /** For a call with one answer. */
  ask<Name extends keyof Script & string>(
    name: Name,
    input: Input<Script, Name>,
    signal?: AbortSignal,
  ): Promise<Report<Script, Name>>;
  /** A task of a job. `take` gives the job's value after a report, and `end` after the last. */
  task<Name extends keyof Script & string, Value>(
    name: Name,
    input: Input<Script, Name>,
    take: (value: Value, report: Report<Script, Name>) => Value,
    end?: (value: Value) => Value,
  ): Task<Value>;
}

/** How many workers a job that can be split should use. */
export function poolSize(): number {
  return Math.max(1, Math.min(8, navigator.hardwareConcurrency || 2));
}

interface PooledWorker {
  readonly worker: Worker;
  hear: (reply: Reply) => void;
  waiting?: ReturnType<typeof setTimeout>;
}

/** Up to `spare` workers wait for the next call: for `waitMs` if that is given, and else for good. */
export function workerPool<Script extends Calls>(
  spawn: () => Worker,
  spare = 2,
  waitMs?: number,
): WorkerPool<Script> {
  const idle = new Set<PooledWorker>();

  function endWorker(pooled: PooledWorker): void {
    pooled.hear = () => undefined;
    idle.delete(pooled);
    pooled.worker.terminate();
  }

  function startWorker(): PooledWorker {
    const pooled: PooledWorker = { worker: spawn(), hear: () => undefined };
    const die = (message: string): void => pooled.hear({ kind: 'failed', message, badInput: false });
    pooled.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.kind !== 'alive') pooled.hear(data);
      else navigator.locks.request(data.lock, () => die('The worker was ended')).catch(() => undefined);
    };
    pooled.worker.onmessageerror = () => die('The worker’s answer was lost');
    pooled.worker.onerror = (event) => {
      event.preventDefault();
      die(event.message || 'The worker’s script did not load');
    };
    return pooled;
  }

  return poolOf((name, input, { onValue, onDone, onError }) => {
    let pooled: PooledWorker | undefined;
    function hear(reply: Reply): void {
      if (!pooled) return;
      if (reply.kind === 'value') return onValue(reply.value as Parameters<typeof onValue>[0]);
      const finished = pooled;
      pooled = undefined;
      if (reply.kind === 'done' && idle.size < spare) {
        finished.hear = () => endWorker(finished);
        idle.add(finished);
        if (waitMs) finished.waiting = setTimeout(() => endWorker(finished), waitMs);
      } else endWorker(finished);
      if (reply.kind === 'failed') onError(new (reply.badInput ? InputError : Error)(reply.message));
      else onDone?.();
    }

    // Copying a large matrix takes a while, so it waits for the next turn. A call replaced at once costs nothing.
    const timer = setTimeout(() => {
      try {
        pooled = [...idle][0] ?? startWorker();
        idle.delete(pooled);
        clearTimeout(pooled.waiting);
        pooled.hear = hear;
        pooled.worker.postMessage({ name, input } satisfies Request);
      } catch (error) {
        if (pooled) endWorker(pooled);
        onError(error instanceof Error ? error : new Error(String(error)));
      }
    });
    return () => {
      clearTimeout(timer);
      if (pooled) endWorker(pooled);
      pooled = undefined;
    };
  });
}

/** A pool on any way of running a call: workers, a sandbox, or a test's own loop. */
export function poolOf<Script extends Calls>(run: WorkerPool<Script>['run']): WorkerPool<Script> {
  return {
    run,
    ask: (name, input, signal) =>
      new Promise((resolve, reject) => {
        signal?.throwIfAborted();
        let answer: Parameters<typeof resolve>[0];
        function abort(): void {
          cancel();
          reject(signal?.reason);
        }
        const settle = (outcome: () => void): void => {
          signal?.removeEventListener('abort', abort);
          outcome();
        };
        const cancel = run(name, input, {
          onValue: (value) => (answer = value),
          onDone: () => settle(() => resolve(answer)),
          onError: (error) => settle(() => reject(error)),
        });
        signal?.addEventListener('abort', abort);
      }),
    task:
      (name, input, take, end) =>
      ({ onValue, onDone, onError }) =>
        run(name, input, {
          onValue: (report) => onValue((value) => take(value, report)),
          onDone() {
            if (end) onValue(end);
            onDone?.();
          },
          onError,
        }),
  };
}
