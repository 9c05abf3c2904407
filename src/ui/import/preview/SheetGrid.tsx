import { useMemo, useState, type ReactNode } from 'react';
import { count } from '../../../core/words';
import type { LineRole, Preview, PreviewLine } from '../../../formats/reading';
import { rangeName } from '../../../formats/sheet/address';
import { CellGrid, type Look, type Playhead } from './CellGrid';
import { widthFor } from '../cellWidth';

const isRead = ({ role }: PreviewLine): boolean => role !== 'unused' && role !== 'labels';
const named: readonly LineRole[] = ['from', 'to', 'weight', 'score'];
const heading = ({ name, role }: PreviewLine): string => (named.includes(role) ? `${name} · ${role}` : name);
const afterGap = (lines: readonly PreviewLine[], at: number): boolean =>
  at > 0 && lines[at].index > lines[at - 1].index + 1;
const within = (at: number, a: number, b: number): boolean => at >= Math.min(a, b) && at <= Math.max(a, b);

interface Props {
  readonly preview: Preview;
  /** Absent where the sheet is read as a list. */
  readonly onBlock?: (block: string) => void;
}

/** The sheet as it came, with what was read lit. */
export function SheetGrid({ preview, onBlock }: Props): ReactNode {
  const { rows, columns, cells } = preview;
  const corner = { row: Math.max(0, rows.findIndex(isRead)), column: Math.max(0, columns.findIndex(isRead)) };
  const [placed, setCursor] = useState<Playhead>(corner);
  const cursor = {
    row: Math.min(placed.row, rows.length - 1),
    column: Math.min(placed.column, columns.length - 1),
  };
  const [anchor, setAnchor] = useState<Playhead>();
  const anyRead = rows.some(isRead);
  const widths = useMemo(() => {
    // A title or a footnote is no reason for a wide column.
    const counts = (line: PreviewLine): boolean =>
      isRead(line) || (line.role === 'labels' && columns.length < 10);
    const lines = anyRead ? cells.filter((_, row) => counts(rows[row])) : cells;
    const texts = (column: number): string[] => lines.map((line) => line[column]);
    return [
      widthFor([rows.at(-1)?.name ?? ''], 2.25),
      ...columns.map((line, column) => widthFor([heading(line), ...texts(column)], 4.25)),
    ];
  }, [rows, columns, cells, anyRead]);

  function cell(row: number, column: number): Look {
    if (row < 0 && column < 0) return { text: '#' };
    const gaps = `${afterGap(rows, row) ? 'row-gap' : ''} ${afterGap(columns, column) ? 'column-gap' : ''}`;
    if (row < 0 || column < 0) {
      const line = row < 0 ? columns[column] : rows[row];
      return { text: heading(line), className: `${isRead(line) ? 'read' : ''} ${gaps}` };
    }
    const text = cells[row][column];
    const read = isRead(rows[row]) && isRead(columns[column]);
    const used = rows[row].role !== 'unused' && columns[column].role !== 'unused';
    const edges = [
      rows[row - 1] && isRead(rows[row - 1]) ? '' : 'top',
      rows[row + 1] && isRead(rows[row + 1]) ? '' : 'bottom',
      columns[column - 1] && isRead(columns[column - 1]) ? '' : 'left',
      columns[column + 1] && isRead(columns[column + 1]) ? '' : 'right',
    ];
    const alone = rows[row].role === 'unused' && cells[row].slice(column + 1, column + 9).join('') === '';
    const role = read ? `read ${edges.join(' ')}` : used ? 'label' : alone && text ? 'spilling' : '';
    const chosen =
      anchor && within(row, anchor.row, cursor.row) && within(column, anchor.column, cursor.column);
    return {
      text,
      className: `${role} ${gaps} ${chosen ? 'chosen' : ''} ${/\p{L}{2}/u.test(text) ? '' : 'number'}`,
      selected: chosen ?? read,
    };
  }

  function rangeOf(a: Playhead, b: Playhead): string {
    const [top, bottom] = [a.row, b.row].sort((p, q) => p - q).map((row) => rows[row].index);
    const [left, right] = [a.column, b.column].sort((p, q) => p - q).map((column) => columns[column].index);
    return rangeName({ top, bottom, left, right });
  }

  if (rows.length === 0 || columns.length === 0) return <p className="placeholder">This sheet is empty.</p>;
  const partial = rows.length < preview.height || columns.length < preview.width;
  return (
    <>
      <CellGrid
        label="The sheet"
        rows={rows.length}
        {...{ widths, cell, cursor, corner }}
        onCursor={setCursor}
        {...(onBlock && { anchor, onAnchor: setAnchor, onRange: (a, b) => onBlock(rangeOf(a, b)) })}
      />
      <p className="muted small">
        {anchor
          ? `Now pick the opposite corner: ${rangeOf(anchor, cursor)}.`
          : `${count(preview.height, 'row')} and ${count(preview.width, 'column')}${partial ? ', of which some are skipped here at the double lines' : ''}. ${anyRead ? 'The cells to read are lit. ' : ''}${onBlock ? 'To choose a block, drag over its numbers or pick two corners.' : ''}`}
      </p>
    </>
  );
}
