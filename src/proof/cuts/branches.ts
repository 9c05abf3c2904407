import type { Matrix } from '../../core/matrix';
import type { Arc, Fractional } from './cut';
import type { Precedence } from '../../core/precedence';
import { MOST_NODES, type BranchEnd, type BranchNode } from '../progress';

const BYTES_FOR_BRANCHES = 2e8;

/** The orders that obey some decisions. Any of them that beats the best so far scores at least `bound`. */
export interface Branch extends Pick<BranchNode, 'id' | 'parent' | 'pair'> {
  readonly decided: Precedence;
  bound: number;
}

/** The open branches of a proof. Between them they hold every order that could still beat the best. */
export class Branches {
  done = 0;
  private readonly n: number;
  /** The branch in hand is the first. */
  private open: Branch[];
  /** The least bound of the branches that could be neither closed nor split. */
  private abandoned = Infinity;
  private made = 1;
  /** Each node of the tree as it was last noted, and those of them that no one has asked for yet. */
  private readonly nodes: BranchNode[] = [];
  private readonly changed = new Map<number, BranchNode>();
  private scoreTaken?: number;

  constructor(n: number, decided: Precedence) {
    this.n = n;
    this.open = [{ id: 0, parent: -1, decided, bound: 0 }];
  }

  get inHand(): Branch | undefined {
    return this.open[0];
  }

  get bound(): number {
    return this.open.reduce((least, { bound }) => Math.min(least, bound), this.abandoned);
  }

  get fillMemory(): boolean {
    return (this.open.length * this.n ** 2) / 8 > BYTES_FOR_BRANCHES;
  }

  countBelow(score: number): number {
    return this.open.filter(({ bound }) => bound < score).length;
  }

  /** Takes a bound that holds for every order. */
  raise(bound: number): void {
    for (const branch of this.open) branch.bound = Math.max(branch.bound, bound);
  }

  /** For when another argument has shown that no branch holds a better order. */
  closeAll(): void {
    for (const branch of this.open) this.note(branch, 'subsets');
    this.open = [];
    this.abandoned = Infinity;
  }

  /** Splits the branch in hand, whose program has this value, on a pair. A child is next, since it is cheap to solve from its parent's basis. */
  split([a, b]: Arc, value: number): void {
    const parent = this.open[0];
    const child = (pair: Arc): Branch => {
      const decided = parent.decided.copy();
      decided.decide(...pair);
      return { id: this.made++, parent: parent.id, pair, decided, bound: parent.bound };
    };
    this.note(parent, 'split', Math.min(1, Math.max(0, parent.bound - value)));
    this.open.splice(0, 1, child([a, b]), child([b, a]));
    this.done++;
  }

  /** Closes the branch in hand, and all that cannot beat `score`. The lowest is next: it holds the bound down. */
  close(score: number): void {
    for (const branch of this.open) if (branch.bound >= score) this.note(branch, 'bound');
    this.note(this.open[0], 'cycle');
    this.open = this.open.slice(1).filter(({ bound }) => bound < score);
    this.open.sort((first, second) => first.bound - second.bound);
    this.done++;
  }

  /** Gives up the branch in hand. The whole proof's bound can never pass its bound. */
  abandon(score: number): void {
    this.abandoned = Math.min(this.abandoned, this.open[0].bound);
    this.note(this.open[0], 'abandoned');
    this.close(score);
  }

  /** The nodes that are new or have changed since the last call. Nothing if none has, nor has the best score. */
  takeChanges(score: number): BranchNode[] | undefined {
    for (const branch of this.open) this.note(branch, branch.bound >= score ? 'bound' : undefined);
    if (this.changed.size === 0 && score === this.scoreTaken) return undefined;
    const changes = [...this.changed.values()].sort((first, second) => first.id - second.id);
    this.changed.clear();
    this.scoreTaken = score;
    return changes;
  }

  /** The first end that is noted for a branch stands. */
  private note({ id, parent, pair, bound }: Branch, end?: BranchEnd, roundedUp?: number): void {
    const known: BranchNode | undefined = this.nodes[id];
    if (id >= MOST_NODES || known?.end || (!end && known?.bound === bound)) return;
    this.changed.set(id, (this.nodes[id] = { id, parent, pair, bound, roundedUp, ...(end && { end }) }));
  }
}

/** The pair that is most in doubt and heaviest, so that deciding it either way lifts the bound. */
export function pairToSplit(
  { n, flows }: Matrix,
  x: Fractional,
  doubtful: readonly Arc[],
  decided: Precedence,
): Arc | undefined {
  const stake = ([a, b]: Arc): number => x[a * n + b] * x[b * n + a] * (1 + flows[a * n + b]);
  return doubtful
    .filter(([a, b]) => !decided.requires(a, b) && !decided.requires(b, a))
    .reduce<Arc | undefined>((top, pair) => (top && stake(top) >= stake(pair) ? top : pair), undefined);
}
