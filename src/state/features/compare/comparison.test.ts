import { expect, test, vi } from 'vitest';
import { Trace } from '../../../core/trace';
import { work } from '../../../testing/workers';
import { paceOf } from '../../playback/clock';
import { shownRuns, startRuns } from '../../playback/runs';
import { playheadOf, timelineOf } from '../../playback/timeline';
import { openQuery } from '../../store/navigation';
import { cursorAt, resetStore, store } from '../../store/store';
import { chooseMethod, comparisonOf, seekChartStep } from './comparison';

vi.mock('../../playback/descentWorkers', () => import('../../../testing/descentWorkers'));

async function open(query: string) {
  resetStore();
  startRuns();
  openQuery(`view=compare&${query}`);
  await work();
  return store.getState();
}

const playheads = (state) => state.params.pair.map((method) => playheadOf(state, method));

test.each(['share', 'score'])('a step is greedy’s, and cautious keeps up by %s', async (clock) => {
  const state = await open(`data=model&n=20&clock=${clock}`);
  const [own, lead] = shownRuns(state).map(({ trace }) => trace);
  const ownSteps = [...Array(own.length + 1).keys()];
  for (let step = 0; step <= lead.length; step++) {
    const level =
      step < lead.length ? ownSteps.find((at) => own.scoreAt(at) <= lead.scoreAt(step)) : undefined;
    const expected =
      clock === 'share' ? Math.round((step / lead.length) * own.length) : (level ?? own.length);
    expect(playheads({ ...state, cursor: cursorAt(step) }).map((at) => at.step)).toEqual([expected, step]);
  }
});

test('both sides slide while their moves come slowly, and the follower drifts when they do not', async () => {
  const cursor = { step: 1, time: 0.55, playing: true, rate: 0.8 };
  const sliding = async (query) =>
    playheads({ ...(await open(query)), cursor }).map(({ phase }) => phase < 1);
  expect(await sliding('data=five')).toEqual([true, true]);
  expect(await sliding('data=five&clock=score')).toEqual([true, true]);
  expect(await sliding('data=model')).toEqual([false, true]);
});

test('on five items Auto leaves time for the three beats of cautious’s moves too', async () => {
  const state = await open('data=five');
  const cursor = { step: 1, time: 0.5, playing: true, rate: paceOf(state).rateAt(0.5) };
  expect(playheads({ ...state, cursor }).map(({ tempo }) => tempo)).toEqual(['slow', 'slow']);
});

test('where the second method has no move to make, the first can still be played', async () => {
  const { trace } = shownRuns(await open('data=five'))[1];
  const state = await open(`data=five&pair=annealing.greedy&start=${trace.orderAt(trace.length).join('.')}`);
  const lengths = shownRuns(state).map((run) => run.trace.length);
  expect([lengths[0] > 0, lengths[1], timelineOf(state).length]).toEqual([true, 0, lengths[0]]);
});

test('pressing the chart beyond greedy’s end goes to the nearest of cautious’s steps', async () => {
  const state = await open('data=model&n=20');
  const stepsAt = (step) => playheads({ ...state, cursor: cursorAt(step) })[0].step;
  seekChartStep(stepsAt(9) + 1);
  expect(store.getState().cursor.step).toBe(9);
});

test('choosing the other side’s method swaps the two', async () => {
  await open('data=five');
  chooseMethod(0, 'greedy');
  expect(store.getState().params.pair).toEqual(['greedy', 'cautious']);
  chooseMethod(1, 'annealing');
  expect(store.getState().params.pair).toEqual(['greedy', 'annealing']);
});

test.each([
  [[1, 1, 1, 3], [2, 3], 'Annealing ends 1 lower than greedy, but takes 2 times as many steps.'],
  [[9, -5, 0], [2, 3], 'Greedy ends 1 lower than annealing, which takes 3 steps against 2.'],
  [[7], [1, 1, 1], 'Annealing ends 4 lower than greedy, which takes 3 times as many steps.'],
  [[1, 1, 1, 1, 1], [2, 3], 'Both end at 15, and annealing takes about 3 times as many steps.'],
  [[3], [2], 'Annealing ends 1 lower than greedy, and takes as many steps.'],
  [[-1, 2], [], 'Annealing ends 1 lower than greedy, but takes 2 steps against 0.'],
])('gains of %j against %j are told truly', (first, second, sentence) => {
  const runOf = (method, gains) => {
    const [trace, zeros] = [new Trace(Int32Array.of(0), 20), new Uint16Array(gains.length)];
    trace.append({ from: zeros, to: zeros, gain: Float64Array.from(gains) });
    return { table: { subject: 'plain', decimals: 0 }, method, trace };
  };
  expect(comparisonOf(runOf('annealing', first), runOf('greedy', second)).replaceAll('\u00a0', ' ')).toBe(
    sentence,
  );
});
