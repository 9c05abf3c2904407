import type { Format } from '../formatNames';
import type { OnProgress } from '../reading';
import type { Sheet } from '../sheet/grid';

export interface Workbook {
  readonly format: Format;
  readonly sheets: readonly Sheet[];
}

/** A compound file, or the bare records of Excel 2 to 4. */
const XLS = ['d0cf11e0', '09000400', '09020600', '09040600', '09080800', '09081000'];
const ZIP = '504b0304';

/** Gives nothing unless the bytes are a workbook. The readers are loaded only when they are needed. */
export async function openWorkbook(bytes: Uint8Array, onProgress: OnProgress): Promise<Workbook | undefined> {
  const signature = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (signature === ZIP) return (await import('./zipped')).readZipped(bytes, onProgress);
  if (XLS.includes(signature))
    return { format: 'xls', sheets: await (await import('./xls')).readXls(bytes, onProgress) };
  return undefined;
}
