import { useState, type ReactNode } from 'react';
import { LongList } from '../../controls/LongList';
import { Check } from '../Check';

interface Props {
  readonly items: readonly string[];
  readonly dropped: readonly (string | number)[];
  readonly onChange: (dropped: (string | number)[]) => void;
}

/** Every item of a reading, to keep or to drop. The last one cannot be dropped. */
export function ItemList({ items, dropped, onChange }: Props): ReactNode {
  const [search, setSearch] = useState('');
  const found = [...items.keys()].filter((item) => items[item].toLowerCase().includes(search.toLowerCase()));
  return (
    <>
      <div className="row">
        <label className="field">
          Find
          <input type="search" value={search} onChange={({ target }) => setSearch(target.value)} />
        </label>
        <p className="muted small">Untick an item to drop its row and its column.</p>
        {dropped.length > 0 && (
          <button type="button" className="button" onClick={() => onChange([])}>
            Keep all
          </button>
        )}
      </div>
      <LongList
        translate="no"
        label="Items to keep"
        className="item-list"
        length={found.length}
        row={(index) => {
          const item = found[index];
          const kept = !dropped.includes(item);
          return (
            <Check
              label={items[item] || `Item ${item + 1}`}
              checked={kept}
              disabled={kept && dropped.length === items.length - 1}
              onChange={(keep) =>
                onChange(keep ? dropped.filter((other) => other !== item) : [...dropped, item])
              }
            />
          );
        }}
      />
    </>
  );
}
