import { useState, type ReactNode } from 'react';
import type { ReadOptions, SheetView } from '../../../formats/reading';
import { Select, type Choices } from '../Select';
import { TextOption } from './TextOption';

type Where = NonNullable<ReadOptions['where']>;

/** The values that a column shows in the preview, to suggest. */
function valuesIn({ preview }: SheetView, letter: string): string[] {
  const column = preview.columns.findIndex(({ name }) => name === letter);
  const rows = preview.cells.filter((_, row) => preview.rows[row].role !== 'labels');
  return [...new Set(rows.map((cells) => cells[column]))].filter(Boolean).slice(0, 50);
}

interface Props {
  readonly view: SheetView;
  readonly columns: Choices;
  readonly where: Where;
  readonly onChange: (where: Where) => void;
}

/** Conditions on a list's rows, such as one year and one unit. A new one counts once it has a value. */
export function RowFilter({ view, columns, where, onChange }: Props): ReactNode {
  const [pending, setPending] = useState('');
  return [...where, { column: pending, value: '' }].map(({ column, value }, index) => {
    function set(next: Where[number]): void {
      const whole = next.column !== '' && next.value !== '';
      setPending(whole ? '' : next.column);
      if (whole || index < where.length) onChange(where.toSpliced(index, 1, ...(whole ? [next] : [])));
    }
    return (
      <span key={index} className="row">
        <Select
          label={index === 0 ? 'Only rows where' : 'and'}
          value={column}
          choices={[['', index === 0 ? 'All rows' : 'Nothing more'], ...columns]}
          onChange={(next) => set({ column: next, value: '' })}
        />
        {column && (
          <TextOption
            label="equals"
            value={value}
            suggestions={valuesIn(view, column)}
            onChange={(next) => set({ column, value: next })}
          />
        )}
      </span>
    );
  });
}
