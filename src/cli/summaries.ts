import { hasConditions } from '../core/conditions';
import { decimalText, type Table } from '../core/table';
import { count, grouped } from '../core/words';
import type { Best } from '../library/findBest';
import type { Solution } from '../library/solution';
import { tiedNeighbours } from '../proof/explain/ties';
import { argumentText, conditionsText, endingReasons, priceText, roundingText } from '../proof/wording';
import { methods, type MethodId } from '../search/methods';
import { finalOrder, printable } from './transcript';

export function trialLine(
  { decimals }: Table,
  method: MethodId,
  trial: number,
  { score, steps }: Solution['runs'][number],
): string {
  return `${trial === 1 ? '\n' : ''}Trial ${trial} reached ${decimalText(score, decimals)} in ${steps} ${methods[method].steps}.\n`;
}

export function searchSummary(table: Table, { best, mems = 0 }: Solution): string {
  if (!best) return '';
  const least = decimalText(best.score, table.decimals);
  return `The least feed-forward found is ${least}, in ${grouped(mems)} mems.\n${finalOrder(table, best.order)}`;
}

export function roundLine({ decimals }: Table, { round, lowerBound, score }: Best): string {
  return `Round ${round}: the optimum is between ${decimalText(lowerBound, decimals)} and ${decimalText(score, decimals)}.\n`;
}

type Proved = Solution & { readonly proof: Best };

function tieNote({ matrix, labels }: Table, { proof: { order }, conditions }: Proved): string {
  const [tie] = tiedNeighbours(matrix, order, conditions);
  if (tie === undefined) return '';
  const name = (position: number): string => `"${printable(labels[order[position]])}"`;
  return `This is not the only best order: the neighbours ${name(tie)} and ${name(tie + 1)} tie.\n`;
}

function verdictText(table: Table, solution: Proved): string {
  const { score, lowerBound, round, ending, doubt } = solution.proof;
  const text = (value: number): string => decimalText(value, table.decimals);
  const rounding = doubt ? `${roundingText(doubt)}\n` : '';
  if (ending === 'optimal')
    return `The minimum feed-forward is ${text(score)}, proved optimal in ${count(round, 'round').replace('\u00a0', ' ')}.
${argumentText(table, solution.proof.arguments, solution.conditions)}\n${tieNote(table, solution)}`;
  const why = `Not proved: ${ending ? endingReasons[ending] : 'it was stopped'}.`;
  if (ending === 'rounding')
    return `${why} As rounded, the least feed-forward is ${text(score)}.\n${rounding}`;
  return `${why} The least feed-forward found is ${text(score)}.
${doubt ? 'As rounded, no' : 'No'} order has less than ${text(lowerBound)}, so this one is within ${text(score - lowerBound)} of the best.
${rounding}`;
}

export function proofSummary(table: Table, solution: Proved): string {
  const { proof, conditions = {}, price } = solution;
  const line = (text: string): string => `${printable(text).replaceAll('\u00a0', ' ')}\n`;
  return [
    '\n',
    hasConditions(conditions) ? line(`Among the orders with ${conditionsText(table, conditions)}:`) : '',
    verdictText(table, solution),
    price === undefined ? '' : line(priceText(table, conditions, price)),
    finalOrder(table, proof.order),
  ].join('');
}
