import { expect, test, vi } from 'vitest';
import { readEconDat } from '../../formats/matrices/econDat';
import { describeShared } from '../../testing/describeShared';
import { sharedText } from '../../testing/sharedData';
import { work } from '../../testing/workers';
import { openQuery } from '../store/navigation';
import { resetStore, store } from '../store/store';
import { newBests, repetitionsJob, repetitionsOf } from './repetitions';

vi.mock('./descentWorkers', () => import('../../testing/descentWorkers'));

describeShared('on the 1985 economy', () => {
  test.each([1, 3])('a pool of %i finds the published new bests', async (hardwareConcurrency) => {
    vi.stubGlobal('navigator', { hardwareConcurrency });
    resetStore();
    store.setState({ economy: readEconDat(sharedText('econ.dat')) });
    repetitionsJob.start();
    openQuery('method=greedy&r=268');
    await work();
    const { greedy } = repetitionsOf(store.getState()).scores;
    const lastBests = newBests(greedy).slice(-2);
    expect(lastBests.map((repetition) => [repetition, greedy[repetition - 1]])).toEqual([
      [20, 456315],
      [268, 456295],
    ]);
  });
});
