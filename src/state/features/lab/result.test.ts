import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { buildMatrix } from '../../../core/matrix';
import { scoreOf } from '../../../core/order';
import { loadSolver } from '../../../proof/cuts/solver';
import { anyMatrix, bruteScore, everyOrder } from '../../../testing/oracles';
import { read } from '../../../testing/readText';
import { running, work } from '../../../testing/workers';
import { proofCalls } from '../../../workers/lab/proof';
import { resultCalls } from '../../../workers/lab/result';
import { searchCalls } from '../../../workers/lab/search';
import { writeLink } from '../../link/codec';
import { optimumOf } from '../../store/known';
import { openQuery, setParams } from '../../store/navigation';
import { resetStore, store } from '../../store/store';
import { knotsOf, stretchesOf } from './blocks';
import { bracketOf } from './bracket';
import { findBest, prove, stopLab } from './commands';
import { addCondition, dropCondition, whatIfOf } from './conditions';
import { givenOf, turnedOf } from './differences';
import { backwardOf, chosenFlowOf } from './explanation';
import { proofOf, showRound, shownRound } from './proof';
import { feature } from './start';
import { optimaOf, resultOrderOf, tiesTextOf, turnTie } from './tiedOrders';
import { priceRangeOf, proofVerdictOf } from './verdict';

vi.mock('./workers', async () => {
  const { poolHere } = await import('../../../testing/workers');
  return { labWorkers: poolHere(() => calls) };
});
const calls = { ...proofCalls(loadSolver), ...searchCalls, ...resultCalls };

const state = store.getState;
const link = () => writeLink({ params: state().params, step: 0 }, []);
const shownOrder = () => resultOrderOf(state().table, state());
const verdict = () => proofVerdictOf(state().table, state());
const lastRound = () => proofOf(state()).rounds.at(-1);

function open(query, ownTables = {}) {
  resetStore();
  store.setState({ ownTables });
  feature.start();
  openQuery(query);
}

test('one command ends on a proved order, and steps through all that tie', async () => {
  open('data=paley&n=7');
  findBest();
  await work();
  const { matrix } = state().table;
  expect([running.size, state().params.lab, verdict().headline]).toEqual([0, 'result', 'Proved optimal.']);
  const seen = new Set();
  for (let step = 0n; step < optimaOf(state()).count; step++, turnTie(1)) {
    seen.add(shownOrder().join());
    expect(scoreOf(matrix, shownOrder())).toBe(optimumOf(state()));
    expect(backwardOf(state().table, state()).count).toBe(optimumOf(state()));
  }
  expect([BigInt(seen.size), state().params.tie]).toEqual([optimaOf(state()).count, 1]);

  turnTie(-1);
  const [{ from, to }] = backwardOf(state().table, state()).heaviest;
  setParams({ flow: [from, to] });
  const before = [shownOrder(), chosenFlowOf(state().table, state())];
  open(link());
  await work();
  expect([shownOrder(), chosenFlowOf(state().table, state())]).toEqual(before);
  expect(chosenFlowOf(state().table, state()).cycle).toHaveLength(2);
});

test('the proof of a cycle of three says that three orders tie', async () => {
  open('view=lab&data=cycle&prove=1');
  await work();
  expect(tiesTextOf(state().table, state())).toBe('3 best orders tie.');
});

test('beyond 23 items no count is claimed', async () => {
  open('data=acyclic&n=24');
  findBest();
  await work();
  expect([optimumOf(state()), optimaOf(state())]).toEqual([0, undefined]);
});

test('a finished proof is not done again for its result', async () => {
  open('view=lab&data=random&n=9&prove=1');
  await work();
  const { rounds } = proofOf(state());
  findBest();
  expect(proofOf(state()).rounds).toBe(rounds);
});

test('where no proof is in reach it ends all the same, and can go on without its limit', async () => {
  const { prove: inFull } = calls;
  const scaled = vi
    .spyOn(calls, 'prove')
    .mockImplementation((request) => inFull({ ...request, mems: request.mems / 500 }));
  open('data=paley&n=31');
  findBest();
  await work();
  expect(verdict()).toMatchObject({
    headline: 'Not proved.',
    detail: expect.stringContaining('budget ran out'),
  });
  const { round } = lastRound();
  prove();
  await work(round + 3);
  expect([lastRound().round, proofOf(state()).status]).toEqual([round + 2, 'computing']);
  scaled.mockRestore();
});

test('a link that names a round of cuts still shows that round', async () => {
  const paley = 'view=lab&data=paley&n=19&prove=1';
  open(paley);
  await work();
  const { round } = lastRound();
  expect(verdict().how).toContain('subsets');
  showRound(5);
  expect([running.size, shownRound(state()).round]).toEqual([0, 5]);

  open(`${paley}&round=${round + 2}`);
  await work();
  expect(shownRound(state())).toMatchObject({ round: round + 2, optimal: false });
  expect(lastRound().optimal).toBe(true);

  open(`${paley}&by=cuts`);
  await work(round + 3);
  stopLab();
  expect(lastRound()).toMatchObject({ round: round + 2, arguments: ['branching'] });

  open(`${paley}&stop=${round + 2}`);
  await work();
  expect(lastRound()).toMatchObject({ round: round + 2, optimal: false });
  prove();
  await work();
  expect(lastRound()).toMatchObject({ round, optimal: true });
});

test('dropped digits keep every view from calling an order optimal', async () => {
  const { table } = await read('from,to,weight\np,q,3\nq,r,4\nr,p,9\np,s,2e21\n');
  open('data=own-1', { 'own-1': table });
  findBest();
  await work();
  expect([lastRound().ending, optimumOf(state()), optimaOf(state())]).toEqual([
    'rounding',
    undefined,
    undefined,
  ]);
  expect(verdict()).toMatchObject({ headline: 'Not proved.', detail: expect.stringContaining('up to 16.') });
});

