import { expect, test } from 'vitest';
import { everyOrder, moved } from '../../testing/oracles';
import { fewestMoves } from './fewestMoves';

test('each order of six is reached in as few moves as a breadth-first search needs', () => {
  const start = [3, 0, 5, 1, 4, 2];
  const distances = new Map([[start.join(), 0]]);
  for (const [key, distance] of distances)
    for (const from of start)
      for (const to of start) {
        const next = moved(key.split(',').map(Number), from, to).join();
        if (!distances.has(next)) distances.set(next, distance + 1);
      }
  for (const target of everyOrder(6)) {
    const moves = [...fewestMoves(Int32Array.from(start), Int32Array.from(target))];
    expect(moves.reduce((order, { from, to }) => moved(order, from, to), start)).toEqual(target);
    expect(moves).toHaveLength(distances.get(target.join()));
  }
});
