import { useId, useState, type ReactNode } from 'react';
import type { Table } from '../../core/table';
import { wordsOf } from '../../core/words';
import { itemNamed } from '../../state/playback/following';
import { setParams } from '../../state/store/navigation';

interface Props {
  readonly table: Table;
  readonly focused: boolean;
  readonly onDone: () => void;
}

/** Follows an item by its name, or a part of it, as that is typed. */
export function FindField({ table, focused, onDone }: Props): ReactNode {
  const list = useId();
  const [missed, setMissed] = useState(false);
  function find(text: string): void {
    const item = itemNamed(table.labels, text);
    setMissed(item === undefined && text.trim() !== '');
    if (item !== undefined) setParams({ follow: item });
  }
  return (
    <div className="stack find-field">
      <label className="field">
        Follow
        <input
          type="text"
          list={list}
          placeholder={`any ${wordsOf(table).item}, by name`}
          autoComplete="off"
          autoFocus={focused}
          aria-invalid={missed}
          onChange={({ target }) => find(target.value)}
          onKeyDown={({ key }) => key === 'Enter' && !missed && onDone()}
        />
      </label>
      <datalist id={list} translate="no">
        {table.labels.map((label, item) => (
          <option key={item} value={label} />
        ))}
      </datalist>
      {missed && (
        <p role="status" className="muted small">
          No {wordsOf(table).item} has that in its name.
        </p>
      )}
    </div>
  );
}
