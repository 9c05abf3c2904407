import { expect, test, vi } from 'vitest';
import { workerPool } from './workerPool';

vi.useFakeTimers();

test('a spare worker takes the next call, however long that is, and ends once it has waited in vain', () => {
  const workers = [];
  function spawn() {
    workers.push({ postMessage: vi.fn(), terminate: vi.fn() });
    return workers.at(-1);
  }
  const pool = workerPool(spawn, 1, 1000);
  function call(ms) {
    pool.run('read', undefined, { onValue: vi.fn(), onError: vi.fn() });
    vi.advanceTimersByTime(ms);
    workers.at(-1).onmessage({ data: { kind: 'done' } });
  }
  call(1);
  call(5000);
  vi.advanceTimersByTime(999);
  expect(workers).toHaveLength(1);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(workers[0].terminate).toHaveBeenCalledOnce();
  call(1);
  expect(workers).toHaveLength(2);
});
