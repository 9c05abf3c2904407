import type { Format } from '../formatNames';
import type { OnProgress } from '../reading';
import type { Sheet } from '../sheet/grid';

export interface Workbook {
  readonly format: Format;
  readonly sheets: readonly Sheet[];
}

/** Gives nothing unless the bytes are a workbook. */
export async function openWorkbook(bytes: Uint8Array, onProgress: OnProgress): Promise<Workbook | undefined> {
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== 'PK\x03\x04') return undefined;
  const { readWorkbook } = await import('./xlsx');
  return { format: 'xlsx', sheets: readWorkbook(bytes, onProgress) };
}
