import { choicesFrom, type Choices } from '../../../core/choices';
import type { Landscape } from '../../../core/landscape';
import type { Item } from '../../../core/matrix';
import type { StepMethodId } from '../../../core/methods';
import { scoreOf, type Order } from '../../../core/order';
import type { SmallTree } from '../../../core/smallTree';
import type { Table } from '../../../core/table';
import type { Trace } from '../../../core/trace';
import { amount } from '../../../core/words';
import type { Standing } from '../../../search/standings';
import type { FenceBounds, Round } from '../../../workers/lab/proof';
import { landscapesOf } from '../../features/compare/landscapes';
import { fenceJob } from '../../features/lab/fence';
import { mergeOf, type Merge } from '../../features/lab/merging';
import { proofOf } from '../../features/lab/proof';
import { resultsOf, type Result, type Results } from '../../features/lab/results';
import { describeStep, type MoveDescription } from '../../playback/narration';
import { repetitionsOf, tallyOf, type Repetitions, type Tally } from '../../playback/repetitions';
import { runOf } from '../../playback/runs';
import type { State } from '../../store/store';
import { boundOf, startOrderOf } from '../../store/tables';
import { headStartsJob, type Descent } from './headStarts';
import { shownTree } from './tree';

class NotYet extends Error {}

export type Flow = readonly [from: Item, to: Item];

/** What a lesson's text is computed from. Asking for something that is not yet known leaves that blank open. */
export class Facts {
  constructor(readonly state: State) {}

  /** Undefined while something that it needs is being computed. */
  tell<Value>(fact: (facts: Facts) => Value): Value | undefined {
    try {
      return fact(this);
    } catch (error) {
      if (error instanceof NotYet) return undefined;
      throw error;
    }
  }

  need<Value>(value: Value | undefined | false): Value {
    if (value === undefined || value === false) throw new NotYet();
    return value;
  }

  get table(): Table {
    return this.need(this.state.table);
  }

  get n(): number {
    return this.table.matrix.n;
  }

  get bound(): number {
    return boundOf(this.table);
  }

  amount(value: number): string {
    return amount(this.table, value);
  }

  label(item: Item): string {
    return this.table.labels[item];
  }

  flow(from: Item, to: Item): number {
    return this.table.matrix.flows[from * this.n + to];
  }

  /** The flow between different items for which `measure` is greatest. */
  topFlow(measure: (from: Item, to: Item) => number): Flow {
    let top: Flow = [0, Math.min(1, this.n - 1)];
    for (let a = 0; a < this.n; a++)
      for (let b = 0; b < this.n; b++) if (a !== b && measure(a, b) > measure(...top)) top = [a, b];
    return top;
  }

  /** The cells below the diagonal, row by row. */
  backwardIn(order: Order): Flow[] {
    return Array.from(order).flatMap((from, p) => Array.from(order.subarray(0, p), (to): Flow => [from, to]));
  }

  get start(): Order {
    return startOrderOf(this.table, this.state.params);
  }

  get startScore(): number {
    return scoreOf(this.table.matrix, this.start);
  }

  get choices(): Choices {
    return choicesFrom(this.table.matrix, this.start);
  }

  trace(method: StepMethodId): Trace {
    const run = runOf(this.state, method);
    return this.need(run?.status === 'done' && run).trace;
  }

  end(method: StepMethodId): { score: number; steps: number; order: Order } {
    const trace = this.trace(method);
    return { score: trace.scoreAt(trace.length), steps: trace.length, order: trace.orderAt(trace.length) };
  }

  firstMove(method: StepMethodId): MoveDescription {
    const trace = this.trace(method);
    return describeStep(this.table, this.need(trace.length > 0 && trace), 1);
  }

  get repetitions(): Repetitions {
    const repetitions = repetitionsOf(this.state);
    return this.need(repetitions?.status !== 'computing' && repetitions);
  }

  tally(method: StepMethodId): Tally {
    return tallyOf(this.repetitions, method);
  }

  /** The method that wins more of the starts, unless a fair coin could well have given it that lead. */
  clearWinner<Method extends StepMethodId>(first: Method, second: Method): Method | undefined {
    const [a, b] = [this.tally(first).wins, this.tally(second).wins];
    return Math.abs(a - b) <= 2 * Math.sqrt(a + b) ? undefined : a > b ? first : second;
  }

  landscape(method: StepMethodId): Landscape {
    return this.need(landscapesOf(this.state)?.find((one) => one.method === method));
  }

  /** A round of the proof. It is the last one, if the proof has ended or was stopped before it. */
  round(wanted = this.state.params.round): Round {
    const proof = this.need(proofOf(this.state));
    const round = this.need(proof.rounds.findLast(({ round }) => round <= wanted));
    return this.need((round.round === wanted || proof.status !== 'computing') && round);
  }

  get headStarts(): readonly Descent[] {
    const all = headStartsJob.of(this.state);
    return this.need(all?.status === 'done' && all).descents;
  }

  get tree(): SmallTree {
    return this.need(shownTree(this.state)).tree;
  }

  get fence(): FenceBounds {
    return this.need(fenceJob.of(this.state)?.bounds);
  }

  get race(): Results {
    const results = resultsOf(this.state);
    return this.need(
      results?.race.status !== 'computing' && proofOf(this.state)?.status !== 'computing' && results,
    );
  }

  /** The methods that have a result, the winner first. */
  get finishers(): (Result & Standing)[] {
    const finishers = this.race.rows.flatMap((row) => (row.standing ? { ...row, ...row.standing } : []));
    return this.need(finishers.length > 0 && finishers);
  }

  get merge(): Merge {
    return this.need(mergeOf(this.state));
  }
}
