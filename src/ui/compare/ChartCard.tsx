import type { ReactNode } from 'react';
import type { CompareParams } from '../../state/link/compareFields';
import { setParams } from '../../state/store/navigation';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';

interface Props<Id> {
  /** The first is shown unless the link names another. */
  readonly charts: readonly (readonly [id: Id, name: string, hint?: string])[];
  readonly children: (chart: Id) => ReactNode;
}

/** One chart at a time. */
export function ChartCard<Id extends CompareParams['chart']>({ charts, children }: Props<Id>): ReactNode {
  const wanted = useAppState(({ params }) => params.chart);
  const [chart] = charts.find(([id]) => id === wanted) ?? charts[0];
  return (
    <section className="card stack chart-card" aria-label="Chart">
      <Segmented
        tabs
        label="Chart"
        value={chart}
        options={charts}
        onChange={(id) => setParams({ chart: id })}
      />
      {children(chart)}
    </section>
  );
}
