import type { ReactNode } from 'react';
import { PRINTED_UP_TO } from '../../charts/shading';
import { decimalText, type Table } from '../../core/table';
import { amount, wordsOf } from '../../core/words';
import type { Attempt } from '../../state/features/solve/attempt';
import { moveScanOf } from '../../state/features/solve/moveScan';
import { draggedMoveOf, dragOf } from '../../state/features/solve/drag';
import { distanceOf, lastMoveOf, prospectOf } from '../../state/features/solve/commentary';
import { outcomeOf } from '../../state/playback/narration';
import { describeMove, type MoveDescription } from '../../state/playback/narration';
import { useAppState } from '../hooks';
import { sideOf } from '../sideOf';
import { Sum } from './Sum';

/** Up to this size, a sum fits on about one line. */
const SHORT_SUMS_UP_TO = 6;

function Outcome({ table, story, id }: { table: Table; story: MoveDescription; id?: string }): ReactNode {
  return (
    <strong
      className={sideOf(story.gain)}
      data-testid={id}
      data-value={decimalText(story.gain, table.decimals)}
    >
      {outcomeOf(table, story)}
    </strong>
  );
}

/** The move in hand, or else the last one made, with its sum where the cells print their numbers. */
export function Commentary({ attempt }: { attempt: Attempt }): ReactNode {
  const held = useAppState(draggedMoveOf);
  const hinted = useAppState((state) => dragOf(state).lastAction === 'hinted');
  const { table, trace, step, order, score } = attempt;
  const story = held ? describeMove(table, order, held) : lastMoveOf(attempt);
  const { item } = wordsOf(table);
  const printed = order.length <= PRINTED_UP_TO;

  function sentence(): ReactNode {
    if (!story && order.length === 1) return `A single ${item} has nowhere to go.`;
    if (!story)
      return (
        <>
          <strong>Drag a row by its label</strong> to see what each landing place gains. Or choose one with{' '}
          <kbd>↑</kbd> <kbd>↓</kbd>, and pick it up and drop it with <kbd>Space</kbd>.
        </>
      );
    const mover = <strong>{story.mover}</strong>;
    if (!held)
      return (
        <>
          You moved {mover} {story.way}. That <Outcome table={table} story={story} />.
        </>
      );
    if (held.from === held.to)
      return (
        <>
          Holding {mover}. The bars beside the matrix show where it would{' '}
          <strong className="forward">gain</strong> and where it would{' '}
          <strong className="backward">lose</strong>. Drag it, or pick a bar.
        </>
      );
    return (
      <>
        {hinted ? 'Hint: move' : 'Move'} {mover} {story.way}. That{' '}
        <Outcome table={table} story={story} id="gain" />,{hinted && ' as much as any move can,'} and leaves{' '}
        {amount(table, score - held.gain)}.
      </>
    );
  }

  return (
    <div
      className={`stack commentary ${printed ? (order.length > SHORT_SUMS_UP_TO ? 'long-sum' : 'short-sum') : ''}`}
      tabIndex={0}
      role="group"
      aria-label="This move"
    >
      <p data-testid="narration">{sentence()}</p>
      {story && story.from !== story.to && printed && (
        <Sum table={table} order={held ? order : trace.orderAt(step - 1)} move={story} made />
      )}
    </div>
  );
}

/** Whether a move is left, and how far the best order is. */
export function Standing(): ReactNode {
  const { prospect, distance, stuck } = useAppState((state) => ({
    prospect: prospectOf(state),
    distance: distanceOf(state),
    stuck: moveScanOf(state)?.improving === 0,
  }));
  return (
    <div className={stuck ? 'standing at-minimum' : 'standing'}>
      <p data-testid="prospect">{prospect}</p>
      <p data-testid="distance">{distance}</p>
    </div>
  );
}
