import type { Table } from '../../../core/table';
import { amount, capitalised, countItems, excess, grouped, wordsOf } from '../../../core/words';
import { priceOf, verdictOf, type Verdict } from '../../../library/verdict';
import { argumentText, endingReasons, roundingText } from '../../../proof/wording';
import type { Round } from '../../../workers/lab/proof';
import type { State } from '../../store/store';
import { boundOf } from '../../store/tables';
import { bracketOf, bracketsOf, hasSought, shownProofOf } from './bracket';
import { inForceOf } from './conditions';

interface Wording {
  readonly headline: string;
  readonly detail: string;
  /** For a proved order, the part of the detail that says how. */
  readonly how?: string;
}

/** The library's verdict on the order on show, in words. */
export interface WordedVerdict extends Verdict, Wording {
  readonly proving: boolean;
}

function wordingOf(table: Table, state: State, optimal: boolean): Wording {
  const { score, lowerBound } = bracketOf(table, state);
  const proof = shownProofOf(state);
  const last = proof?.last;
  const whatIf = inForceOf(state);
  const floor = `No ${whatIf ? 'such ' : ''}order scores less than ${amount(table, lowerBound)}`;
  if (optimal && whatIf) return { headline: 'Proved optimal', detail: 'under the conditions.' };
  if (optimal) {
    const used = last?.optimal ? last.arguments : lowerBound === boundOf(table) ? [] : undefined;
    const how = used ? argumentText(table, used) : '';
    return { headline: 'Proved optimal.', detail: `${floor}. ${how}`, how };
  }
  if (score === lowerBound)
    return { headline: 'Not proved.', detail: 'This order is the best only for the numbers as rounded.' };
  const share = lowerBound > 0 && score < 2 * lowerBound ? ` (${excess(table, score, lowerBound)})` : '';
  const within = `this order is within ${amount(table, score - lowerBound)}${share} of the best.`;
  if (!hasSought(state)) return { headline: 'Is this the best order?', detail: `${floor}, so ${within}` };
  if (proof?.proving) return { headline: 'Proving…', detail: `So far, ${within}` };
  const stop =
    last?.ending && last.ending !== 'optimal'
      ? capitalised(endingReasons[last.ending])
      : 'The proof was stopped';
  const why = proof ? stop : 'A search proves nothing';
  return { headline: 'Not proved.', detail: `${why}. ${floor}, so ${within}` };
}

export function proofVerdictOf(table: Table, state: State): WordedVerdict {
  const { optimal, doubt } = verdictOf(table, bracketOf(table, state));
  const wording = wordingOf(table, state, optimal);
  const detail = doubt > 0 ? `${wording.detail} ${roundingText(doubt)}` : wording.detail;
  return { ...wording, detail, optimal, doubt, proving: shownProofOf(state)?.proving ?? false };
}

/** What the conditions cost. Until both orders are proved, only the least and the most that it can be are known. */
export function priceRangeOf(table: Table, state: State): { price?: number; least: number; most: number } {
  const { free, under } = bracketsOf(table, state);
  const least = Math.max(0, under.lowerBound - free.score);
  return { price: priceOf(table, under, free), least, most: under.score - free.lowerBound };
}

export function componentsOf(table: Table, { components }: Round): string {
  const { n } = table.matrix;
  if (components === n) return `Each ${wordsOf(table).item} is a component of its own: there is no cycle.`;
  if (components === 1) return `Cycles join all ${countItems(table, n)} in one strongly connected component.`;
  return `The ${countItems(table, n)} fall into ${grouped(components)} strongly connected components, each ordered alone.`;
}
