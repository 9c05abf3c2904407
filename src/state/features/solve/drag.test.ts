import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { bruteScore, moved } from '../../../testing/oracles';
import { writeLink } from '../../link/codec';
import { openQuery } from '../../store/navigation';
import { resetStore, store } from '../../store/store';
import { attemptOf } from './attempt';
import { dragTo, drop, draggedMoveOf, pickUp, putBack, pointAt, seekMove } from './drag';
import { feature } from './start';

vi.mock('./workers', async () => {
  const { poolHere } = await import('../../../testing/workers');
  return { searchWorkers: poolHere(() => ({ *best() {} })) };
});

function attempt() {
  const current = attemptOf(store.getState());
  if (!current) throw new Error('Solve is not on show.');
  return current;
}

function open(query: string) {
  resetStore();
  // With no motion, nothing waits for a frame.
  store.setState({ reducedMotion: true });
  feature.start();
  openQuery(query);
}

const link = () => writeLink({ params: store.getState().params, step: 0 }, []);

test('after any drags, undos and redos, the order is that of a plain list, and its link restores it', () => {
  const action = fc.tuple(
    fc.constantFrom('drop', 'put back', 'seek'),
    fc.nat(20),
    fc.integer({ min: -9, max: 50 }),
  );
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 9 }),
      fc.nat(),
      fc.array(action, { maxLength: 25 }),
      (n, t, actions) => {
        open(`view=solve&data=random&n=${n}&t=${t}`);
        const { matrix } = attempt().table;
        let orders = [Array.from(attempt().order)];
        let step = 0;
        for (const [kind, pick, quarters] of actions) {
          if (kind === 'seek') seekMove((step = pick % orders.length));
          else {
            const [from, to] = [pick % n, Math.max(0, Math.min(n - 1, Math.round(quarters / 4)))];
            const next = moved(orders[step], from, to);
            pickUp(from);
            dragTo(quarters / 4);
            const gain = bruteScore(matrix, orders[step]) - bruteScore(matrix, next);
            expect(draggedMoveOf(store.getState())).toEqual({ from, to, gain });
            if (kind === 'drop') drop();
            else putBack();
            if (kind === 'drop' && from !== to) orders = [...orders.slice(0, ++step), next];
          }
          expect(draggedMoveOf(store.getState())).toBeUndefined();
          expect(Array.from(attempt().order)).toEqual(orders[step]);
        }
        const saved = link();
        open('view=solve&data=five');
        open(saved);
        expect(attempt()).toMatchObject({ step, score: bruteScore(matrix, orders[step]) });
        expect(orders.map((_, at) => Array.from(attempt().trace.orderAt(at)))).toEqual(orders);
        expect(store.getState().notices).toEqual([]);
      },
    ),
  );
});

test('a link keeps its moves up to the first that does not fit', () => {
  open('view=solve&data=five&moves=1-2.5-3.6-1.2-1&undone=3');
  expect(link()).toBe('view=solve&data=five&moves=1-2.5-3&undone=1');
  expect(store.getState().notices).toMatchObject([
    { text: expect.stringMatching(/^moves=6-1 .* position, 5/) },
  ]);
});

test('a zoomed picture pans to keep the hand in view', () => {
  open('view=solve&data=random&n=100&zoom=4_0_0');
  pointAt(24);
  expect(store.getState().params.zoom).toEqual([4, 0, 0]);
  pointAt(59);
  expect(store.getState().params.zoom).toEqual([4, 0.35, 0.35]);
  pointAt(10);
  expect(store.getState().params.zoom).toEqual([4, 0.1, 0.1]);
});
