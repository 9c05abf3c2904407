import type { ExportCalls } from '../../../workers/export.worker';
import { workerPool } from '../../store/workerPool';

/** How a long export is cancelled, and tells how far it is, from 0 to 1. */
export interface Work {
  readonly signal: AbortSignal;
  readonly report: (share: number) => void;
}

/** Lets the page draw and answer, and throws if it was told to stop. A timer would crawl in a hidden tab. */
export async function breathe({ signal }: Work): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
  signal.throwIfAborted();
}

const exportWorkers = workerPool<ExportCalls>(
  () => new Worker(new URL('../../../workers/export.worker.ts', import.meta.url), { type: 'module' }),
  1,
);

export function encode<Name extends keyof ExportCalls>(
  name: Name,
  input: Parameters<ExportCalls[Name]>[0],
  { signal }: Work,
): Promise<Blob> {
  return exportWorkers.ask(name, input, signal) as Promise<Blob>;
}
