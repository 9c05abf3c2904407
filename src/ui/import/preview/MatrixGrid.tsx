import { useMemo, useState, type ReactNode } from 'react';
import type { Table } from '../../../core/table';
import { grouped, wordsOf } from '../../../core/words';
import { ItemName } from '../../controls/ItemName';
import { CellGrid, type Look, type Playhead } from './CellGrid';
import { widthFor } from '../cellWidth';

/** Enough entries to judge how wide they are. */
const SAMPLE = 3000;

/** The matrix that a reading gives, number by number. */
export function MatrixGrid({ table }: { table: Table }): ReactNode {
  const { labels, decimals, matrix } = table;
  const { n, flows } = matrix;
  const [placed, setCursor] = useState<Playhead>({ row: 0, column: 0 });
  const cursor = { row: Math.min(placed.row, n - 1), column: Math.min(placed.column, n - 1) };
  const widths = useMemo(() => {
    const numbers = Array.from(flows.subarray(0, SAMPLE), (flow) => grouped(flow, decimals));
    const width = Math.max(widthFor(numbers, 3.5), widthFor(labels, 0, 6));
    return [widthFor(labels, 5, innerWidth < 600 ? 7 : 13), ...labels.map(() => width)];
  }, [labels, flows, decimals]);
  const words = wordsOf(table);

  function cell(row: number, column: number): Look {
    if (row < 0 && column < 0) return { text: `${words.rows} ↓` };
    const item = Math.max(row, column);
    if (row < 0 || column < 0)
      return { text: labels[item], content: <ItemName labels={labels} item={item} />, className: 'label' };
    const flow = flows[row * n + column];
    const side = row === column ? 'diagonal' : flow === 0 ? '' : row < column ? 'forward' : 'backward';
    return { text: grouped(flow, decimals), className: `number ${side}` };
  }

  return (
    <>
      <CellGrid label="The matrix" rows={n} {...{ widths, cell, cursor }} onCursor={setCursor} />
      <p className="muted small">Each cell is {words.cell}. The diagonal never counts.</p>
    </>
  );
}
