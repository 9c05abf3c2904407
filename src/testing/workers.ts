import { vi } from 'vitest';
import { poolOf } from '../state/store/workerPool';

// Workers' scripts run here, in the test's own thread, one report at a time and only when the test says so.
vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
vi.stubGlobal('navigator', { hardwareConcurrency: 3 });

export const running = new Set();

/** Stands in for a pool of workers. `script` gives what they would serve. */
export const poolHere = (script) =>
  poolOf((name, input, listener) => {
    const call = { listener, reports: script()[name](structuredClone(input)) };
    running.add(call);
    return () => running.delete(call);
  });

/** Lets the calls under way make this many reports, and the store take them in. */
export async function work(reports = Infinity) {
  for (let made = 0; made < reports && running.size > 0; made++) {
    const [call] = running;
    let next;
    try {
      next = await call.reports.next();
    } catch (error) {
      running.delete(call);
      call.listener.onError(error);
      continue;
    }
    if (next.done) running.delete(call);
    if (next.done) call.listener.onDone?.();
    else call.listener.onValue(next.value);
    vi.advanceTimersByTime(200);
  }
}
