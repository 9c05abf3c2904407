import { applyMove } from '../../core/move';
import type { Table } from '../../core/table';
import type { Trace } from '../../core/trace';
import { csvText, exact, type CsvCell } from './csvExport';

const LINES_A_PIECE = 2000;
/** Step 0 moves no item, so its label is free to hold the start, as a link spells it. */
export const START = 'start=';
export const TRACE_COLUMNS = ['step', 'label', 'from position', 'to position', 'gain', 'score'];

/** One line a step, from the start to step `last`, in pieces that say which step they reach. Positions count from 1. */
export function* traceCsv(
  { labels, decimals }: Table,
  trace: Trace,
  last: number,
): Generator<{ text: string; step: number }> {
  const order = trace.orderAt(0);
  const lines: CsvCell[][] = [
    TRACE_COLUMNS,
    [0, START + order.join('.'), '', '', '', exact(trace.scoreAt(0), decimals)],
  ];
  for (let step = 1; step <= last; step++) {
    const { from, to, gain } = trace.moveAt(step);
    const score = trace.scoreAt(step);
    lines.push([step, labels[order[from]], from + 1, to + 1, exact(gain, decimals), exact(score, decimals)]);
    applyMove(order, from, to);
    if (lines.length === LINES_A_PIECE) yield { text: csvText(lines.splice(0)), step };
  }
  yield { text: csvText(lines), step: last };
}
