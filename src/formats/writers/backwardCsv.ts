import type { Table } from '../../core/table';
import { csvText, exact } from './csvExport';

/** A line for each cell, given as `from * n + to`, with what flows the other way between the same two items. */
export function* backwardCsv(
  { labels, matrix: { n, flows }, decimals }: Table,
  cells: Int32Array,
): Generator<string> {
  yield csvText([['from', 'to', 'flow', 'flow the other way']]);
  for (const cell of cells) {
    const [from, to] = [Math.floor(cell / n), cell % n];
    yield csvText([
      [labels[from], labels[to], exact(flows[cell], decimals), exact(flows[to * n + from], decimals)],
    ]);
  }
}
