import type { ReactNode } from 'react';
import { describeStep } from '../../state/playback/narration';
import { amount, wordsOf } from '../../state/wording';
import { LongList } from '../controls/LongList';
import { useCalmState } from '../hooks';
import { OrderPanel } from './OrderPanel';
import { toldOf } from './told';

/** Each item that the move passes, with the change in score from passing it, as in Knuth's -V. */
export function MovePanel(): ReactNode {
  const told = useCalmState(toldOf);
  if (!told) return null;
  const {
    run: { table, trace },
    step,
    moment,
  } = told;
  const { item, items } = wordsOf(table);
  if (moment === 'minimum') return <OrderPanel />;
  if (step === 0)
    return (
      <p className="muted small">
        A move takes one {item} out of the order and puts it back elsewhere. Only the pairs that it forms with
        the {items} it passes change sides. Step forward to see what each of them adds to the score or takes
        from it.
      </p>
    );

  const { passed } = describeStep(table, trace, step);
  const largest = Math.max(1, ...passed.map(({ gain }) => Math.abs(gain)));
  return (
    <LongList
      label={`The change in score from passing each ${item}`}
      className="passed"
      length={passed.length}
      // This list is laid out anew for every move.
      portion={80}
      row={(index) => {
        const { item: other, gain } = passed[index];
        const side = gain > 0 ? 'forward' : gain < 0 ? 'backward' : 'muted';
        const width = (50 * Math.abs(gain)) / largest;
        return (
          <>
            <span className="clipped">
              <span className="muted">past</span> {table.labels[other]}
            </span>
            <span
              className={`passed-bar ${side}`}
              style={{ width: `max(1px, ${width}%)`, marginLeft: `${gain > 0 ? 50 - width : 50}%` }}
            />
            <span className={side}>
              {gain < 0 && '+'}
              {amount(table, -gain)}
            </span>
          </>
        );
      }}
    />
  );
}
