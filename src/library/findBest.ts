// The one way to the best order: which search and which proof, in what sequence, and with how much work.
import { boundUnder, precedenceOf } from '../core/conditions';
import type { Matrix } from '../core/matrix';
import { identityOrder } from '../core/order';
import type { Table } from '../core/table';
import { strongComponents } from '../proof/components';
import { isSparse } from '../proof/cuts/cycles';
import { Meter } from '../proof/meter';
import type { ProofOptions } from '../proof/prove';
import { search, type Budget } from '../search/search';
import { PROOF_MEMS, QUICK, SEARCH_MEMS, SPARSE } from './budgets';
import { judged, proofRounds, type ProofRound } from './rounds';
import type { Digits } from './verdict';

export interface BestOptions
  extends Budget, Pick<ProofOptions, 'solver' | 'conditions' | 'stopped' | 'start'> {
  readonly seed?: number;
  /** For a figure that no one has asked for: a good order at once, and the solver only where it will soon be done. */
  readonly quick?: boolean;
}

/** The best order so far. Each record is a true place to stop. */
export interface Best extends Pick<
  ProofRound,
  'order' | 'score' | 'lowerBound' | 'optimal' | 'doubt' | 'round' | 'arguments' | 'mems' | 'ending'
> {
  /** Whether a search reports this, and not a round of a proof. */
  readonly searching?: boolean;
}

/** Above this size a dense component is seldom proved, so a good order to start from is worth a share of the budget. */
const LARGE = 100;

function kindOf(matrix: Matrix): 'small' | 'sparse' | 'dense' {
  if (matrix.n > LARGE && isSparse(matrix)) return 'sparse';
  const components = strongComponents(matrix, identityOrder(matrix.n));
  return components.some(({ length }) => length > LARGE) ? 'dense' : 'small';
}

/**
 * A small table goes straight to the proof, and a large dense one to a search first. Cuts close most large
 * sparse graphs sooner than a search would end, so those get a short proof before it. With no budget it all
 * ends by itself, and with `mems: Infinity` the proof goes on to its end.
 */
export async function* findBest(
  table: Digits & Pick<Table, 'matrix'>,
  { seconds, mems, seed = 0, quick, start, ...options }: BestOptions,
): AsyncGenerator<Best, void> {
  const { matrix } = table;
  const { conditions, stopped } = options;
  const meter = new Meter({ seconds, mems });
  const quarter = (most: number): Budget => ({
    seconds: (seconds ?? Infinity) / 4,
    mems: Math.min(most, (mems ?? Infinity) / 4),
  });
  let best: Best | undefined;

  async function* proof(budget: Partial<ProofOptions>): AsyncGenerator<Best, void> {
    const spent = meter.mems;
    const subsetsUpTo = quick ? QUICK.subsetsUpTo : 0;
    for await (const round of proofRounds(table, {
      ...options,
      subsetsUpTo,
      ...budget,
      start: best?.order ?? start,
    })) {
      meter.mems = spent + round.mems;
      // An earlier proof may have got further.
      const bound = best && best.lowerBound > round.lowerBound ? best : round;
      best = judged(table, {
        ...round,
        lowerBound: bound.lowerBound,
        arguments: bound.arguments,
        mems: meter.mems,
      });
      yield best;
      if (best.ending || (await stopped?.())) return;
    }
  }

  async function* searchFirst(): AsyncGenerator<Best, void> {
    const spent = meter.mems;
    const budget = quarter(quick ? QUICK.searchMems(matrix.n) : SEARCH_MEMS);
    const reports = search(matrix, { method: 'best', seed, conditions, ...budget });
    const known = best ?? { lowerBound: boundUnder(matrix, conditions), round: 0, arguments: [] };
    for (let over = false; !over;) {
      const { done, value } = reports.next();
      over = done || ((await stopped?.()) ?? false);
      meter.mems = spent + value.mems;
      // Until its first descent has ended, a search has little better than a random order.
      if ((value.steps === 0 && !over) || (best && value.score >= best.score)) continue;
      const { order, score } = value;
      best = judged(table, { ...known, order, score, mems: meter.mems, ending: undefined, searching: true });
      yield best;
    }
  }

  const kind = kindOf(precedenceOf(matrix.n, conditions)?.imposedOn(matrix, 1) ?? matrix);
  if (kind === 'sparse')
    for await (const round of proof({ ...SPARSE, ...quarter(SPARSE.mems) })) {
      const unfinished = round.ending === 'budget' || round.ending === 'size';
      yield unfinished ? { ...round, ending: undefined } : round;
      if (unfinished) break;
      if (round.ending || (await stopped?.())) return;
    }
  if (quick || kind !== 'small') yield* searchFirst();
  if (quick && kind !== 'small') return;
  const ownLimit = quick ? QUICK.proofMems : PROOF_MEMS;
  yield* proof({
    seconds: meter.secondsLeft,
    mems: (mems ?? seconds) === undefined ? ownLimit : meter.memsLeft,
  });
}
