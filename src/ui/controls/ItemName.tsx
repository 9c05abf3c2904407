import type { ReactNode } from 'react';
import { tellingEnds } from '../../charts/shortLabels';

/** A label on one line. Without room it loses its end, or its middle if others begin as it does. */
export function ItemName({ labels, item }: { labels: readonly string[]; item: number }): ReactNode {
  const label = labels[item];
  const end = tellingEnds(labels)[item];
  return (
    <bdi className="item-name" title={label} translate="no">
      <span className="clipped">{label.slice(0, label.length - end.length)}</span>
      {end && <span className="clipped">{end}</span>}
    </bdi>
  );
}
