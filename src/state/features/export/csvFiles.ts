import type { Order } from '../../../core/order';
import type { Table } from '../../../core/table';
import { orderCsv } from '../../../formats/writers/csvExport';
import { traceCsv } from '../../../formats/writers/traceCsv';
import type { Run } from '../../playback/runs';
import { breathe, encode, type Work } from './work';

/** Excel reads a file as UTF-8 only after a byte order mark. Scripts trip on one, so plain ASCII has none. */
function csvFile({ labels }: Table, parts: BlobPart[]): Blob {
  const mark = labels.some((label) => /\P{ASCII}/u.test(label)) ? '\ufeff' : '';
  return new Blob([mark, ...parts], { type: 'text/csv;charset=utf-8' });
}

export function orderFile(table: Table, order: Order): Blob {
  return csvFile(table, [orderCsv(table, order)]);
}

export async function matrixFile(table: Table, order: Order, work: Work): Promise<Blob> {
  return csvFile(table, [await encode('matrixCsv', { table, order }, work)]);
}

/** The steps computed so far. It is written here, in pieces: copying a long trace to a worker would stall the page. */
export async function traceFile({ table, trace }: Run, work: Work): Promise<Blob> {
  const last = trace.length;
  const parts: Blob[] = [];
  for (const { text, step } of traceCsv(table, trace, last)) {
    parts.push(new Blob([text]));
    work.report(step / Math.max(1, last));
    await breathe(work);
  }
  return csvFile(table, parts);
}
