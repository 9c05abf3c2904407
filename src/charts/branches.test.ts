import { expect, test } from 'vitest';
import { modelEconomy } from '../datasets/modelEconomy';
import { economyTable } from '../datasets/sectors';
import { branchesOf } from './branches';

test('a branch keeps its colour for every n and grouping, and shares it with no other', () => {
  const economy = modelEconomy();
  const colours = new Map(branchesOf(economyTable(economy, 0, 0)).map(({ name, colour }) => [name, colour]));
  expect([...colours.values()]).toEqual([0, 1, 2, 3]);
  for (const seed of [0, 1, 2])
    for (const n of [2, 3, 4, 5, 6, 8, 12, 20, 40]) {
      const branches = branchesOf(economyTable(economy, n, seed));
      expect(new Set(branches.map(({ colour }) => colour)).size).toBe(branches.length);
      for (const { name, colour } of branches) {
        expect(colour, `${name} at n = ${n}`).toBe(colours.get(name) ?? colour);
        colours.set(name, colour);
      }
    }
});
