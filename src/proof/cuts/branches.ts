import type { Matrix } from '../../core/matrix';
import type { Arc, Fractional } from './cut';
import { Precedence } from '../precedence';

const BYTES_FOR_BRANCHES = 2e8;

/** The orders that obey some decisions. Any of them that beats the best so far scores at least `bound`. */
export interface Branch {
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

  constructor(n: number) {
    this.n = n;
    this.open = [{ decided: new Precedence(n), bound: 0 }];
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
    this.open = [];
    this.abandoned = Infinity;
  }

  /** Splits the branch in hand on a pair. A child is next, since it is cheap to solve from its parent's basis. */
  split([a, b]: Arc): void {
    const { decided, bound } = this.open[0];
    const [forward, backward] = [decided.copy(), decided.copy()];
    forward.decide(a, b);
    backward.decide(b, a);
    this.open.splice(0, 1, { decided: forward, bound }, { decided: backward, bound });
    this.done++;
  }

  /** Closes the branch in hand, and all that cannot beat `score`. The lowest is next: it holds the bound down. */
  close(score: number): void {
    this.open = this.open.slice(1).filter(({ bound }) => bound < score);
    this.open.sort((first, second) => first.bound - second.bound);
    this.done++;
  }

  /** Gives up the branch in hand. The whole proof's bound can never pass its bound. */
  abandon(score: number): void {
    this.abandoned = Math.min(this.abandoned, this.open[0].bound);
    this.close(score);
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
