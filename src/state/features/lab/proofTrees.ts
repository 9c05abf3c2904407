import type { TreeAt, TreeNode } from '../../../core/branchTree';
import type { Item } from '../../../core/matrix';
import { MOST_NODES } from '../../../proof/progress';
import type { Round } from '../../../workers/lab/proof';

export interface Decision extends TreeNode {
  /** The pair that this branch put in order. The root has none. */
  readonly pair?: readonly [before: Item, after: Item];
}

/** The tree of one strongly connected component, with bounds and scores of that component alone. */
interface ProofTree {
  readonly nodes: readonly Decision[];
  /** Its best score, from each round at which that fell. */
  readonly scores: readonly { readonly round: number; readonly score: number }[];
}

export type ProofTrees = Readonly<Record<number, ProofTree>>;

/** Takes in what a round has changed. */
export function withChanges(
  trees: ProofTrees,
  round: number,
  changes: NonNullable<Round['trees']>,
): ProofTrees {
  return changes.reduce((all, { component, score, changed }) => {
    const { nodes: before = [], scores = [] } = all[component] ?? {};
    const nodes = [...before];
    for (const { id, end, ...node } of changed) {
      const { opened = round, ended = end && { at: round, fate: end } } = nodes[id] ?? {};
      nodes[id] = { ...node, opened, ended };
    }
    const fell = score !== scores.at(-1)?.score;
    return { ...all, [component]: { nodes, scores: fell ? [...scores, { round, score }] : scores } };
  }, trees);
}

export interface ShownTree extends TreeAt<Decision> {
  /** How many components have branched. */
  readonly among: number;
  /** Whether later branches were left out. */
  readonly partial: boolean;
}

/** The largest tree as it stood at a round, on the scale of the whole table, with the other components at their best. */
export function largestTree(trees: ProofTrees, shown: Round, latest: boolean): ShownTree | undefined {
  const branched = Object.values(trees).filter(({ nodes }) => nodes.length > 1);
  const [tree] = branched.sort((a, b) => b.nodes.length - a.nodes.length);
  if (!tree) return undefined;
  const { round: step, score: best } = shown;
  const rest = best - (tree.scores.findLast(({ round }) => round <= step) ?? tree.scores[0]).score;
  const nodes = tree.nodes.map((node) => {
    // Only a node's last bound is kept. While it was open, it had at least its parent's.
    const early = !latest && node.parent >= 0 && node.opened <= step && (node.ended?.at ?? Infinity) > step;
    const { bound, roundedUp } = early ? tree.nodes[node.parent] : node;
    return { ...node, bound: rest + bound, roundedUp };
  });
  return { nodes, step, best, among: branched.length, partial: nodes.length >= MOST_NODES - 1 };
}
