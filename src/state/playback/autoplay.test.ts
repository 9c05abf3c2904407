import { expect, test, vi } from 'vitest';
import { work } from '../../testing/workers';
import { openQuery } from '../store/navigation';
import { resetStore, store } from '../store/store';
import { setInView, startAutoplay } from './autoplay';
import { pause, seek } from './clock';
import { startRuns } from './runs';

vi.mock('./descentWorkers', () => import('../../testing/descentWorkers'));

async function open(query, state = {}) {
  resetStore();
  store.setState(state);
  startRuns();
  openQuery(`data=five&${query}`);
  startAutoplay();
  await work();
}
const cursor = () => store.getState().cursor;

test('play=1 plays only while in view, and not again once the reader has paused', async () => {
  await open('play=1');
  const playingWhen = (inView) => (setInView(inView), cursor().playing);
  expect([false, true, false, true].map(playingWhen)).toEqual([false, true, false, true]);
  pause();
  expect([false, true].map(playingWhen)).toEqual([false, false]);
});

test.each([
  ['play=1', { reducedMotion: true }],
  ['play=1&method=own', {}],
  ['loop=1', {}],
])('%s with %o does not start by itself', async (query, state) => {
  await open(query, state);
  setInView(true);
  expect(cursor().playing).toBe(false);
});

test.each([
  ['play=1&loop=1', () => undefined, { time: 0, playing: true }],
  ['play=1&loop=1', () => seek(2), { time: 2, playing: false }],
  ['play=1', () => undefined, { time: 9, playing: false }],
])('%s begins again only if it loops and the reader leaves it alone', async (query, act, expected) => {
  await open(query);
  setInView(true);
  seek(Infinity);
  vi.advanceTimersByTime(1000);
  expect(cursor().playing).toBe(false);
  act();
  vi.advanceTimersByTime(5000);
  expect(cursor()).toMatchObject(expected);
});
