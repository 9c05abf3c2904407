import { X } from 'lucide-react';
import type { ClipboardEvent, KeyboardEvent, ReactNode } from 'react';
import { holdsCells, previewCells } from '../../../state/features/import/intake';
import { pasted } from '../../../state/features/import/pastedCells';
import {
  plainNumber,
  withCell,
  withoutItem,
  type Cell,
  type TypedMatrix,
} from '../../../state/features/import/typedMatrix';
import { widthFor } from '../cellWidth';
import { ItemName } from '../../controls/ItemName';

/** Where a key leads from a cell. Left and right first move the caret through the text. */
function stepOf({
  key,
  shiftKey,
  currentTarget,
}: KeyboardEvent<HTMLInputElement>): [number, number] | undefined {
  const { selectionStart, selectionEnd, value } = currentTarget;
  if (key === 'Enter') return [shiftKey ? -1 : 1, 0];
  if (shiftKey) return undefined;
  if (key === 'ArrowUp' || key === 'ArrowDown') return [key === 'ArrowUp' ? -1 : 1, 0];
  if (key === 'ArrowLeft' && selectionStart === 0) return [0, -1];
  return key === 'ArrowRight' && selectionEnd === value.length ? [0, 1] : undefined;
}

export function focusCell({ row, column }: Cell): void {
  document.querySelector<HTMLElement>(`.editor-grid [data-cell="${row} ${column}"]`)?.focus();
}

interface Props {
  readonly typed: TypedMatrix;
  readonly onChange: (typed: TypedMatrix) => void;
}

export function EditorGrid({ typed, onChange }: Props): ReactNode {
  const { labels, cells } = typed;
  const names = labels.map((label, item) => label.trim() || String(item + 1));
  const cellWidth = `${Math.max(widthFor(cells.flat(), 3.125), widthFor(names, 0, 5))}rem`;

  function onPaste(event: ClipboardEvent, cell: Cell): void {
    const text = event.clipboardData.getData('text/plain');
    if (!holdsCells(text)) return;
    event.preventDefault();
    const next = pasted(typed, cell, text);
    if (next) onChange(next);
    else previewCells(text);
  }

  function input(cell: Cell): ReactNode {
    const { row, column } = cell;
    const text = column < 0 ? labels[row] : cells[row][column];
    const plain = column < 0 ? text : plainNumber(text);
    return (
      <input
        data-cell={`${row} ${column}`}
        aria-label={column < 0 ? `Label of item ${row + 1}` : `${names[row]} to ${names[column]}`}
        aria-invalid={plain === undefined}
        autoComplete="off"
        spellCheck={false}
        inputMode={column < 0 ? 'text' : 'decimal'}
        placeholder={column < 0 ? names[row] : undefined}
        style={{ width: column < 0 ? `${widthFor(names, 5.5)}rem` : cellWidth }}
        value={text}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => onChange(withCell(typed, cell, target.value))}
        onBlur={() => plain && plain !== text && onChange(withCell(typed, cell, plain))}
        onPaste={(event) => onPaste(event, cell)}
        onKeyDown={(event) => {
          const step = event.nativeEvent.isComposing ? undefined : stepOf(event);
          if (!step) return;
          event.preventDefault();
          focusCell({ row: row + step[0], column: column + step[1] });
        }}
      />
    );
  }

  function remove(item: number): void {
    focusCell({ row: Math.min(item, labels.length - 2), column: -1 });
    onChange(withoutItem(typed, item));
  }

  return (
    <div className="editor-grid">
      <table aria-label="Entries" translate="no">
        <thead>
          <tr>
            <th scope="col" className="muted small">
              from ↓ to →
            </th>
            {names.map((_, item) => (
              <th key={item} scope="col" style={{ maxWidth: cellWidth }}>
                <ItemName labels={names} item={item} />
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {names.map((name, row) => (
            <tr key={row}>
              <td className="label">{input({ row, column: -1 })}</td>
              {names.map((_, column) => (
                <td
                  key={column}
                  className={row === column ? 'diagonal' : row < column ? 'forward' : 'backward'}
                >
                  {input({ row, column })}
                </td>
              ))}
              <td>
                <button
                  type="button"
                  className="button icon quiet"
                  aria-label={`Remove ${name}`}
                  title={`Remove ${name}`}
                  disabled={names.length === 1}
                  onClick={() => remove(row)}
                >
                  <X />
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
