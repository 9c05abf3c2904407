import fc from 'fast-check';
import { expect, test } from 'vitest';
import { columnsOf, nodeByArrow, thinned } from './treeLayout';

/** Each pick splits one of the leaves in two. */
function grown(picks) {
  const nodes = [{ parent: -1, bound: 0, opened: 0 }];
  const leaves = [0];
  picks.forEach((pick, step) => {
    const [parent] = leaves.splice(pick % leaves.length, 1);
    for (let side = 0; side < 2; side++) leaves.push(nodes.push({ parent, bound: 0, opened: step + 1 }) - 1);
  });
  return nodes;
}
const anyTree = fc.array(fc.nat(), { maxLength: 150, size: 'max' }).map(grown);

test('a thinned tree fits its room, and has the chosen node too', () => {
  fc.assert(
    fc.property(anyTree, fc.integer({ min: 3, max: 200 }), fc.nat(), (nodes, room, pick) => {
      const columns = columnsOf(thinned(nodes, room));
      expect(columns.size).toBeLessThanOrEqual(room);
      expect(columns.size).toBeGreaterThanOrEqual(Math.min(nodes.length, room - 1));
      expect(new Set(columns.values()).size).toBe(columns.size);
      const chosen = pick % nodes.length;
      expect(columnsOf(thinned(nodes, room, chosen)).has(chosen)).toBe(true);
    }),
    { seed: 1 },
  );
});

test('the arrows reach every node that there is by a step, and no later one', () => {
  const tree = { nodes: grown([0, 1, 0, 3, 2, 2]), step: 4, best: 1 };
  const reached = new Set([0]);
  for (const node of reached)
    for (const key of ['Up', 'Down', 'Left', 'Right']) reached.add(nodeByArrow(tree, node, `Arrow${key}`));
  expect([...reached].sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  expect(nodeByArrow(tree, 0, 'Enter')).toBeUndefined();
});
