/**
 * What became of a branch.
 * - `split`: it was divided into smaller ones.
 * - `bound`: its bound reached the best score, so none of its orders is better.
 * - `order`: it came down to one order, which was the best so far.
 * - `cycle`: the flows that a better order would have to run forward form a cycle.
 * - `subsets`: the program over subsets ended the proof.
 * - `abandoned`: its numbers were too fine for the solver.
 */
export type Fate = 'split' | 'bound' | 'order' | 'cycle' | 'subsets' | 'abandoned';

/** A set of orders in a proof by branch and bound. */
export interface TreeNode {
  /** Its parent's index, which is below its own. The root has -1. */
  readonly parent: number;
  /** None of its orders that beats the best one scores less. */
  readonly bound: number;
  /** A bound is a whole number. A chart draws it as it was before rounding, or a close proof would be one flat row. */
  readonly roundedUp?: number;
  /** The step or round at which it came to be. */
  readonly opened: number;
  readonly ended?: { readonly at: number; readonly fate: Fate };
}

/** A tree as it stands after some step. The nodes of later steps are there too, so that a chart can leave them room. */
export interface TreeAt<Node extends TreeNode = TreeNode> {
  readonly nodes: readonly Node[];
  readonly step: number;
  /** The best score known by then. */
  readonly best: number;
}

export const fateAt = ({ ended }: TreeNode, step: number): Fate | 'open' =>
  ended && ended.at <= step ? ended.fate : 'open';

/** A node and its ancestors, up to the root. */
export function pathTo(nodes: readonly TreeNode[], node: number): number[] {
  const path: number[] = [];
  for (let at = node; at >= 0; at = nodes[at].parent) path.push(at);
  return path;
}
