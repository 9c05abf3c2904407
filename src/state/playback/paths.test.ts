import { expect, test, vi } from 'vitest';
import { positionsOf } from '../../core/order';
import { weightsOf } from '../../core/paths';
import { withoutPause } from '../../core/slices';
import { readEconDat } from '../../formats/matrices/econDat';
import { describeShared } from '../../testing/describeShared';
import { sharedText } from '../../testing/sharedData';
import { work } from '../../testing/workers';
import { openQuery } from '../store/navigation';
import { resetStore, store } from '../store/store';
import { pathsJobs, progressAt, seekProgress, summaryOf } from './paths';
import { shownRuns, startRuns } from './runs';
import { playheadOf } from './timeline';

vi.mock('./descentWorkers', () => import('../../testing/descentWorkers'));

async function open(query, economy?) {
  resetStore();
  store.setState({ economy });
  startRuns();
  for (const job of pathsJobs) job.start();
  openQuery(`draw=paths&${query}`);
  await work();
  const state = store.getState();
  return shownRuns(state).map((run) => ({ run, ...summaryOf(state, run) }));
}

const positionsAt = (trace, step) => [...positionsOf(trace.orderAt(step))];

test.each(['data=five', 'data=five&view=compare', 'data=model&method=greedy'])(
  'the paths of the short run %s pass through every order',
  async (query) => {
    for (const { trace, paths } of await open(query)) {
      const steps = [...Array(trace.length + 1).keys()];
      expect(paths.positions.map((at) => [...at])).toEqual(steps.map((step) => positionsAt(trace, step)));
      expect(paths.stops.every((stop, i) => i === 0 || stop > paths.stops[i - 1])).toBe(true);
    }
  },
);

test.each(['data=model', 'data=model&method=annealing'])(
  'the paths of the long run %s lead from its start to its final order, through mean positions',
  async (query) => {
    const [{ trace, paths }] = await open(query);
    const { stops, positions } = paths;
    expect([stops[0], stops.at(-1)]).toEqual([0, 1]);
    expect(stops.length).toBeLessThan(150);
    expect([...positions[0]]).toEqual(positionsAt(trace, 0));
    expect([...positions.at(-1)]).toEqual(positionsAt(trace, trace.length));
    expect(positions.some((at) => at.some((position) => position % 1 !== 0))).toBe(true);
  },
);

test.each([
  ['data=five', 9],
  ['data=model', 'fall'],
  ['data=model&pair=greedy.annealing', 'steps'],
])('both sides of %s share one measure', async (query, measure) => {
  expect((await open(`view=compare&${query}`)).map(({ paths }) => paths.measure)).toEqual([measure, measure]);
});

test('a press seeks the step nearest to it, on either side of Compare', async () => {
  for (const side of await open('view=compare&data=model&clock=step'))
    for (const progress of [0, 0.3, 0.8, 1]) {
      seekProgress(side.run, progress);
      const off = (step) => Math.abs(progressAt(side, step) - progress);
      const { step } = playheadOf(store.getState(), side.run.method);
      expect(off(step)).toBe(Math.min(...[...Array(side.length + 1).keys()].map(off)));
    }
});

describeShared('on the 1985 economy', () => {
  test('cautious moves the six heaviest sectors 39 to 97 times, and the six lightest 384 to 1,295', async () => {
    const [{ run, trace }] = await open('', readEconDat(sharedText('econ.dat')));
    const { heaviestFirst } = withoutPause(weightsOf(run.table.matrix));
    const range = (items) =>
      [Math.min, Math.max].map((pick) => pick(...items.map((item) => trace.movesOf(item, trace.length))));
    expect([range(heaviestFirst.slice(0, 6)), range(heaviestFirst.slice(-6))]).toEqual([
      [39, 97],
      [384, 1295],
    ]);
  });
});
