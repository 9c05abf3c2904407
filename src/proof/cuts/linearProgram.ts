import type { Model } from 'highs';
import type { Meter } from '../meter';
import type { Column, Row } from './safeBound';
import type { Solver } from './solver';

// HiGHS cannot be instrumented, so its work is charged by a tariff: so many mems per row and column.
const MEMS_PER_PIVOT = 8;
const MEMS_PER_SOLVE = 400;
/** A long solve pauses this often, so that the proof can report and be stopped. */
const PIVOTS_PER_SOLVE = 2000;
/** A row that was needed once is often needed again soon, so it may stay slack for a few solves. */
const SLACK_SOLVES = 3;
/** The solver's tolerances are absolute, and suit costs up to about this. */
const LARGEST_COST = 2 ** 23;
const STEEPEST_EDGE = 2;

export interface Solution {
  readonly status: 'solved' | 'paused' | 'failed';
  readonly value: number;
  readonly values: ArrayLike<number>;
  /** The dual value of each row. */
  readonly multipliers: ArrayLike<number>;
}

/** A minimisation in HiGHS that grows and shrinks. Each solve is a dual simplex run from the last basis. */
export class LinearProgram {
  columns: Column[] = [];
  rows: Row[] = [];
  /** For each row, how many solves on end have not needed it. */
  private idle: number[] = [];
  private readonly solver: Solver;
  private readonly model: Model;
  /** A power of two, so that dividing costs by it loses nothing. */
  private scale = 1;

  constructor(solver: Solver, highestCost: number) {
    while (highestCost / this.scale > LARGEST_COST) this.scale *= 2;
    this.solver = solver;
    this.model = solver.createModel();
    this.model.options.set({
      output_flag: false,
      presolve: 'off',
      solver: 'simplex',
      simplex_scale_strategy: 0,
      simplex_dual_edge_weight_strategy: STEEPEST_EDGE,
    });
  }

  get size(): number {
    return this.columns.length + this.rows.length;
  }

  add(columns: readonly Column[], rows: readonly Row[]): void {
    const from = this.columns.length;
    this.columns = this.columns.concat(columns);
    this.rows = this.rows.concat(rows);
    this.idle = this.idle.concat(rows.map(() => 0));
    if (columns.length > 0) {
      this.model.addVars(
        columns.map(({ lower }) => lower),
        columns.map(({ upper }) => upper),
      );
      const costs = columns.map(({ cost }) => cost / this.scale);
      this.model.changeColsCost({ kind: 'range', from, to: this.columns.length - 1 }, costs);
    }
    const starts = new Int32Array(rows.length + 1);
    rows.forEach((row, i) => (starts[i + 1] = starts[i] + row.columns.length));
    this.model.addRows({
      lower: Float64Array.from(rows, ({ least }) => least),
      upper: new Float64Array(rows.length).fill(this.solver.infinity),
      matrix: {
        format: 'csr',
        numRows: rows.length,
        numCols: this.columns.length,
        starts,
        indices: Int32Array.from(rows.flatMap((row) => row.columns)),
        values: Float64Array.from(rows.flatMap((row) => row.signs)),
      },
    });
  }

  /** Gives every column its range. */
  setRanges(ranges: readonly Omit<Column, 'cost'>[]): void {
    const changed: number[] = [];
    ranges.forEach(({ lower, upper }, j) => {
      const column = this.columns[j];
      if (column.lower === lower && column.upper === upper) return;
      this.columns[j] = { cost: column.cost, lower, upper };
      changed.push(j);
    });
    if (changed.length === 0) return;
    this.model.changeColsBounds(
      { kind: 'set', indices: changed },
      changed.map((j) => ranges[j].lower),
      changed.map((j) => ranges[j].upper),
    );
  }

  dropSlackRows(): void {
    const kept = this.idle.map((solves) => solves < SLACK_SOLVES);
    if (kept.every(Boolean)) return;
    this.model.deleteRows({ kind: 'mask', mask: kept.map((keep) => !keep) });
    this.rows = this.rows.filter((_, i) => kept[i]);
    this.idle = this.idle.filter((_, i) => kept[i]);
  }

  solve(meter: Meter): Solution {
    const { model, scale, size } = this;
    if (size === 0) return { status: 'solved', value: 0, values: [], multipliers: [] };
    const { modelStatus, basisStatus } = this.solver.constants;
    meter.mems += MEMS_PER_SOLVE * size;
    const affordable = Math.ceil(meter.memsLeft / (MEMS_PER_PIVOT * size));
    model.zeroAllClocks();
    model.options.set({
      simplex_iteration_limit: Math.min(PIVOTS_PER_SOLVE, affordable),
      time_limit: Math.min(meter.secondsLeft, 1e9),
    });
    model.raw.run();
    const pivots = model.raw.getInfoValue('simplex_iteration_count').value ?? 0;
    meter.mems += MEMS_PER_PIVOT * size * Math.max(0, Number(pivots));

    const outcome = model.getModelStatus();
    const paused = outcome === modelStatus.iterationLimit || outcome === modelStatus.timeLimit;
    const status = outcome === modelStatus.optimal ? 'solved' : paused ? 'paused' : 'failed';
    if (status === 'solved') {
      const { rowStatus } = model.getBasis();
      this.idle = this.idle.map((solves, i) => (rowStatus[i] === basisStatus.basic ? solves + 1 : 0));
    }
    const solution = model.raw.getSolution().value;
    if (!solution) return { status: paused ? 'paused' : 'failed', value: 0, values: [], multipliers: [] };
    const multipliers = solution.rowDual.map((dual) => dual * scale);
    return { status, value: model.getObjectiveValue() * scale, values: solution.colValue, multipliers };
  }

  dispose(): void {
    this.model.dispose();
  }
}
