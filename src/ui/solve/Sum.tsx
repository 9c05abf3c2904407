import type { ReactNode } from 'react';
import type { Order } from '../../core/order';
import type { Table } from '../../core/table';
import { grouped } from '../../core/words';
import type { Shift } from '../../state/link/solveFields';
import { termsOf } from '../../state/features/solve/quiz';
import { useAppState } from '../hooks';

interface Props {
  readonly table: Table;
  /** The order before the move. */
  readonly order: Order;
  readonly move: Shift;
  /** Whether the picture shows the order after the move. The numbers take the colours that their cells have. */
  readonly made?: boolean;
}

/** A move's gain written out, with a bracket for each item passed. */
export function Sum({ table, order, move, made }: Props): ReactNode {
  const [leaving, joining] = made ? ['forward', 'backward'] : ['backward', 'forward'];
  const terms = termsOf(
    table,
    order,
    move,
    useAppState(({ params }) => params.show),
  );
  const gain = terms.reduce((sum, { backward, forward }) => sum + backward - forward, 0);
  const written = (value: number): string => grouped(value, table.decimals);
  return (
    <p className="sum" data-testid="sum">
      {terms.map(({ item, backward, forward }, index) => (
        <span key={item} className="term">
          {index > 0 && ' + '}
          <span data-past={table.labels[item]}>
            <span>
              (<strong className={leaving}>{written(backward)}</strong> −{' '}
              <strong className={joining}>{forward < 0 ? `(${written(forward)})` : written(forward)}</strong>)
            </span>
          </span>
        </span>
      ))}
      <span className="term">
        {' = '}
        <strong>{written(gain)}</strong>
      </span>
    </p>
  );
}
