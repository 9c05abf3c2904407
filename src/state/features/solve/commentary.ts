import { amount, count, excess, grouped, wordsOf } from '../../../core/words';
import { knownOf, optimumOf } from '../../store/known';
import { lastOf } from '../../store/memo';
import type { State } from '../../store/store';
import { describeMove, outcomeOf, type MoveDescription } from '../../playback/narration';
import { attemptOf, type Attempt } from './attempt';
import { dragOf, draggedMoveOf } from './drag';
import { moveScanOf } from './moveScan';
import { awaitsReference } from './referenceSearch';

/** The move that led to the attempt's order, with the order before it. */
export const lastMoveOf = lastOf(({ table, trace, step }: Attempt): MoveDescription | undefined =>
  step > 0 ? describeMove(table, trace.orderAt(step - 1), trace.moveAt(step)) : undefined,
);

/** Whether any move is left, in a sentence. */
export function prospectOf(state: State): string {
  const [{ table }, scan] = [state, moveScanOf(state)];
  if (!table || !scan) return 'Trying every move…';
  const { improving } = scan;
  if (improving === 0)
    return `This is a local minimum: no move of a single ${wordsOf(table).item} lowers the score.`;
  const all = count((table.matrix.n - 1) ** 2, 'possible move');
  return `${grouped(improving)} of ${all} ${improving === 1 ? 'gains' : 'gain'}.`;
}

/** How far the order is from the best one known, in a sentence. */
export function distanceOf(state: State): string {
  const [attempt, known] = [attemptOf(state), knownOf(state)];
  const proved = optimumOf(state) !== undefined;
  if (!attempt || !known || (awaitsReference(state) && !proved)) return 'Looking for the best order…';
  const { table, score } = attempt;
  if (score <= known.score)
    return proved ? 'No order is better: that is proved.' : 'No better order is known, though one may exist.';
  const best = amount(table, known.score);
  // Once the optimum is proved, the gauge gives the gap as a share.
  return proved
    ? `You are ${amount(table, score - known.score)} above the optimum, ${best}.`
    : `You are ${excess(table, score, known.score)} above the best known order, ${best}.`;
}

/** What a screen reader says about the last thing that the user did. */
export function speechOf(state: State): string {
  const attempt = attemptOf(state);
  const [drag, scan] = [dragOf(state), moveScanOf(state)];
  if (!attempt || !drag.lastAction) return '';
  const { table, order, step } = attempt;
  if (drag.lastAction === 'asked') return 'Looking for a hint.';

  const held = draggedMoveOf(state);
  if (held) {
    const { mover, way } = describeMove(table, order, held);
    if (held.from === held.to) return `Holding ${mover}, at position ${grouped(held.from + 1)}.`;
    return `${drag.lastAction === 'hinted' ? 'Hint: ' : ''}${mover} ${way}, ${outcomeOf(table, held)}.`;
  }
  if (drag.lastAction === 'hinted') return `There is no hint to give. ${prospectOf(state)}`;
  if (drag.row !== undefined && (drag.lastAction === 'pointed' || drag.lastAction === 'returned')) {
    const where = `position ${grouped(drag.row + 1)} of ${grouped(order.length)}`;
    return `${table.labels[order[drag.row]]}, ${drag.lastAction === 'returned' ? 'put back at ' : ''}${where}.`;
  }

  const last = lastMoveOf(attempt);
  const made = last
    ? `Move ${grouped(step)}: ${last.mover} moves ${last.way}, and ${outcomeOf(table, last)}.`
    : 'At the start.';
  return [
    drag.lastAction === 'undone' ? `Move ${grouped(step + 1)} is undone.` : made,
    `${wordsOf(table).score}: ${amount(table, attempt.score)}.`,
    ...(scan?.improving === 0 ? [prospectOf(state), distanceOf(state)] : []),
  ].join(' ');
}
