import { choicesFrom } from '../../core/choices';
import type { Order } from '../../core/order';
import { decimalText } from '../../core/table';
import { count, grouped } from '../../core/words';
import type { Numbers } from './protocol';

/** A rule may stop where it likes, but one that stops above a local minimum has most likely overlooked something. */
export function remarkOnEnd({ matrix, decimals }: Numbers, order: Order, step: number): string | undefined {
  const { greedy, improving } = choicesFrom(matrix, order);
  if (!greedy) return undefined;
  const move = `{ from: ${greedy.from}, to: ${greedy.to}, gain: ${decimalText(greedy.gain, decimals)} }`;
  const moves = count(improving, 'move still gains:', 'moves still gain, such as');
  return `The rule returned nothing at step ${grouped(step)}, but ${moves} ${move}.`;
}
