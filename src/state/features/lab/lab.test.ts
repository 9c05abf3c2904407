import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { fateAt } from '../../../core/branchTree';
import { localMinimum } from '../../../core/descent';
import { scoreOf } from '../../../core/order';
import { loadSolver } from '../../../proof/cuts/solver';
import { methodIds } from '../../../search/methods';
import { bruteOptimum } from '../../../testing/oracles';
import { mergeCall } from '../../../workers/lab/merge';
import { proofCalls, sharesOf } from '../../../workers/lab/proof';
import { resultCalls } from '../../../workers/lab/result';
import { searchCalls } from '../../../workers/lab/search';
import { showView } from '../../app/views';
import { loadFeatures } from '../../app/features';
import { readLink, writeLink } from '../../link/codec';
import { optimumOf } from '../../store/known';
import { openQuery, setParams } from '../../store/navigation';
import { resetStore, store } from '../../store/store';
import { running, work } from '../../../testing/workers';
import { prove, stopLab } from './commands';
import { bestSearchOf } from './bestSearch';
import { bracketOf } from './bracket';
import { chooseSplit, goodsOf, mergeAgain, mergeOf, switchList } from './merging';
import { baseOf } from './place';
import { chosenNodeOf, proofOf, showRound, shownRound, shownTreeOf, withRound } from './proof';
import { raceOf, runRace } from './race';
import { raceCsv } from './raceCsv';
import { resultsOf } from './results';
import { feature } from './start';
import { proofVerdictOf } from './verdict';

vi.mock('./workers', async () => {
  const { poolHere } = await import('../../../testing/workers');
  return { labWorkers: poolHere(() => calls) };
});
const calls = { ...proofCalls(loadSolver), ...resultCalls, ...searchCalls, merge: mergeCall };

const state = store.getState;
const link = () => writeLink({ params: state().params, step: 0 }, []);

function open(query) {
  resetStore();
  feature.start();
  openQuery(query);
}

