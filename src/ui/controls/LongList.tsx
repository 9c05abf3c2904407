import { useState, type ReactNode } from 'react';
import { grouped } from '../../core/words';

interface Props {
  readonly label: string;
  readonly length: number;
  readonly className?: string;
  readonly portion?: number;
  /** "no" for rows that are the user's own text. */
  readonly translate?: 'no';
  readonly row: (index: number) => ReactNode;
}

/** A scrolling list that renders a portion at a time, since thousands of rows would stall the page. */
export function LongList({ label, length, className, portion = 300, translate, row }: Props): ReactNode {
  const [limit, setLimit] = useState(portion);
  return (
    <div className="long-list" role="group" aria-label={label} tabIndex={0}>
      <ol className={className} translate={translate}>
        {Array.from({ length: Math.min(length, limit) }, (_, index) => (
          <li key={index}>{row(index)}</li>
        ))}
      </ol>
      {length > limit && (
        <button type="button" className="button quiet" onClick={() => setLimit(limit + portion)}>
          Show more ({grouped(length - limit)} left)
        </button>
      )}
    </div>
  );
}
