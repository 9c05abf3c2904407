import { buildMatrix, type Matrix } from '../../core/matrix';
import { positionsOf, scoreOf, type Order } from '../../core/order';
import { Precedence } from '../../core/precedence';
import { Branches, pairToSplit, type Branch } from './branches';
import type { Meter } from '../meter';
import type { CutFinder, Fractional } from './cut';
import { cycleFinder, isSparse } from './cycles';
import { Incumbent } from './incumbent';
import { packTriangles } from './packing';
import type { Argument } from '../progress';
import { Relaxation } from './relaxation';
import type { Solver } from './solver';
import { triangleFinder } from './triangles';

/** Beyond this many items a proof is unlikely, so more work goes to the order and to a quick bound. */
const LARGE = 100;
/** Beyond this many cuts and variables HiGHS takes too long between looks at the clock. */
const LARGEST_PROGRAM = 60_000;
/** The longest spell of local search between two reports, in mems. */
const LONGEST_SEARCH = 1e8;
/** Cutting has stalled when a round closes less than this share of the gap, and leaves few cuts to add. */
const STALL = { atRoot: 0.001, inBranch: 0.3, cuts: 100 };

/** The proof for one strongly connected component, given as net flows. Its figures are true at every yield. */
export class BranchAndCut {
  readonly net: Matrix;
  /** What every order must obey. */
  readonly precedence?: Precedence;
  readonly best: Incumbent;
  readonly branches: Branches;
  readonly sparse: boolean;
  cutsAdded = 0;
  cutsActive = 0;
  /** The relaxation's value before any branching. */
  rootValue = 0;
  fractional?: Fractional;
  outgrown = false;
  /** The furthest that the proof has had to go. */
  argument: Argument = 'cycles';
  private readonly meter: Meter;

  constructor(net: Matrix, meter: Meter, precedence?: Precedence) {
    this.net = net;
    this.precedence = precedence;
    this.meter = meter;
    this.sparse = isSparse(net);
    this.best = new Incumbent(net, meter, precedence);
    this.branches = new Branches(net.n, precedence?.copy() ?? new Precedence(net.n));
  }

  get bound(): number {
    return Math.min(this.best.score, this.branches.bound);
  }

  /** Ends the proof with an order that the program over subsets has found best. Of equals, the known one stays. */
  settle(order: Order): void {
    const score = scoreOf(this.net, order);
    if (score < this.best.score) Object.assign(this.best, { order, score });
    this.branches.closeAll();
    const positions = positionsOf(this.best.order);
    this.fractional = Float32Array.from(
      buildMatrix(order.length, (a, b) => Number(positions[a] < positions[b])).flows,
    );
    this.argument = 'subsets';
  }

  /** Yields after each round. The caller stops asking once the budget is spent. */
  async *rounds(
    solver: () => Promise<Solver>,
    searchMems = LONGEST_SEARCH,
    cutsPerArc?: number,
  ): AsyncGenerator<void, void> {
    const { best, branches, meter, net } = this;
    // The component has a cycle, so something runs backward.
    branches.raise(1);
    if (this.bound === best.score) return;
    best.search(Math.min(50 * net.n ** 3, searchMems));
    yield;
    if (net.n > LARGE && !this.sparse)
      for (const packed of packTriangles(net, best.order, meter)) {
        branches.raise(packed);
        yield;
      }
    if (this.bound === best.score) return;

    // A flow above a whole order's score is never worth reversing, and at full size would drown the rest.
    const relaxation = new Relaxation(await solver(), net, best.order, 2 * best.score);
    const finder = this.sparse ? cycleFinder(net, meter, cutsPerArc) : triangleFinder(net, meter);
    this.fractional = relaxation.x;
    this.argument = 'cuts';
    try {
      while (branches.inHand && !this.outgrown)
        yield* this.explore(branches.inHand, relaxation, finder, searchMems);
    } finally {
      relaxation.dispose();
    }
    while (this.outgrown && !meter.unlimited && this.bound < best.score) {
      best.search(LONGEST_SEARCH);
      yield;
    }
  }

  /** Solves and cuts in turn, with a yield for each solve, until the branch is closed or split. */
  private *explore(
    branch: Branch,
    relaxation: Relaxation,
    finder: CutFinder,
    searchMems: number,
  ): Generator<void, void> {
    const { best, branches, meter, net } = this;
    const atRoot = branches.done === 0;
    for (let lastValue = -Infinity; ;) {
      const memsBefore = meter.mems;
      relaxation.obey(branch.decided);
      const { status, value, bound, forcedBelow } = relaxation.solve(meter);
      branch.bound = Math.max(branch.bound, bound);
      this.cutsActive = relaxation.cutCount;
      if (status === 'solved' && atRoot) this.rootValue = value;

      if (branch.bound < best.score) {
        if (status === 'solved') best.offer(finder.round(relaxation.x), meter.mems + searchMems);
        best.search(Math.min((net.n > LARGE ? 1 : 0.1) * (meter.mems - memsBefore), searchMems));
      }
      // If the arcs that a better order must have form a cycle, there is no better order here.
      const hopeful =
        branch.bound < best.score && forcedBelow(best.score).every(([a, b]) => branch.decided.decide(a, b));
      if (!hopeful) return yield branches.close(best.score);
      if (status === 'failed') return yield branches.abandon(best.score);
      yield;
      if (status === 'paused') continue;

      const cuts = finder.violated(relaxation.x, best.order);
      if (meter.spent) return yield;
      this.outgrown = relaxation.size > LARGEST_PROGRAM || branches.fillMemory;
      if (this.outgrown) return;
      const slow = value - lastValue < (atRoot ? STALL.atRoot : STALL.inBranch) * (best.score - value);
      if (cuts.length === 0 || (slow && cuts.length < STALL.cuts)) {
        const pair = pairToSplit(net, relaxation.x, relaxation.doubtfulPairs(), branch.decided);
        if (pair) {
          this.argument = 'branching';
          return branches.split(pair, value);
        }
        // The solution is an order, yet the exact bound falls short of it: the numbers are too fine.
        if (cuts.length === 0) return yield branches.abandon(best.score);
      }

      // Dropping cuts while the value stands still could go round in circles.
      if (value > lastValue) relaxation.dropSlackCuts();
      lastValue = Math.max(lastValue, value);
      relaxation.add(cuts);
      this.cutsAdded += cuts.length;
    }
  }
}
