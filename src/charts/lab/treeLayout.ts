import { pathTo, type TreeAt, type TreeNode } from '../../core/branchTree';

function childrenOf(nodes: readonly TreeNode[]): number[][] {
  const children = nodes.map((): number[] => []);
  nodes.forEach(({ parent }, node) => children[parent]?.push(node));
  return children;
}

/**
 * The children that each node is drawn with, so that there are about `room` nodes. The largest subtrees are
 * unfolded first, and the way to the chosen node always is.
 */
export function thinned(nodes: readonly TreeNode[], room: number, chosen?: number): number[][] {
  const children = childrenOf(nodes);
  const sizes = nodes.map(() => 1);
  for (let node = nodes.length - 1; node > 0; node--) sizes[nodes[node].parent] += sizes[node];
  const unfolded = new Set<number>();
  let drawn = 1;
  // A parent is larger than its child, so it comes first.
  for (const node of [...nodes.keys()].sort((a, b) => sizes[b] - sizes[a])) {
    drawn += children[node].length;
    if (drawn > room && node > 0) break;
    unfolded.add(node);
  }
  for (const node of pathTo(nodes, chosen ?? 0)) unfolded.add(node);
  return children.map((own, node) => (unfolded.has(node) ? own : []));
}

/**
 * Where each node stands across the chart, from 0 to 1. Each has a column of its own amid its children's, since
 * a child may be at its parent's height. Those near the root get wider ones, for their names.
 */
export function columnsOf(children: readonly number[][]): Map<number, number> {
  const middles: [node: number, middle: number][] = [];
  let width = 0;
  // Not by recursion, since a proof may dive thousands of branches deep.
  const waiting = [{ node: 0, depth: 0, unfolded: false }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, depth, unfolded } = next;
    if (unfolded) {
      const column = depth === 1 ? 2.5 : 1;
      middles.push([node, width + column / 2]);
      width += column;
    } else {
      const below = children[node].map((child) => ({ node: child, depth: depth + 1, unfolded: false }));
      waiting.push(...below.toSpliced(below.length >> 1, 0, { node, depth, unfolded: true }).reverse());
    }
  }
  return new Map(middles.map(([node, middle]) => [node, middle / width]));
}

/** The node that an arrow key leads to. The tree grows upward, so up is a child and down is the parent. */
export function nodeByArrow({ nodes, step }: TreeAt, node: number, key: string): number | undefined {
  const under = (parent: number): number[] =>
    [...nodes.keys()].filter((other) => nodes[other].parent === parent && nodes[other].opened <= step);
  const { parent } = nodes[node];
  if (key === 'ArrowUp') return under(node)[0] ?? node;
  if (key === 'ArrowDown') return Math.max(0, parent);
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
  const siblings = under(parent);
  return siblings[siblings.indexOf(node) + (key === 'ArrowLeft' ? -1 : 1)] ?? node;
}
