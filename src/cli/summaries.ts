import type { Order } from '../core/order';
import { roundingDoubt } from '../core/rounding';
import { decimalText, type Table } from '../core/table';
import { count, grouped } from '../core/words';
import type { ProofProgress } from '../proof/progress';
import { tiedNeighbours } from '../proof/explain/ties';
import { argumentText, endingReasons, roundingText } from '../proof/wording';
import { methods, type MethodId } from '../search/methods';
import type { Outcome } from './json';
import { finalOrder, printable } from './transcript';

export function trialLine(
  { decimals }: Table,
  method: MethodId,
  trial: number,
  { score, steps }: Outcome['runs'][number],
): string {
  return `${trial === 1 ? '\n' : ''}Trial ${trial} reached ${decimalText(score, decimals)} in ${steps} ${methods[method].steps}.\n`;
}

export function searchSummary(table: Table, { best, mems = 0 }: Outcome): string {
  if (!best) return '';
  const least = decimalText(best.score, table.decimals);
  return `The least feed-forward found is ${least}, in ${grouped(mems)} mems.\n${finalOrder(table, best.order)}`;
}

export function roundLine({ decimals }: Table, { round, lowerBound, score }: ProofProgress): string {
  return `Round ${round}: the optimum is between ${decimalText(lowerBound, decimals)} and ${decimalText(score, decimals)}.\n`;
}

function tieNote({ matrix, labels }: Table, order: Order): string {
  const [tie] = tiedNeighbours(matrix, order);
  if (tie === undefined) return '';
  const name = (position: number): string => `"${printable(labels[order[position]])}"`;
  return `This is not the only best order: the neighbours ${name(tie)} and ${name(tie + 1)} tie.\n`;
}

export function proofSummary(table: Table, last: ProofProgress): string {
  const { order, score, lowerBound, round, ending } = last;
  const text = (value: number): string => decimalText(value, table.decimals);
  const doubt = roundingDoubt(table, score);
  if (ending !== 'optimal')
    return `\nNot proved: ${ending ? endingReasons[ending] : 'it was stopped'}. The least feed-forward found is ${text(score)}.
${doubt ? 'As rounded, no' : 'No'} order has less than ${text(lowerBound)}, so this one is within ${text(score - lowerBound)} of the best.
${doubt ? `${roundingText(doubt)}\n` : ''}${finalOrder(table, order)}`;
  if (doubt)
    return `\nNot proved: the numbers had to be rounded. As rounded, the least feed-forward is ${text(score)}.
${roundingText(doubt)}\n${finalOrder(table, order)}`;
  return `\nThe minimum feed-forward is ${text(score)}, proved optimal in ${count(round, 'round').replace('\u00a0', ' ')}.
${argumentText(table, last.arguments)}\n${tieNote(table, order)}${finalOrder(table, order)}`;
}
