// Branch and bound on numbers that one can add by hand: each split chooses who comes next.
import type { TreeAt, TreeNode } from './branchTree';
import type { Item, Matrix } from './matrix';
import { scoreOf, type Order } from './order';

/** With one item more, a bad table could need a hundred thousand nodes. */
export const MOST_IN_TREE = 8;

/** The orders that begin with some items. */
export interface Beginning extends TreeNode {
  readonly placed: readonly Item[];
  /** How many orders begin so. */
  readonly orders: number;
}

export interface SmallTree {
  readonly nodes: readonly Beginning[];
  /** Where it stands before any split, and after each. At the last step the best order is proved. */
  readonly steps: readonly {
    /** The node that was split. At first it is the root, which is still whole. */
    readonly node: number;
    readonly order: Order;
    readonly score: number;
  }[];
}

type Cell = readonly [from: Item, to: Item];

const itemsLeft = (n: number, placed: readonly Item[]): Item[] =>
  [...Array(n).keys()].filter((item) => !placed.includes(item));

/**
 * The cells that add up to the bound of a beginning: what flows into the `placed` items from later ones, and
 * the smaller direction of each pair of the `rest`.
 */
export function boundCells({ n, flows }: Matrix, placed: readonly Item[]): { placed: Cell[]; rest: Cell[] } {
  const left = itemsLeft(n, placed);
  const all = [...placed, ...left];
  const smaller = (a: Item, b: Item): Cell => (flows[a * n + b] < flows[b * n + a] ? [a, b] : [b, a]);
  return {
    placed: placed.flatMap((to, position) => all.slice(position + 1).map((from): Cell => [from, to])),
    rest: left.flatMap((a, index) => left.slice(index + 1).map((b) => smaller(a, b))),
  };
}

export const sumOfCells = ({ n, flows }: Matrix, cells: readonly Cell[]): number =>
  cells.reduce((sum, [from, to]) => sum + flows[from * n + to], 0);

/** An order that begins so. Of the last two items the better comes first, and more than two stay as given. */
export function orderFrom(matrix: Matrix, placed: readonly Item[]): Order {
  const left = itemsLeft(matrix.n, placed);
  const last = left.length === 2 ? boundCells(matrix, placed).rest[0].toReversed() : left;
  return Int32Array.from([...placed, ...last]);
}

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

/** Proves the best order, with `first` as the one to beat. It goes depth first, and the lowest bound first. */
export function smallTree(matrix: Matrix, first: Order): SmallTree {
  const { n } = matrix;
  if (n > MOST_IN_TREE) throw new RangeError(`A tree by hand takes up to ${MOST_IN_TREE} items, not ${n}.`);
  const nodes: Beginning[] = [];
  const steps: SmallTree['steps'][number][] = [];
  let best = { order: first, score: scoreOf(matrix, first) };
  let open: number[] = [];

  function end(node: number, fate: 'split' | 'order' | 'bound'): void {
    nodes[node] = { ...nodes[node], ended: { at: steps.length, fate } };
  }

  /** One step: opens these beginnings, takes a better order if one of them is, and closes what cannot beat it. */
  function branch(parent: number, beginnings: Item[][]): void {
    const added = beginnings
      .map((placed) => {
        const bound = sumOfCells(matrix, Object.values(boundCells(matrix, placed)).flat());
        return { parent, placed, bound, orders: factorial(n - placed.length), opened: steps.length };
      })
      .sort((a, b) => a.bound - b.bound);
    open.unshift(...added.map((node) => nodes.push(node) - 1));
    // With two items left the bound is reached, by putting those the better way round.
    const { placed, bound } = added[0];
    if (n - placed.length <= 2 && bound < best.score) {
      best = { order: orderFrom(matrix, placed), score: bound };
      end(open[0], 'order');
    }
    for (const node of open) if (!nodes[node].ended && nodes[node].bound >= best.score) end(node, 'bound');
    open = open.filter((node) => !nodes[node].ended);
    steps.push({ node: Math.max(0, parent), ...best });
  }

  branch(-1, [[]]);
  for (let node = open.shift(); node !== undefined; node = open.shift()) {
    const { placed } = nodes[node];
    end(node, 'split');
    branch(
      node,
      itemsLeft(n, placed).map((item) => [...placed, item]),
    );
  }
  return { nodes, steps };
}

/** A step past the last is the last. */
export function treeAt({ nodes, steps }: SmallTree, step: number): TreeAt<Beginning> {
  const reached = Math.min(step, steps.length - 1);
  return { nodes, step: reached, best: steps[reached].score };
}
