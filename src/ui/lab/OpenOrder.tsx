import type { ReactNode } from 'react';
import type { Order } from '../../core/order';
import { leaveFor, queryTo, setParams } from '../../state/store/navigation';
import { useAppState } from '../hooks';
import { PageLink } from '../shell/PageLink';

interface Props {
  readonly order: Order;
  readonly className?: string;
  readonly title?: string;
  readonly children: ReactNode;
}

/** A link that opens an order in Watch's heatmap. */
export function OpenOrder({ order, ...rest }: Props): ReactNode {
  const params = { ...useAppState((state) => leaveFor('watch', state)), start: Array.from(order) };
  return <PageLink {...rest} query={queryTo({ params, step: 0 })} onOpen={() => setParams(params, 0)} />;
}
