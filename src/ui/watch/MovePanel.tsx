import { useState, type ReactNode } from 'react';
import type { Table } from '../../core/table';
import { amount, grouped, wordsOf } from '../../core/words';
import { byWeight, heaviestPassings } from '../../state/playback/heaviestPassings';
import { describeStep, outcomeOf, type MoveDescription } from '../../state/playback/narration';
import { isScrubbing } from '../../state/playback/scrubbing';
import { ItemName } from '../controls/ItemName';
import { LongList } from '../controls/LongList';
import { useAppState, useSize } from '../hooks';
import { sideOf } from '../sideOf';
import { momentOf } from './moment';

/** A row's height in ems, as watch.css has it. */
const ROW_EMS = 1.6;
const MOST_ROWS = 9;

interface RowProps {
  readonly table: Table;
  readonly gain: number;
  /** The gain whose bar fills its half. */
  readonly largest: number;
  readonly children: ReactNode;
}

function Row({ table, gain, largest, children }: RowProps): ReactNode {
  const side = sideOf(gain);
  const width = (50 * Math.abs(gain)) / largest;
  return (
    <>
      <span className="item-name">
        <span className="muted">past&nbsp;</span>
        {children}
      </span>
      <span
        className={`passed-bar ${side}`}
        style={{ width: `max(1px, ${width}%)`, marginLeft: `${gain < 0 ? 50 - width : 50}%` }}
      />
      <span className={side}>
        {gain > 0 && '+'}
        {amount(table, gain)}
      </span>
    </>
  );
}

/** What passing each item gains. The rows on show always add up to the move's gain. */
export function MovePanel(): ReactNode {
  const moment = useAppState((state) => (isScrubbing(state) ? undefined : momentOf(state)));
  const [box, size] = useSize<HTMLDivElement>();
  const [unfolded, setUnfolded] = useState<MoveDescription>();
  if (!moment) return <div className="move-panel" ref={box} />;
  const { run, step, kind } = moment;
  const { table, trace } = run;
  const { item, items } = wordsOf(table);

  function rows(): ReactNode {
    if (step === 0)
      return (
        <p className="muted">
          {kind === 'racing' ? 'Pause' : 'Step forward'} to see what a move gains from each {item} that it
          passes.
        </p>
      );
    const move = describeStep(table, trace, step);
    const named = kind === 'move';
    const fitting = Math.floor(size ? size.height / (ROW_EMS * size.em) : 0) - (named ? 0 : 1);
    const { shown, rest } =
      unfolded === move
        ? { shown: byWeight(move.passed), rest: undefined }
        : heaviestPassings(move.passed, Math.max(2, Math.min(MOST_ROWS, fitting)));
    const largest = Math.max(1, Math.abs(rest?.gain ?? 0), ...shown.map(({ gain }) => Math.abs(gain)));
    return (
      <>
        {!named && (
          <p className="clipped last-move">
            The last move {outcomeOf(table, move)}: <strong>{move.mover}</strong>
          </p>
        )}
        <LongList
          label={`The gain from passing each ${item}`}
          className="passed"
          length={shown.length + (rest ? 1 : 0)}
          row={(index) => (
            <Row table={table} gain={(shown[index] ?? rest).gain} largest={largest}>
              {index < shown.length ? (
                <ItemName labels={table.labels} item={shown[index].item} />
              ) : (
                <button
                  type="button"
                  className="link"
                  title="List them all"
                  onClick={() => setUnfolded(move)}
                >
                  {grouped(rest?.count ?? 0)} other {items}
                </button>
              )}
            </Row>
          )}
        />
      </>
    );
  }
  return (
    <div className="move-panel" ref={box}>
      {rows()}
    </div>
  );
}
