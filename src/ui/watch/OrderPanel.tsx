import type { ReactNode } from 'react';
import { grouped } from '../../core/words';
import { ItemName } from '../controls/ItemName';
import { LongList } from '../controls/LongList';
import { usePlace } from './usePlace';

export function OrderPanel(): ReactNode {
  const place = usePlace();
  if (!place) return null;
  const order = place.trace.orderAt(place.step);
  return (
    <LongList
      label="The order, first to last"
      className="order-list"
      length={order.length}
      portion={100}
      row={(position) => (
        <>
          <span className="muted">{grouped(position + 1)}</span>{' '}
          <ItemName labels={place.table.labels} item={order[position]} />
        </>
      )}
    />
  );
}