describe('the proof', () => {
  test('gives the optimum in any view', async () => {
    for (const view of ['watch', 'compare', 'solve', 'lab']) {
      open(`view=${view}&data=random&n=7&s=${view.length}&prove=1`);
      await work();
      expect(optimumOf(state())).toBe(bruteOptimum(state().table.matrix));
    }
  });

  test('claims nothing when it is stopped, and its link stops at the same round', async () => {
    open('view=lab&data=random&n=20');
    prove();
    await work(4);
    stopLab();
    expect(running.size).toBe(0);
    const [stopped, verdict] = [proofOf(state()), proofVerdictOf(state().table, state())];
    const { score, lowerBound } = bracketOf(state().table, state());
    expect(verdict.headline).toBe('Not proved.');
    expect(verdict.detail).toContain(`within ${score - lowerBound} `);
    expect(optimumOf(state())).toBeUndefined();

    open(link());
    await work();
    expect(proofOf(state())).toMatchObject({ rounds: stopped.rounds, status: 'stopped' });

    prove();
    await work();
    expect(proofVerdictOf(state().table, state()).headline).toBe('Proved optimal.');
    expect(optimumOf(state())).toBeGreaterThanOrEqual(lowerBound);
  });

  test('is not done again for another round or view, and is dropped for another table', async () => {
    open('view=lab&data=random&n=20&prove=1');
    await work();
    setParams({ round: 3 });
    showView('compare');
    expect(running.size).toBe(0);
    expect(shownRound(state()).round).toBe(3);
    setParams({ n: 21 });
    expect([running.size, state().params.prove, proofOf(state())]).toEqual([0, false, undefined]);
  });

  test('keeps a bounded number of rounds, with the first and the latest', () => {
    const percents = new Uint8Array(2000 ** 2);
    let proof = { rounds: [], stride: 1 };
    for (let round = 0; round <= 777; round++) {
      proof = withRound(proof, { round, percents });
      expect(proof.rounds.length).toBeLessThanOrEqual(18);
      expect([proof.rounds[0].round, proof.rounds.at(-1).round]).toEqual([0, round]);
    }
    expect(proof.rounds.length).toBeGreaterThan(8);
  });

  test('its tree agrees with its figures at every round, and a link keeps the chosen branch', async () => {
    open('view=lab&data=paley&n=11&prove=1&by=cuts&node=6');
    await work();
    const { rounds } = proofOf(state());
    expect(shownTreeOf(state()).nodes.length).toBeGreaterThan(8);
    expect(chosenNodeOf(state())).toBe(6);
    rounds.forEach(({ lowerBound, score, branchesOpen, arguments: used }, index) => {
      showRound(index);
      const { nodes, step, best } = shownTreeOf(state());
      const there = nodes.filter(({ opened }) => opened <= step);
      const open = there.filter((node) => fateAt(node, step) === 'open' && node.bound < best);
      expect([best, there.length > 1]).toEqual([score, used.includes('branching')]);
      expect(chosenNodeOf(state())).toBe(there.length > 6 ? 6 : 0);
      if (there.length <= 1) return;
      expect(Math.min(best, ...open.map(({ bound }) => bound))).toBeLessThanOrEqual(lowerBound);
      expect(open.length).toBeGreaterThanOrEqual(branchesOpen);
      for (const node of there) {
        expect(node.bound).toBeGreaterThanOrEqual(nodes[node.parent]?.bound ?? 0);
        if (fateAt(node, step) === 'bound') expect(node.bound).toBeGreaterThanOrEqual(best);
      }
    });
    const { nodes } = shownTreeOf(state());
    expect(nodes.filter(({ ended }) => !ended)).toEqual([]);
    for (let node = 1; node < nodes.length; node += 2)
      expect(nodes[node + 1].pair).toEqual(nodes[node].pair.toReversed());
  });

  test('never shows an undecided pair as decided', () => {
    const { percents, undecided } = sharesOf(Float32Array.of(0, 0.001, 1e-7, 0.999, 0, 0.5, 1, 0.5, 0));
    expect([[...percents], undecided]).toEqual([[0, 1, 0, 99, 0, 50, 100, 50, 0], 2]);
  });

  test('a search alone finds the best order, and does not call it proved', async () => {
    open('view=lab&data=random&n=8&find=1');
    await work();
    expect(bestSearchOf(state()).trial.score).toBe(bruteOptimum(state().table.matrix));
    expect(proofVerdictOf(state().table, state()).headline).toBe('Not proved.');
  });
});

describe('the race', () => {
  const query = 'view=lab&lab=race&data=model&mems=1e5&trials=2&race=1';

  test('gives the same results when it is stopped and taken up again', async () => {
    open(query);
    expect(running.size).toBe(3);
    await work();
    const whole = raceCsv(raceOf(state()));
    expect(new Set(whole.match(/^[a-z]+,,\d/gm)).size).toBe(2 * methodIds.length);

    open(query);
    await work(9);
    stopLab();
    showView('watch');
    showView('lab');
    expect([running.size, raceOf(state()).status]).toEqual([0, 'stopped']);
    runRace();
    await work();
    expect(raceCsv(raceOf(state()))).toBe(whole);
  });

  test('runs only stratified greed again for a new width, and everything for a new budget', async () => {
    open(query);
    await work();
    const waiting = () => raceOf(state()).entries.filter(({ trial }) => !trial);
    setParams({ width: 2 });
    expect(waiting().map(({ method, width }) => [method, width])).toEqual(Array(2).fill(['stratified', 2]));
    setParams({ mems: 1e4 });
    expect(waiting()).toHaveLength(2 * methodIds.length);
  });

  test('counts hits of the best known, until the optimum is proved', async () => {
    open(query);
    await work();
    const hits = () => resultsOf(state()).rows.reduce((sum, { standing }) => sum + standing.hits, 0);
    const scores = raceOf(state()).entries.map(({ trial }) => trial.score);
    expect(resultsOf(state())).toMatchObject({ proved: false, target: Math.min(...scores) });
    expect(hits()).toBeGreaterThan(0);
    const medians = resultsOf(state()).rows.map(({ standing }) => standing.median);
    expect(medians).toEqual(medians.toSorted((a, b) => a - b));
    prove();
    await work();
    expect(resultsOf(state())).toMatchObject({ proved: true, target: optimumOf(state()) });
    expect(hits()).toBe(scores.filter((score) => score === optimumOf(state())).length);
  });
});

