import type { ReactNode } from 'react';
import type { Run } from '../../state/playback/runs';
import type { State } from '../../state/store/store';
import { playheadOf } from '../../state/playback/timeline';
import { grouped } from '../../state/wording';
import { LongList } from '../controls/LongList';
import { useCalmState } from '../hooks';

function placeOf(state: State): { run: Run; step: number } | undefined {
  const playhead = playheadOf(state);
  return playhead && { run: playhead.run, step: playhead.step };
}

export function OrderPanel(): ReactNode {
  const place = useCalmState(placeOf);
  if (!place) return null;
  const { table, trace } = place.run;
  const order = trace.orderAt(place.step);
  return (
    <LongList
      label="The order, first to last"
      className="order-list"
      length={order.length}
      row={(position) => (
        <>
          <span className="muted">{grouped(position + 1)}</span>{' '}
          <span className="clipped">{table.labels[order[position]]}</span>
        </>
      )}
    />
  );
}
