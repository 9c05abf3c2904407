import { roundingDoubt } from '../../../core/rounding';
import type { Table } from '../../../core/table';
import { amount, capitalised, countItems, excess, grouped, wordsOf } from '../../../core/words';
import { argumentText, endingReasons, roundingText } from '../../../proof/wording';
import type { Round } from '../../../workers/lab/proof';
import { knownOf } from '../../store/known';
import type { State } from '../../store/store';
import { boundOf } from '../../store/tables';
import { bestSearchOf } from './bestSearch';
import { baseOf, type Scored } from './place';
import { proofOf } from './proof';

/** Where the search for the optimum stands. */
export interface Bracket extends Scored {
  readonly lowerBound: number;
}

/** Before any work, the order that the Lab was handed. After that the best from anywhere, and of equals the proof's. */
export function bracketOf(table: Table, state: State): Bracket {
  const last = proofOf(state)?.rounds.at(-1);
  const trial = bestSearchOf(state)?.trial;
  const known = knownOf(state);
  const { order, score } = [last, trial, baseOf(table, state.params), (last ?? trial) && known]
    .filter((found) => found !== undefined)
    .reduce((best, found) => (found.score < best.score ? found : best));
  return { order, score, lowerBound: known?.lowerBound ?? boundOf(table) };
}

export interface Verdict {
  readonly headline: string;
  readonly detail: string;
  /** For a proved order, the part of the detail that says how. */
  readonly how?: string;
  /** Whether dropped digits could hide a better order, so that the bound holds only for the rounded numbers. */
  readonly doubted?: boolean;
}

/** The verdict on the numbers as the table holds them. */
function exactVerdictOf(table: Table, state: State): Verdict {
  const { score, lowerBound } = bracketOf(table, state);
  const proof = proofOf(state);
  const last = proof?.rounds.at(-1);
  const floor = amount(table, lowerBound);
  if (score === lowerBound) {
    const used = last?.optimal ? last.arguments : lowerBound === boundOf(table) ? [] : undefined;
    const how = used ? argumentText(table, used) : '';
    return { headline: 'Proved optimal.', detail: `No order scores less than ${floor}. ${how}`, how };
  }
  const share = lowerBound > 0 && score < 2 * lowerBound ? ` (${excess(table, score, lowerBound)})` : '';
  const within = `this order is within ${amount(table, score - lowerBound)}${share} of the best.`;
  if (!proof && !bestSearchOf(state))
    return {
      headline: 'Is this the best order?',
      detail: `No order scores less than ${floor}, so ${within}`,
    };
  if (proof?.status === 'computing') return { headline: 'Proving…', detail: `So far, ${within}` };
  const stop =
    last?.ending && last.ending !== 'optimal'
      ? capitalised(endingReasons[last.ending])
      : 'The proof was stopped';
  const why = proof ? stop : 'A search proves nothing';
  return { headline: 'Not proved.', detail: `${why}. No order scores less than ${floor}, so ${within}` };
}

export function proofVerdictOf(table: Table, state: State): Verdict {
  const { score, lowerBound } = bracketOf(table, state);
  const doubt = roundingDoubt(table, score);
  const verdict = exactVerdictOf(table, state);
  if (doubt === 0) return verdict;
  const { headline, detail } =
    score === lowerBound
      ? { headline: 'Not proved.', detail: 'This order is the best only for the numbers as rounded.' }
      : verdict;
  return { headline, detail: `${detail} ${roundingText(doubt)}`, doubted: true };
}

export function componentsOf(table: Table, { components }: Round): string {
  const { n } = table.matrix;
  if (components === n) return `Each ${wordsOf(table).item} is a component of its own: there is no cycle.`;
  if (components === 1) return `Cycles join all ${countItems(table, n)} in one strongly connected component.`;
  return `The ${countItems(table, n)} fall into ${grouped(components)} strongly connected components, each ordered alone.`;
}
