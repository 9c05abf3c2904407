import { beforeEach, expect, test, vi } from 'vitest';
import { poolHere, running, work } from '../../testing/workers';
import { defineJob } from './job';
import { openQuery, setParams } from './navigation';
import { resetStore, store } from './store';

let failAt;
const pool = poolHere(() => ({
  *count({ from, to }) {
    for (let number = from + 1; number <= to; number++) {
      if (number === failAt) throw new Error('It broke');
      yield number;
    }
  },
}));

/** Counts up to t, unless that is 0. */
const job = defineJob({
  fault: { id: 'count', text: 'The count stopped.' },
  input: ({ params }) => (params.t ? { to: params.t } : undefined),
  begin: ({ to }, earlier) => ({ to, seen: earlier?.to === to ? earlier.seen : [] }),
  tasks: ({ to, seen }) =>
    seen.length === to
      ? []
      : [
          pool.task('count', { from: seen.length, to }, (value, number) => ({
            to,
            seen: [...value.seen, number],
          })),
        ],
});
const progress = () => job.of(store.getState());

beforeEach(() => {
  failAt = undefined;
  resetStore();
  job.start();
  openQuery('data=five&t=4');
});

test('a job is stopped, taken up where it was, and ends', async () => {
  await work(2);
  job.stop();
  expect([running.size, progress()]).toEqual([0, { to: 4, seen: [1, 2], status: 'stopped' }]);
  job.resume();
  expect(progress().status).toBe('computing');
  await work();
  expect(progress()).toEqual({ to: 4, seen: [1, 2, 3, 4], status: 'done' });
});

test('no reader ever sees the value of one input beside another input', async () => {
  const seen = [];
  resetStore();
  // It listens before the job does, and so sees each change before the job has reacted.
  const stop = store.subscribe((state) => seen.push([state.params.t, job.of(state)?.to ?? state.params.t]));
  job.start();
  for (const t of [4, 7, 0, 2]) {
    setParams({ t });
    await work(1);
    expect(running.size).toBe(t ? 1 : 0);
  }
  stop();
  expect(seen.length).toBeGreaterThan(4);
  expect(seen.filter(([t, to]) => t !== to)).toEqual([]);
});

test('a fault is reported with what was done kept, and Try again goes on', async () => {
  failAt = 3;
  await work();
  const [notice] = store.getState().notices;
  expect(notice.text).toContain('The count stopped. (It broke.)');
  expect(progress()).toMatchObject({ seen: [1, 2], status: 'stopped' });
  failAt = undefined;
  notice.actions[0].run();
  await work();
  expect([progress().seen, store.getState().notices]).toEqual([[1, 2, 3, 4], []]);
});

test('a flood of reports reaches the store in batches, and the last comes with the status', () => {
  const [{ listener }] = running;
  const shown = [];
  const stop = store.subscribe(() => shown.push(`${progress().seen.length} ${progress().status}`));
  for (const number of [1, 2, 3]) listener.onValue(number);
  vi.advanceTimersToNextTimer();
  listener.onValue(4);
  listener.onDone();
  stop();
  expect(shown).toEqual(['1 computing', '3 computing', '4 done']);
});

test('resetting the store ends its jobs', () => {
  resetStore();
  openQuery('data=five&t=4');
  expect([running.size, progress()]).toEqual([0, undefined]);
});
