import { expect, test } from 'vitest';
import { buildMatrix } from '../../core/matrix';
import type { Table } from '../../core/table';
import { Transition } from './transition';

const table: Table = {
  title: '',
  subject: 'plain',
  labels: ['a', 'b', 'c'],
  decimals: 0,
  matrix: buildMatrix(3, () => 1),
};
const sceneOf = (...items) => ({ table, order: Int32Array.from(items) });
const eased = { glides: true, fades: true };

test('another order is glided to, from wherever the rows are', () => {
  const transition = new Transition();
  const placesAt = (scene, now) => [...transition.at(scene, now, eased).passage.places];
  expect(placesAt(sceneOf(0, 1, 2), 0)).toEqual([0, 1, 2]);
  expect(placesAt(sceneOf(2, 1, 0), 1000)).toEqual([0, 1, 2]);
  expect(placesAt(sceneOf(2, 1, 0), 1450)).toEqual([1, 1, 1]);
  expect(placesAt(sceneOf(1, 0, 2), 1450)).toEqual([1, 1, 1]);
  expect(transition.at(sceneOf(1, 0, 2), 2000, eased).settled).toBe(false);
  expect(placesAt(sceneOf(1, 0, 2), 2350)).toEqual([1, 0, 2]);
  expect(transition.at(sceneOf(1, 0, 2), 2350, eased).settled).toBe(true);
});

test('there is no glide unless it is wanted, nor to another table', () => {
  for (const [next, glides] of [
    [sceneOf(2, 1, 0), false],
    [{ ...sceneOf(2, 1, 0), table: { ...table } }, true],
  ] as const) {
    const transition = new Transition();
    transition.at(sceneOf(0, 1, 2), 0, eased);
    expect([...transition.at(next, 0, { glides, fades: true }).passage.places]).toEqual([2, 1, 0]);
  }
});

test('a light is still drawn while it fades', () => {
  const transition = new Transition();
  const light = { rows: [1] };
  expect(transition.at({ ...sceneOf(0, 1, 2), light }, 0, eased).passage.lightness).toBe(1);
  transition.at(sceneOf(0, 1, 2), 100, eased);
  expect(transition.at(sceneOf(0, 1, 2), 190, eased)).toMatchObject({
    scene: { light },
    passage: { lightness: 0.5 },
  });
  expect(transition.at(sceneOf(0, 1, 2), 300, eased).scene.light).toBeUndefined();
});
