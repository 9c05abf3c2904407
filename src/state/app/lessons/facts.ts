import { shallow } from 'zustand/shallow';
import { choicesFrom } from '../../../core/choices';
import type { Item } from '../../../core/matrix';
import type { DescentMethod } from '../../../core/scan';
import type { Table } from '../../../core/table';
import { amount } from '../../../core/words';
import type { Standing } from '../../../search/standings';
import type { Relaxed, Round } from '../../../workers/lab/proof';
import { fenceBoundOf } from '../../features/lab/fence';
import { mergeOf, type Merge } from '../../features/lab/merging';
import { proofOf, shownRound } from '../../features/lab/proof';
import { resultsOf, type Result, type Results } from '../../features/lab/results';
import { repetitionsOf, tallyOf, type Tally } from '../../playback/repetitions';
import { runOf, type Run } from '../../playback/runs';
import type { State } from '../../store/store';
import { describeStep, type MoveDescription } from '../../playback/narration';
import { boundOf } from '../../store/tables';
import { pageOf } from '../../link/outline';
import { comparisonOf } from '../../features/compare/comparison';
import { lessons } from './catalogue';

class NotYet extends Error {}

/** What a lesson's text is computed from. Asking for something that is not yet known holds the text back. */
export class Facts {
  constructor(readonly state: State) {}

  need<Value>(value: Value | undefined | false): Value {
    if (value === undefined || value === false) throw new NotYet();
    return value;
  }

  get table(): Table {
    return this.need(this.state.table);
  }

  get bound(): number {
    return boundOf(this.table);
  }

  amount(value: number): string {
    return amount(this.table, value);
  }

  flow(a: Item, b: Item): number {
    return this.table.matrix.flows[a * this.table.matrix.n + b];
  }

  /** The ordered pair of different items for which `measure` is greatest. */
  topPair(measure: (a: Item, b: Item) => number): [Item, Item] {
    const { n } = this.table.matrix;
    let top: [Item, Item] = [0, Math.min(1, n - 1)];
    for (let a = 0; a < n; a++)
      for (let b = 0; b < n; b++) if (a !== b && measure(a, b) > measure(...top)) top = [a, b];
    return top;
  }

  run(method: DescentMethod): Run {
    const run = runOf(this.state, method);
    return this.need(run?.status === 'done' && run);
  }

  get startScore(): number {
    return this.run('greedy').trace.scoreAt(0);
  }

  end(method: DescentMethod): { score: number; steps: number; order: Int32Array } {
    const { trace } = this.run(method);
    return { score: trace.scoreAt(trace.length), steps: trace.length, order: trace.orderAt(trace.length) };
  }

  firstMove(method: DescentMethod): MoveDescription {
    const { trace } = this.run(method);
    return describeStep(this.table, this.need(trace.length > 0 && trace), 1);
  }

  get improvingAtStart(): number {
    return choicesFrom(this.table.matrix, this.run('greedy').trace.start).improving;
  }

  get verdict(): string {
    return comparisonOf(this.run('cautious'), this.run('greedy'));
  }

  tally(method: DescentMethod): Tally {
    const repetitions = repetitionsOf(this.state);
    return tallyOf(this.need(repetitions?.status !== 'computing' && repetitions), method);
  }

  /** The proof's round that is on show. It may be the last of a proof that was stopped. */
  get round(): Round {
    return this.need(proofOf(this.state)?.status !== 'computing' && shownRound(this.state));
  }

  get relaxed(): Relaxed {
    return this.need(fenceBoundOf(this.state));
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

export interface PageText {
  readonly text: string;
  readonly pairs?: (readonly [Item, Item])[];
}

function computeText(state: State): PageText | undefined {
  const page = pageOf({ ...state, lessons });
  const facts = new Facts(state);
  try {
    return page && { text: page.text(facts), pairs: page.pairs?.(facts) };
  } catch (error) {
    if (error instanceof NotYet) return undefined;
    throw error;
  }
}

let last: { inputs: unknown[]; text?: PageText } | undefined;

/** What the lesson's page says; undefined while its numbers are being computed, or outside a lesson. */
export function pageTextOf(state: State): PageText | undefined {
  // A page's text never depends on the cursor, so frames of animation do not compute it again.
  const inputs = [state.params, state.table, state.slices];
  if (!last || !shallow(last.inputs, inputs)) last = { inputs, text: computeText(state) };
  return last.text;
}
