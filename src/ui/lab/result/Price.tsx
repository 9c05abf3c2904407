import { X } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { Conditions } from '../../../core/conditions';
import { decimalText, type Table } from '../../../core/table';
import { amount } from '../../../core/words';
import { conditionsText } from '../../../proof/wording';
import { isSeeking } from '../../../state/features/lab/bracket';
import { dropCondition, whatIfOf } from '../../../state/features/lab/conditions';
import { priceRangeOf } from '../../../state/features/lab/verdict';
import { useAppState } from '../../hooks';

/** "Leicester City first costs 1 goal", in which each condition is the button that drops it. */
export function Price({ table }: { table: Table }): ReactNode {
  const { conditions, busy, price, least, most } = useAppState((state) => ({
    conditions: whatIfOf(state)?.conditions,
    busy: isSeeking(state),
    ...priceRangeOf(table, state),
  }));
  if (!conditions) return null;
  const { top, bottom, before = [] } = conditions;
  const each: Conditions[] = [
    ...(top === undefined ? [] : [{ top }]),
    ...(bottom === undefined ? [] : [{ bottom }]),
    ...before.map((pair) => ({ before: [pair] })),
  ];
  const unproved = `${least < most ? `from ${amount(table, least)} to ` : ''}${amount(table, most)}`;
  return (
    <p className="price" aria-live="polite" aria-busy={busy} data-testid="conditions">
      {each.map((condition, index) => (
        <Fragment key={index}>
          {index > 0 && (index < each.length - 1 ? ', ' : ' and ')}
          <button
            type="button"
            className="button"
            title={`Drop ${conditionsText(table, condition)}`}
            aria-label={`Drop ${conditionsText(table, condition)}`}
            onClick={() => dropCondition(condition)}
          >
            <span className="clipped">{conditionsText(table, condition)}</span>
            <X />
          </button>
        </Fragment>
      ))}{' '}
      {each.length > 1 ? 'cost' : 'costs'}{' '}
      {price === undefined ? (
        unproved
      ) : (
        <strong data-testid="price" data-value={decimalText(price, table.decimals)}>
          {price === 0 ? 'nothing' : amount(table, price)}
        </strong>
      )}
      .
    </p>
  );
}
