import { expect, test } from 'vitest';
import { nextPace } from './pace';
import { advanced } from './clock';
import { cursorAt } from '../store/store';

const FRAME = 1 / 60;
const playing = { ...cursorAt(0), playing: true };

/** The cursor after each frame of a run that is played to its end. */
function played(length: number, pace: 'auto' | number) {
  const cursors = [playing];
  while (cursors.at(-1).playing)
    cursors.push(advanced(cursors.at(-1), FRAME, { length, complete: true, computing: false }, pace));
  return cursors;
}

test.each([40, 93, 1000, 39_418, 5_000_000])('Auto plays %i steps in about half a minute', (length) => {
  const cursors = played(length, 'auto');
  expect(Math.abs(cursors.length * FRAME - 30)).toBeLessThan(2);
  expect(cursors[3 / FRAME].step).toBeLessThanOrEqual(3);
  expect(cursors.at(-1)).toEqual(cursorAt(length));
});

test('Auto does not drag a short run out', () => {
  expect(played(4, 'auto').length * FRAME).toBeLessThan(7);
});

test.each([0.2, 30, 10_000])('a pace of %d makes that many moves a second', (pace) => {
  expect(played(5 * pace, pace).length * FRAME).toBeCloseTo(5, 1);
});

test('playback waits at the end of a run that is still being computed', () => {
  const cursor = advanced(playing, 10, { length: 7, complete: false, computing: true }, 100);
  expect(cursor).toMatchObject({ step: 7, time: 7, playing: true });
});

test('a single step glides to its place, backward too, and stays there', () => {
  const timeline = { length: 9, complete: true, computing: false };
  const halfway = advanced({ ...cursorAt(4), time: 5 }, 0.45, timeline, 'auto');
  expect(halfway.time).toBeCloseTo(4.5);
  expect(advanced(halfway, 5, timeline, 'auto')).toEqual(cursorAt(4));
});

test('+ and − take the neighbouring pace, and stop at the ends', () => {
  expect([nextPace(0.7, 1), nextPace(0.7, -1), nextPace(10_000, 1), nextPace(0.2, -1)]).toEqual([
    1, 0.5, 10_000, 0.2,
  ]);
});
