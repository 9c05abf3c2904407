import { expect, test, vi } from 'vitest';
import { scoreOf } from '../../../core/order';
import { loadSolver } from '../../../proof/cuts/solver';
import { read } from '../../../testing/readText';
import { running, work } from '../../../testing/workers';
import { proofCalls } from '../../../workers/lab/proof';
import { resultCalls } from '../../../workers/lab/result';
import { searchCalls } from '../../../workers/lab/search';
import { writeLink } from '../../link/codec';
import { optimumOf } from '../../store/known';
import { openQuery, setParams } from '../../store/navigation';
import { resetStore, store } from '../../store/store';
import { findBest, stopLab } from './commands';
import { backwardOf, chosenFlowOf } from './explanation';
import { proofOf, prove, showRound, shownRound } from './proof';
import { feature } from './start';
import { optimaOf, resultOrderOf, tiesTextOf, turnTie } from './tiedOrders';
import { proofVerdictOf } from './verdict';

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
  expect([lastRound().optimal, optimumOf(state()), optimaOf(state())]).toEqual([true, undefined, undefined]);
  expect(verdict()).toMatchObject({ headline: 'Not proved.', detail: expect.stringContaining('up to 16.') });
});
