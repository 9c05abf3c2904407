import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storyboard } from './storyboard';

test('a storyboard goes forward from the start to the end, within its frames', () => {
  const length = fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 5_000_000 }));
  fc.assert(
    fc.property(length, fc.integer({ min: 10, max: 200 }), (length, frames) => {
      const shots = storyboard(length, frames, (step) => (step / length) ** 4);
      const times = shots.map(({ cursor }) => cursor.time);
      expect(shots.length).toBeLessThanOrEqual(frames);
      expect([times[0], times.at(-1)]).toEqual([0, length]);
      expect(times.every((time, i) => i === 0 || time >= times[i - 1])).toBe(true);
      // Browsers stretch a shorter frame to a tenth of a second.
      expect(shots.every(({ delayMs }) => delayMs >= 20)).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('every move of a short run slides, and the first moves of a long one', () => {
  const sliding = (length) =>
    new Set(
      storyboard(length, 200, (step) => step / length).flatMap(({ cursor }) =>
        cursor.time % 1 ? cursor.step : [],
      ),
    );
  expect(sliding(9).size).toBe(9);
  expect([...sliding(39_418)]).toEqual([1, 2, 3]);
});

test('no frame of a long run holds much of its fall', () => {
  const fallAt = (step) => (step / 40_000) ** 20;
  const falls = storyboard(40_000, 100, fallAt).map(({ cursor }) => fallAt(cursor.step));
  expect(Math.max(...falls.slice(1).map((fall, i) => fall - falls[i]))).toBeLessThan(0.025);
});

test('the rows of a long run head for a later step, and have time to settle at the end', () => {
  const shots = storyboard(40_000, 100, (step) => step / 40_000);
  const racing = shots.map(({ cursor }) => cursor).filter(({ playing }) => playing);
  expect(racing.every(({ time, ahead }) => ahead > time || time === 40_000)).toBe(true);
  const settling = shots.slice(
    shots.findLastIndex(({ cursor }) => cursor.playing),
    -1,
  );
  expect(settling.reduce((sum, { delayMs }) => sum + delayMs, 0)).toBeGreaterThanOrEqual(450);
});