const RESULT = 'view=lab&lab=result';
const bracket = () => bracketOf(state().table, state());
const price = () => priceRangeOf(state().table, state()).price;
const named = (label) => state().table.labels.indexOf(label);

function openMatrix(matrix, subject = 'plain') {
  const labels = Array.from({ length: matrix.n }, (_, item) => `#${item}`);
  open(`${RESULT}&data=own-1`, { 'own-1': { title: 'Mine', subject, labels, decimals: 0, matrix } });
}

const meets = (order, { top = order[0], bottom = order.at(-1), before = [] }) =>
  order[0] === top &&
  order.at(-1) === bottom &&
  before.every(([a, b]) => order.indexOf(a) < order.indexOf(b));

describe('conditions', () => {
  test('Leicester City first costs a goal, and every other screen keeps the free optimum', async () => {
    open(`${RESULT}&data=football`);
    const figures = async () => (await work(), [bracket().score, price(), optimaOf(state()).count]);
    const top = named('Leicester City');
    addCondition({ top });
    expect(await figures()).toEqual([363, 1, 78n]);
    const order = shownOrder();
    open(link());
    expect([await figures(), shownOrder()]).toEqual([[363, 1, 78n], order]);
    expect([optimumOf(state()), givenOf(state().table).score]).toEqual([362, 519]);
    for (const change of [{ free: true }, { free: false, lab: 'proof' }]) {
      setParams(change);
      expect(bracket().score).toBe(362);
    }
    setParams({ lab: 'result' });
    dropCondition({ top });
    addCondition({ before: [[named('Chelsea'), named('Arsenal')]] });
    expect(await figures()).toEqual([364, 2, 21n]);
  });

  test('after any presses, all that is shown equals brute force, and no order on the way breaks one', async () => {
    const press = fc.tuple(fc.constantFrom('top', 'bottom', 'before', 'before'), fc.nat(), fc.nat());
    const property = fc.asyncProperty(
      anyMatrix(6),
      fc.array(press, { minLength: 1, maxLength: 4 }),
      async (matrix, presses) => {
        const { n } = matrix;
        openMatrix(matrix);
        for (const [kind, a, b] of presses) {
          const before = link();
          if (addCondition({ [kind]: kind === 'before' ? [[a % n, b % n]] : a % n }))
            expect(link()).toBe(before);
        }
        const { conditions } = whatIfOf(state()) ?? {};
        if (!conditions) return;
        const least = (orders) => Math.min(...orders.map((order) => bruteScore(matrix, order)));
        const allowed = everyOrder(n).filter((order) => meets(order, conditions));
        const score = least(allowed);
        for (; running.size > 0; await work(1)) {
          expect(meets(shownOrder(), conditions)).toBe(true);
          expect(bracket().lowerBound).toBeLessThanOrEqual(score);
        }
        const best = allowed.filter((order) => bruteScore(matrix, order) === score);
        const places = (item) => best.map((order) => order.indexOf(item));
        expect([verdict().optimal, bracket().score, price()]).toEqual([
          true,
          score,
          score - least(everyOrder(n)),
        ]);
        expect(best).toContainEqual([...shownOrder()]);
        expect(optimaOf(state())).toMatchObject({
          count: BigInt(best.length),
          positions: best[0].map((_, item) => [Math.min(...places(item)), Math.max(...places(item))]),
        });
        // The flows that turned add up to the price.
        const ahead = ([a, b]) => matrix.flows[b * n + a] - matrix.flows[a * n + b];
        expect(turnedOf(state().table, state()).heaviest.reduce((sum, pair) => sum + ahead(pair), 0)).toBe(
          price(),
        );
      },
    );
    await fc.assert(property, { numRuns: 60 });
  });

  test('a stopped proof gives no price, and can be taken up', async () => {
    open(`${RESULT}&data=random&n=24`);
    findBest();
    await work();
    const top = shownOrder().at(-1);
    addCondition({ top });
    await work(2);
    stopLab();
    const { least, most } = priceRangeOf(state().table, state());
    expect([running.size, shownOrder()[0], verdict().headline, price()]).toEqual([
      0,
      top,
      'Not proved.',
      undefined,
    ]);
    findBest();
    await work();
    expect([least <= price(), price() <= most]).toEqual([true, true]);
  });

  test.each([
    ['ahead=0-1.1-2.2-0', /circle: “Farm” before “Mill” before “Bakery” before “Farm”.* left out/],
    ['top=7', /names item .* left out/],
    ['ahead=0-1.', /is not pairs of items/],
  ])('%s in a link is refused, and the free order is shown', async (query, text) => {
    open(`${RESULT}&data=five&prove=1&${query}`);
    await work();
    expect([state().notices[0].text, bracket().score]).toEqual([expect.stringMatching(text), 15]);
  });
});

test.each([12, 330])('the blocks of %i nodes stand together, and in the given sequence', async (n) => {
  // Even and odd nodes form cycles of three in each six, and the last six have no arc but one loop.
  const next = (a) => a - (a % 6) + ((a + 2) % 6);
  openMatrix(
    buildMatrix(n, (a, b) => Number(a < n - 6 ? b === next(a) : a === n - 1 && b === a)),
    'graph',
  );
  setParams({ prove: true });
  await work();
  const stretches = stretchesOf(knotsOf(state().table), shownOrder());
  const firsts = [...Array(n - 6).keys()].filter((item) => item % 6 < 2);
  expect(stretches.map((items) => items.toSorted((a, b) => a - b))).toEqual([
    ...firsts.map((item) => [item, item + 2, item + 4]),
    [n - 1],
  ]);
  expect(bracket().score).toBe(firsts.length);
});
