import type { Table } from '../../../core/table';
import type { Parcel, TableCalls } from '../../../workers/table.worker';
import { workerPool } from '../../store/workerPool';

// No worker is kept waiting, since one that has read a large file holds on to much memory.
export const tableWorkers = workerPool<TableCalls>(
  () => new Worker(new URL('../../../workers/table.worker.ts', import.meta.url), { type: 'module' }),
  0,
);

const ENTRIES_A_TASK = 500_000;

/** Copies a table for the worker a part at a time, so that the page stays alive. */
export async function parcelOf({ matrix: { flows }, ...rest }: Table): Promise<Parcel> {
  const parts: Blob[] = [];
  for (let at = 0; at < flows.length; at += ENTRIES_A_TASK) {
    if (at > 0) await new Promise((resolve) => setTimeout(resolve));
    parts.push(new Blob([flows.slice(at, at + ENTRIES_A_TASK)]));
  }
  return { ...rest, flows: new Blob(parts) };
}
