import { expect, test, vi } from 'vitest';
import { readEconDat } from '../../formats/matrices/econDat';
import { describeShared } from '../../testing/describeShared';
import { sharedText } from '../../testing/sharedData';
import { work } from '../../testing/workers';
import { openQuery } from '../store/navigation';
import { cursorAt, resetStore, store } from '../store/store';
import { advanced, paceOf } from './clock';
import { autoPace, fixedPace, nextPace } from './pace';
import { shownRuns, startRuns } from './runs';
import { playheadOf, timelineOf } from './timeline';

vi.mock('./descentWorkers', () => import('../../testing/descentWorkers'));

const FRAME = 1 / 60;
const playing = { ...cursorAt(0), playing: true };

/** The cursor after each frame of a run that is played to its end. */
function played(length, pace) {
  const cursors = [playing];
  while (cursors.at(-1).playing)
    cursors.push(advanced(cursors.at(-1), FRAME, { length, complete: true, computing: false }, pace));
  return cursors;
}

const falls = { evenly: (x) => x, 'at the end': (x) => x ** 12, 'at the start': (x) => 1 - (1 - x) ** 4 };

for (const [when, fall] of Object.entries(falls))
  test.each([60, 1000, 39_418, 5_000_000])(
    `Auto plays %i steps that fall ${when} in half a minute`,
    (length) => {
      const cursors = played(
        length,
        autoPace(length, (step) => fall(step / length)),
      );
      expect(Math.abs(cursors.length * FRAME - 30)).toBeLessThan(1);
      expect([0.5, 1.5, 3].map((seconds) => cursors[seconds / FRAME].step)).toEqual([1, 2, 3]);
      expect(cursors.at(-1)).toEqual(cursorAt(length));
    },
  );

test('Auto does not drag a short run out', () => {
  expect(
    played(
      4,
      autoPace(4, (step) => step / 4),
    ).length * FRAME,
  ).toBeLessThan(7);
  expect(
    played(
      0,
      autoPace(0, () => 1),
    ),
  ).toHaveLength(2);
});

/** For each run of a link, the share of its fall that is done after each frame of Auto. */
async function drained(query, economy) {
  resetStore();
  store.setState({ economy });
  startRuns();
  openQuery(query);
  await work();
  const state = store.getState();
  const cursors = played(timelineOf(state).length, paceOf(state));
  return shownRuns(state).map(({ method, trace }) =>
    cursors.map((cursor) => {
      const score = trace.scoreAt(playheadOf({ ...state, cursor }, method).step);
      return (trace.highest - score) / (trace.highest - trace.lowest);
    }),
  );
}

const mostIn3Seconds = (shares) =>
  Math.max(...shares.map((share, i) => share - (shares[i - 3 / FRAME] ?? 0)));

async function expectEvenDrain(query, economy) {
  const [shares] = await drained(query, economy);
  expect(shares[10 / FRAME]).toBeGreaterThanOrEqual(0.15);
  expect(mostIn3Seconds(shares)).toBeLessThanOrEqual(0.25);
}

test.each(['data=model', 'data=model&t=3', 'data=football', 'data=model&method=first'])(
  'Auto drains %s evenly',
  (query) => expectEvenDrain(query),
);

describeShared('on the 1985 economy', () => {
  test('Auto drains the default run evenly', () => expectEvenDrain('', readEconDat(sharedText('econ.dat'))));
});

test('in Compare, Auto gives time to the fall of both runs', async () => {
  for (const shares of await drained('data=model&view=compare'))
    expect(mostIn3Seconds(shares)).toBeLessThan(0.5);
});

test.each([0.2, 30, 10_000])('a pace of %d makes that many moves a second', (pace) => {
  expect(played(5 * pace, fixedPace(pace)).length * FRAME).toBeCloseTo(5, 1);
});

test('playback waits at the end of a run that is still being computed', () => {
  const cursor = advanced(playing, 10, { length: 7, complete: false, computing: true }, fixedPace(100));
  expect(cursor).toMatchObject({ step: 7, time: 7, playing: true });
});

test('a single step glides to its place, backward too, and stays there', () => {
  const timeline = { length: 9, complete: true, computing: false };
  const halfway = advanced({ ...cursorAt(4), time: 5 }, 0.45, timeline, fixedPace(1));
  expect(halfway.time).toBeCloseTo(4.5);
  expect(advanced(halfway, 5, timeline, fixedPace(1))).toEqual(cursorAt(4));
});

test('+ and − take the neighbouring pace, and stop at the ends', () => {
  expect([nextPace(0.7, 1), nextPace(0.7, -1), nextPace(10_000, 1), nextPace(0.2, -1)]).toEqual([
    1, 0.5, 10_000, 0.2,
  ]);
});