describe('the merge', () => {
  test('after any clicks, it has never raised the score, and its link shows the same merge', async () => {
    const clicks = [
      () => mergeAgain(false),
      () => mergeAgain(true),
      ...['sectors', 'random', 'hand'].map((split) => () => chooseSplit(split)),
      () => switchList(3),
    ];
    const property = fc.asyncProperty(fc.nat(), fc.array(fc.constantFrom(...clicks)), async (t, sequence) => {
      open(`view=lab&lab=merge&data=model&n=14&t=${t}`);
      await work();
      for (const click of sequence) {
        const { score } = mergeOf(state()).grid.before;
        click();
        await work();
        expect(mergeOf(state()).grid.before.score).toBeLessThanOrEqual(score);
      }
      const { grid, chain } = mergeOf(state());
      expect(chain.scores.at(-1)).toBe(scoreOf(state().table.matrix, chain.order));
      open(link());
      await work();
      expect(mergeOf(state())).toMatchObject({ grid, chain });
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test('leads out of a local minimum', async () => {
    open('view=lab&lab=merge&data=model&descend=1&split=random&skip=1');
    await work();
    const { table, params } = state();
    const { grid, chain } = mergeOf(state());
    const { score } = localMinimum(table.matrix, baseOf(table, params).order, 'greedy');
    expect(new Set(chain.scores)).toEqual(new Set([score]));
    expect(grid.best.score).toBeLessThan(score);
  });

  test('tells goods from services at every size, and only in an economy', () => {
    const goods = (query) => (
      open(query),
      state().table.labels.filter((_, item) => goodsOf(state().table)?.[item])
    );
    expect(goods('data=model&n=2')).toEqual(['Goods']);
    expect(goods('data=model')).toContain('Steel');
    expect(goods('data=model').length).toBeLessThan(state().table.matrix.n);
    expect(goods('data=model&n=1')).toEqual([]);
    expect(goods('data=football')).toEqual([]);
  });

  test('takes over the order that Solve shows', async () => {
    open('view=solve&data=five&start=0.1.2.3.4&moves=1-3');
    await loadFeatures(['solve']);
    showView('lab');
    expect(state().params.base).toEqual([1, 2, 0, 3, 4]);
  });
});

test.each([
  ['base=0.1.1.2.3', 'base=0.1.1.2.3 in the link does not list each of 0 to 4 once'],
  ['lab=merge&split=hand&first=1.9', 'first=1.9 in the link has numbers above 4'],
  ['cuts=fence', 'only for the 3-fence'],
  ['prove=1&node=99', 'is not a branch of the proof'],
  ['lab=result&list=cycles', 'the whole order is listed'],
  ['prove=1&round=99', 'past the proof’s end'],
])('%s does not fit the table, and the page says so', async (query, text) => {
  open(`view=lab&data=five&${query}`);
  await work();
  expect(state().notices).toMatchObject([{ text: expect.stringContaining(text) }]);
});

test('a budget is read in either form, and a bad one falls back', () => {
  expect(['25e5', '2500000', '1234'].map((mems) => writeLink(readLink(`mems=${mems}`, []), []))).toEqual([
    'mems=25e5',
    'mems=25e5',
    'mems=1234',
  ]);
  for (const mems of ['1e99', '10', '-1e5', 'many'])
    expect(readLink(`mems=${mems}`, [])).toMatchObject({
      params: { mems: 'auto' },
      corrections: [expect.any(String)],
    });
});
