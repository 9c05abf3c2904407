import { expect, test, vi } from 'vitest';
import { orderOf } from '../../charts/picture/drift';
import { positionsOf, scoreOf } from '../../core/order';
import { readEconDat } from '../../formats/matrices/econDat';
import { pause, play, startClock } from '../../state/playback/clock';
import { runOf } from '../../state/playback/runs';
import { scrubTo } from '../../state/playback/scrubbing';
import { setParams } from '../../state/store/navigation';
import { store } from '../../state/store/store';
import { describeShared } from '../../testing/describeShared';
import { filmOf, FRAME_MS, LABEL_SIZE } from '../../testing/film';
import { sharedText } from '../../testing/sharedData';

vi.mock('../../state/playback/descentWorkers', () => import('../../testing/descentWorkers'));

const framesIn = (seconds) => Math.round((seconds * 1000) / FRAME_MS);
const take = (next, seconds) => Array.from({ length: framesIn(seconds) }, next);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const most = (values) => values.reduce((max, value) => Math.max(max, value));
const changes = (lists) => lists.slice(1).map((list, i) => list.map((value, item) => value - lists[i][item]));
const speedsIn = (frames) => changes(frames.map(({ places }) => [...places]));
const sizes = (lists) => lists.flat().map(Math.abs);

async function expectCalm(query, options) {
  const frames = take(await filmOf(query, options), 15).slice(framesIn(5));
  const speeds = speedsIn(frames);
  expect(mean(sizes(speeds))).toBeGreaterThan(0.02);
  expect(mean(sizes(changes(speeds)))).toBeLessThanOrEqual(0.06);
  expect(most(sizes(speeds))).toBeLessThanOrEqual(3);
  // The matrix stays whole: the row that is kth from the top is near position k.
  const n = frames[0].places.length;
  expect(most(sizes(frames.map(({ places }) => [...places.toSorted()].map((at, k) => at - k))))).toBeLessThan(
    n / 12,
  );

  const opacityOf = ({ labels }, item) => labels.find((label) => label.item === item)?.opacity ?? 0;
  const replaced = frames
    .slice(1)
    .map(
      ({ labels }, i) => labels.filter(({ item }) => opacityOf(frames[i], item) === 0).length / labels.length,
    );
  expect(mean(replaced)).toBeLessThanOrEqual(0.02);
  expect(mean(frames.map(({ labels }) => labels.length))).toBeGreaterThan(4);
  expect(new Set(frames.flatMap(({ labels }) => labels.map(({ item }) => item))).size).toBeLessThanOrEqual(8);
  const fades = frames
    .slice(1)
    .flatMap((frame, i) => frames[i].labels.map(({ item, opacity }) => opacity - opacityOf(frame, item)));
  expect(most(fades)).toBeLessThan(0.5);
  const gaps = frames.flatMap(({ labels }) =>
    changes(labels.map(({ centre }) => [centre]).sort(([a], [b]) => a - b)).flat(),
  );
  expect(Math.min(...gaps)).toBeGreaterThan(0.75 * LABEL_SIZE);

  const { table, trace } = runOf(store.getState(), options?.method);
  const scoreIn = (order) => scoreOf(table.matrix, order);
  const apart = frames.map(({ places, reading, scene }) => {
    expect(reading.level).toBe(scoreIn(scene.order));
    return Math.abs(scoreIn(orderOf(places)) - reading.level) / (trace.highest - trace.lowest);
  });
  // Annealing's rows drift to their mean positions, which score a little better than any one of its hot orders.
  expect(mean(apart)).toBeLessThan(trace.rises ? 0.08 : 0.03);
}

const calmRuns = [
  ['', undefined],
  ['method=annealing', undefined],
  ['view=compare&pace=2', 'cautious'],
];

test.each(calmRuns)('seconds 5 to 15 of "%s" are calm, and in step with the gauge', (query, method) =>
  expectCalm(`data=model&${query}`, { method }),
);

describeShared('on the 1985 economy', () => {
  test.each(calmRuns)('seconds 5 to 15 of "%s" are calm, and in step with the gauge', (query, method) =>
    expectCalm(query, { method, economy: readEconDat(sharedText('econ.dat')) }),
  );
});

test.each([6, 11, 17])(
  'after Pause at %i s the picture is the exact step’s within half a second',
  async (seconds) => {
    const next = await filmOf('data=model');
    take(next, seconds);
    pause();
    const state = store.getState();
    const paused = take(next, 0.5).at(-1);
    const exact = (await filmOf(`data=model&step=${state.cursor.step}`, { playing: false }))();
    expect([...paused.places]).toEqual([...positionsOf(runOf(state).trace.orderAt(state.cursor.step))]);
    expect(paused.settled).toBe(true);
    expect(paused.labels.toSorted((a, b) => a.item - b.item)).toEqual(
      exact.labels.toSorted((a, b) => a.item - b.item),
    );
  },
);

test('no row jolts when single moves give way to drift, when they come back, or at Pause', async () => {
  const next = await filmOf('data=model&pace=0.5');
  take(next, 1.8);
  const turns = [{ pace: 300 }, { pace: 0.5 }, { pace: 300 }].map((change) => () => setParams(change));
  for (const turn of [...turns, pause]) {
    const before = [next(), next()];
    turn();
    const after = take(next, 2);
    expect(most(sizes(changes(speedsIn([...before, ...after.slice(0, 2)]))))).toBeLessThan(0.25);
  }
});

test('rows drift while the scrubber is dragged, and come to rest at its step', async () => {
  const next = await filmOf('data=model', { playing: false });
  const { trace } = runOf(store.getState());
  const frames = [next()];
  for (let frame = 1; frame <= framesIn(2.6); frame++) {
    if (frame <= framesIn(2)) scrubTo(frame * 20);
    vi.advanceTimersByTime(FRAME_MS);
    frames.push(next());
  }
  expect(most(sizes(speedsIn(frames.slice(0, framesIn(2)))))).toBeLessThanOrEqual(3);
  expect([...frames.at(-1).places]).toEqual([...positionsOf(trace.orderAt(framesIn(2) * 20))]);
});

test('with reduced motion a fast run is at most two stills a second, and keeps its pace', async () => {
  await filmOf('data=model&pace=100', { playing: false });
  let tick;
  vi.stubGlobal('requestAnimationFrame', (callback) => (tick = callback));
  vi.stubGlobal('cancelAnimationFrame', () => undefined);
  store.setState({ reducedMotion: true });
  startClock();
  play();
  const steps = Array.from(
    { length: framesIn(5) },
    (_, frame) => (tick(frame * FRAME_MS), store.getState().cursor.step),
  );
  const shown = steps.flatMap((step, frame) => (frame > 0 && step !== steps[frame - 1] ? frame : []));
  expect(Math.min(...changes(shown.map((frame) => [frame])).flat())).toBeGreaterThanOrEqual(framesIn(0.5));
  expect(steps.at(-1)).toBeCloseTo((100 * shown.at(-1) * FRAME_MS) / 1000, -1);
  expect(shown).toHaveLength(9);
});
