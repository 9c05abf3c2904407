import { InputError, messageOf } from '../core/inputError';

/** A call turns one input into a stream of results. */
export type Calls = Record<string, (input: never) => Iterable<unknown> | AsyncIterable<unknown>>;

export interface Request {
  readonly name: string;
  readonly input: unknown;
}

export type Reply =
  | { readonly kind: 'alive'; readonly lock: string }
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'done' }
  | { readonly kind: 'failed'; readonly message: string; readonly badInput: boolean };

const reply = (message: Reply): void => postMessage(message);

/** A worker that is killed raises no event, but it lets go of its locks, and the page can wait for that. */
function holdLock(): Promise<void> {
  const lock = `worker ${crypto.getRandomValues(new Uint32Array(2)).join()}`;
  return new Promise((settled) => {
    function hold(): Promise<never> {
      reply({ kind: 'alive', lock });
      settled();
      return new Promise(() => undefined);
    }
    // Plain HTTP has no locks, and blocked storage refuses them.
    if (navigator.locks) navigator.locks.request(lock, hold).catch(() => settled());
    else settled();
  });
}

/** Makes this worker run the calls that state/store/workerPool.ts sends. A call is cancelled by ending the worker. */
export function serve(calls: Calls): void {
  const locked = holdLock();
  addEventListener('message', async ({ data: { name, input } }: MessageEvent<Request>) => {
    // A call leaves the worker no pause in which to be granted the lock.
    await locked;
    try {
      for await (const value of calls[name](input as never)) reply({ kind: 'value', value });
      reply({ kind: 'done' });
    } catch (error) {
      reply({ kind: 'failed', message: messageOf(error), badInput: error instanceof InputError });
    }
  });
}

/** Returns a check that is true at most once in each span of this many milliseconds. */
export function every(ms: number): () => boolean {
  let last = performance.now();
  return () => {
    const now = performance.now();
    if (now - last < ms) return false;
    last = now;
    return true;
  };
}
