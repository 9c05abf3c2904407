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
const eased = { glides: true, eases: true };

test('another order is glided to without a leap, from wherever the rows are, and reached exactly', () => {
  const transition = new Transition();
  const frames = Array.from({ length: 90 }, (_, frame) => {
    const scene = frame === 0 ? sceneOf(0, 1, 2) : frame < 25 ? sceneOf(2, 1, 0) : sceneOf(1, 0, 2);
    return transition.at(scene, 5000 * Math.sign(frame) + frame * 16, eased);
  });
  const first = frames.map(({ passage }) => passage.places[0]);
  expect(Math.max(...first)).toBeGreaterThan(1);
  expect(Math.max(...first.slice(1).map((place, i) => Math.abs(place - first[i])))).toBeLessThan(0.15);
  expect(frames.map(({ settled }) => settled).indexOf(true, 1)).toBe(25 + Math.floor(900 / 16));
  expect([...frames.at(-1).passage.places]).toEqual([1, 0, 2]);
});

test('there is no glide unless it is wanted, nor to another table', () => {
  for (const [next, glides] of [
    [sceneOf(2, 1, 0), false],
    [{ ...sceneOf(2, 1, 0), table: { ...table } }, true],
  ] as const) {
    const transition = new Transition();
    transition.at(sceneOf(0, 1, 2), 0, eased);
    expect([...transition.at(next, 0, { glides, eases: true }).passage.places]).toEqual([2, 1, 0]);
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
