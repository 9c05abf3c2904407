import { Inflate, strFromU8 } from 'fflate';
import { inflateWithinLimit } from '../bytes/inflate';
import { checkSize } from '../limits';
import { refuseWorkbook } from './refusals';

interface Entry {
  readonly packed: Uint8Array;
  readonly stored: boolean;
  readonly size: number;
}

const IN_ZIP64 = 0xffffffff;

function directoryOf(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number =>
    at >= 0 && at + 2 <= bytes.length ? view.getUint16(at, true) : refuseWorkbook();
  const u32 = (at: number): number => u16(at) + u16(at + 2) * 2 ** 16;
  let end = bytes.length - 22;
  while (u32(end) !== 0x06054b50) if (--end < bytes.length - 22 - 2 ** 16) refuseWorkbook();
  const entries = new Map<string, Entry>();
  let at = u32(end + 16) === IN_ZIP64 ? u32(u32(end - 12) + 48) : u32(end + 16);
  while (u32(at) === 0x02014b50) {
    let extra = at + 46 + u16(at + 28);
    const name = strFromU8(bytes.subarray(at + 46, extra));
    const extraEnd = extra + u16(at + 30);
    while (extra < extraEnd && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    let wide = extra - 4;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      u32(at + field) === IN_ZIP64 ? u32((wide += 8)) + u32(wide + 4) * 2 ** 32 : u32(at + field),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const packed = bytes.subarray(start, start + packedSize);
    entries.set(name.replaceAll('\\', '/').toLowerCase(), { packed, size, stored: u16(at + 10) === 0 });
    at = extraEnd + u16(at + 32);
  }
  return entries;
}

/**
 * The parts of a zip file, within one size limit for all that are unpacked. fflate's own unzip trusts the
 * sizes that the file declares, so only its inflater is used.
 */
export class Zip {
  private readonly entries: Map<string, Entry>;
  private unpacked = 0;

  constructor(bytes: Uint8Array) {
    this.entries = directoryOf(bytes);
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  text(name: string): string | undefined {
    const entry = this.entries.get(name.toLowerCase());
    if (!entry) return undefined;
    checkSize(this.unpacked + entry.size, 'The workbook, once unpacked,');
    const bytes = entry.stored
      ? entry.packed
      : inflateWithinLimit(entry.packed, new Inflate(), 'The workbook', this.unpacked);
    if (bytes.length !== entry.size) refuseWorkbook();
    this.unpacked += bytes.length;
    return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  }
}
