import type { Item, Matrix } from '../../core/matrix';
import { positionsOf, type Order } from '../../core/order';
import type { Meter } from '../meter';
import { NOISE, type Arc, type Cut, type Fractional } from './cut';
import { LinearProgram } from './linearProgram';
import { Precedence } from '../../core/precedence';
import { safeBound, type Row } from './safeBound';
import type { Solver } from './solver';

export interface Relaxed {
  /** A paused solve goes on at the next call. Its bound is true, but `x` means nothing yet. */
  readonly status: 'solved' | 'paused' | 'failed';
  /** The least score of a fractional order, as far as floating point can tell. */
  readonly value: number;
  /** Exact: no order that obeys the decisions scores less. */
  readonly bound: number;
  /** Exact: arcs that run forward in each such order that scores less than `score`. */
  forcedBelow(score: number): Arc[];
}

/**
 * The ordering problem on net flows with fractions allowed, held in check by the cuts added so far.
 * A pair's variable is how much its net flow runs backward. It is 0, and left out of the program, until a cut
 * names the pair.
 */
export class Relaxation {
  readonly x: Fractional;
  private readonly net: Matrix;
  private readonly program: LinearProgram;
  /** The direction of each variable's net flow. */
  private readonly arcs: Arc[] = [];
  private readonly columnOf = new Map<number, number>();
  private readonly highestCost: number;
  private decided: Precedence;

  /** Pairs without net flow start as they stand in `guide`. No flow counts for more than `costCap`. */
  constructor(solver: Solver, net: Matrix, guide: Order, costCap = Infinity) {
    const { n, flows } = net;
    const positions = positionsOf(guide);
    this.net = net;
    this.decided = new Precedence(n);
    this.x = new Float32Array(n * n);
    let heaviest = 0;
    for (let a = 0; a < n; a++)
      for (let b = 0; b < n; b++) {
        const lead = flows[a * n + b] - flows[b * n + a] || positions[b] - positions[a];
        if (lead > 0) this.x[a * n + b] = 1;
        heaviest = Math.max(heaviest, flows[a * n + b]);
      }
    this.highestCost = Math.min(heaviest, costCap);
    this.program = new LinearProgram(solver, this.highestCost);
  }

  get cutCount(): number {
    return this.program.rows.length;
  }

  /** Cuts and variables together. */
  get size(): number {
    return this.program.size;
  }

  add(cuts: readonly Cut[]): void {
    const known = this.arcs.length;
    const rows = cuts.map((cut) => this.rowOf(cut));
    const { n, flows } = this.net;
    const columns = this.arcs.slice(known).map(([a, b]) => ({
      cost: Math.min(flows[a * n + b], this.highestCost),
      ...this.rangeOf(a, b),
    }));
    this.program.add(columns, rows);
  }

  dropSlackCuts(): void {
    this.program.dropSlackRows();
  }

  /** Replaces the decisions that the fractional order must obey. */
  obey(decided: Precedence): void {
    this.decided = decided;
    this.program.setRanges(this.arcs.map(([a, b]) => this.rangeOf(a, b)));
  }

  solve(meter: Meter): Relaxed {
    const { arcs, program, x } = this;
    const { n } = this.net;
    const { status, value, values, multipliers } = program.solve(meter);
    if (status === 'solved')
      arcs.forEach(([a, b], column) => {
        x[b * n + a] = Math.min(1, Math.max(0, values[column]));
        x[a * n + b] = 1 - x[b * n + a];
      });
    const { bound, forcedBelow } = safeBound(program.columns, program.rows, multipliers);
    const forcedArcs = (score: number): Arc[] =>
      forcedBelow(score).map(({ column, value }) => [arcs[column][value], arcs[column][1 - value]]);
    return { status, value, bound, forcedBelow: forcedArcs };
  }

  /** The pairs whose order the last solution leaves in doubt. */
  doubtfulPairs(): Arc[] {
    const { n } = this.net;
    return this.arcs.filter(([a, b]) => Math.min(this.x[a * n + b], this.x[b * n + a]) > NOISE);
  }

  dispose(): void {
    this.program.dispose();
  }

  private rangeOf(a: Item, b: Item): { lower: number; upper: number } {
    return { lower: this.decided.requires(b, a) ? 1 : 0, upper: this.decided.requires(a, b) ? 0 : 1 };
  }

  /** An arc runs forward by 1 − z if it goes with its pair's net flow, and by z if against. */
  private rowOf({ arcs, most }: Cut): Row {
    const columns = arcs.map(([a, b]) => this.column(a, b));
    const signs = arcs.map(([a], i) => (this.arcs[columns[i]][0] === a ? 1 : -1));
    return { columns, signs, least: signs.filter((sign) => sign > 0).length - most };
  }

  private column(a: Item, b: Item): number {
    const { n } = this.net;
    const pair = Math.min(a, b) * n + Math.max(a, b);
    const known = this.columnOf.get(pair);
    if (known !== undefined) return known;
    this.columnOf.set(pair, this.arcs.length);
    return this.arcs.push(this.x[a * n + b] === 1 ? [a, b] : [b, a]) - 1;
  }
}
