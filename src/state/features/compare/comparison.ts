import { kendallDistance, type Order } from '../../../core/order';
import type { Trace } from '../../../core/trace';
import { amount, count, grouped } from '../../../core/words';
import type { Run } from '../../playback/runs';

/** Who won from one start, and at what cost, in a sentence. Both runs must be done. */
export function comparisonOf(cautious: Run, greedy: Run): string {
  const { table } = cautious;
  const [slow, quick] = [cautious.trace.length, greedy.trace.length];
  if (slow === 0) return 'The start is already a local minimum, so neither method moves.';
  const lead = greedy.trace.scoreAt(quick) - cautious.trace.scoreAt(slow);
  const ratio = slow / quick;
  const effort =
    ratio >= 2
      ? `${grouped(Math.round(ratio))} times as many steps`
      : `${count(slow, 'step')} against ${grouped(quick)}`;
  if (lead > 0)
    return `Cautious ends ${amount(table, lead)} lower than greedy, ${slow > quick ? 'but' : 'and'} takes ${effort}.`;
  if (lead < 0) return `Greedy ends ${amount(table, -lead)} lower than cautious, which takes ${effort}.`;
  return `Both end at ${amount(table, cautious.trace.scoreAt(slow))}, and cautious takes ${effort}.`;
}

/** Two runs' orders at their steps, with the Kendall distance between them out of all pairs. */
export function disagreementOf(
  cautious: Trace,
  cautiousStep: number,
  greedy: Trace,
  greedyStep: number,
): { orders: [Order, Order]; distance: number; pairs: number } {
  const orders: [Order, Order] = [cautious.orderAt(cautiousStep), greedy.orderAt(greedyStep)];
  const n = orders[0].length;
  return { orders, distance: kendallDistance(...orders), pairs: (n * (n - 1)) / 2 };
}
