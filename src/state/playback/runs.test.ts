import { expect, test, vi } from 'vitest';
import { descend } from '../../core/descent';
import { running, work } from '../../testing/workers';
import { openQuery } from '../store/navigation';
import { resetStore, store } from '../store/store';
import { resumeRuns, runOf, startRuns } from './runs';

vi.mock('./descentWorkers', () => import('../../testing/descentWorkers'));
vi.mock('../../core/trace', async (original) => ({ ...(await original()), MAX_STEPS: 100 }));

test('a run stops for good at the limit on steps, keeps those it made, and says so', async () => {
  resetStore();
  startRuns();
  openQuery('data=model');
  await work();

  const state = store.getState();
  const { table, start, trace, status } = runOf(state);
  const gains = [...descend(table.matrix, start, 'cautious')].slice(0, 100).map(({ gain }) => gain);
  expect(trace.length).toBe(100);
  expect(trace.scoreAt(0) - trace.scoreAt(100)).toBe(gains.reduce((sum, gain) => sum + gain));
  expect(status).toBe('stopped');
  expect(state.notices.map(({ text }) => text)).toContainEqual(expect.stringContaining('at most 100 steps'));

  resumeRuns();
  expect(running.size).toBe(0);
});
