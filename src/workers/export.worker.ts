import { encode } from 'fast-png';
import type { Order } from '../core/order';
import type { Table } from '../core/table';
import { matrixCsv } from '../formats/writers/csvExport';
import { gifFrame, type GifFrame } from '../formats/writers/gifFrame';
import { serve } from './serve';

const calls = {
  matrixCsv: ({ table, order }: { table: Table; order: Order }): Blob[] => [
    new Blob([matrixCsv(table, order)]),
  ],
  async *png({ width, height, rgba }: { width: number; height: number; rgba: Blob }): AsyncIterable<Blob> {
    const data = new Uint8Array(await rgba.arrayBuffer());
    yield new Blob([encode({ width, height, data }, { zlib: { level: 6 } }).slice()], { type: 'image/png' });
  },
  gifFrame: (frame: GifFrame): Blob[] => [new Blob([gifFrame(frame)])],
};

export type ExportCalls = typeof calls;
serve(calls);
