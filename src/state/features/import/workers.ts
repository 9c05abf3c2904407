import type { Table } from '../../../core/table';
import type { TableInTransit, TableCalls } from '../../../workers/table.worker';
import { workerPool } from '../../store/workerPool';

/** Long enough for the next change in a preview. After a large file, a worker holds on to much memory. */
const WAIT_MS = 10_000;

export const tableWorkers = workerPool<TableCalls>(
  () => new Worker(new URL('../../../workers/table.worker.ts', import.meta.url), { type: 'module' }),
  1,
  WAIT_MS,
);

const ENTRIES_A_TASK = 500_000;

/** Copies a table for the worker a part at a time, so that the page stays alive. */
export async function inTransit({ matrix: { flows }, ...rest }: Table): Promise<TableInTransit> {
  const parts: Blob[] = [];
  for (let at = 0; at < flows.length; at += ENTRIES_A_TASK) {
    if (at > 0) await new Promise((resolve) => setTimeout(resolve));
    parts.push(new Blob([flows.slice(at, at + ENTRIES_A_TASK)]));
  }
  return { ...rest, flows: new Blob(parts) };
}
