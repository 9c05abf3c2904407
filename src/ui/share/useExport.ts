import { useEffect, useRef, useState } from 'react';
import type { Work } from '../../state/features/export/work';
import { saveFile } from './saveFile';

export type ExportStatus =
  | { readonly kind: 'working'; readonly name: string; readonly share?: number }
  | { readonly kind: 'made'; readonly name: string; readonly bytes: number }
  | { readonly kind: 'failed'; readonly name: string; readonly error: unknown }
  | { readonly kind: 'cancelled' };

export type Make = (work: Work) => Blob | Promise<Blob>;

interface Exporter {
  readonly status?: ExportStatus;
  readonly save: (name: string, make: Make) => void;
  readonly cancel: () => void;
}

/** Makes and saves one file at a time. Closing the dialog cancels it. */
export function useExport(): Exporter {
  const [status, setStatus] = useState<ExportStatus>();
  const underWay = useRef<AbortController>(undefined);
  useEffect(() => () => underWay.current?.abort(), []);

  async function save(name: string, make: Make): Promise<void> {
    if (underWay.current) return;
    const { signal } = (underWay.current = new AbortController());
    const report = (share?: number): void => setStatus({ kind: 'working', name, share });
    report();
    try {
      const content = await make({ signal, report });
      signal.throwIfAborted();
      saveFile(name, content);
      setStatus({ kind: 'made', name, bytes: content.size });
    } catch (error) {
      setStatus(signal.aborted ? { kind: 'cancelled' } : { kind: 'failed', name, error });
    } finally {
      underWay.current = undefined;
    }
  }
  return { status, save, cancel: () => underWay.current?.abort() };
}
