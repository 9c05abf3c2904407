import { refuseWorkbook } from './refusals';

const SMALL_SECTOR = 64;
/** Shorter streams are packed into small sectors, which lie in a stream of their own. */
const SMALL_STREAM = 4096;
/** Numbers from here on end a chain, or mark a sector or a link as unused. */
const NONE = 0xfffffffa;
const ENTRY = 128;
/** The places of an entry's siblings, child, first sector and length. */
const WORD = { left: 17, right: 18, child: 19, first: 29, length: 30 };

function wordsOf(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, word) => view.getUint32(4 * word, true));
}

function joined(store: Uint8Array, size: number, sectors: readonly number[]): Uint8Array {
  if ((sectors.length - 1) * size >= store.length) refuseWorkbook();
  const bytes = new Uint8Array(sectors.length * size);
  sectors.forEach((sector, k) => {
    if (sector * size >= store.length) refuseWorkbook();
    bytes.set(store.subarray(sector * size, (sector + 1) * size), k * size);
  });
  return bytes;
}

function chainOf(first: number, next: readonly number[]): number[] {
  const sectors: number[] = [];
  for (let sector = first; sector < NONE; sector = next[sector] ?? refuseWorkbook())
    if (sectors.push(sector) > next.length) refuseWorkbook();
  return sectors;
}

/**
 * The streams at the top of an old Office document, by their names in lower case. SheetJS's own reader of
 * this container runs out of memory where a damaged chain of sectors forms a loop.
 */
export function streamsOf(file: Uint8Array): Map<string, () => Uint8Array> {
  const size = file[30] === 12 ? 4096 : 512;
  if (file.length < 2 * size) refuseWorkbook();
  const header = wordsOf(file.subarray(0, 512));
  const [tableSize, directoryStart, , , smallTableStart, , moreStart] = header.slice(11);
  const body = file.subarray(size);
  if (tableSize * size > body.length) refuseWorkbook();
  // The header lists the first sectors of the table of chains. Each further list ends with the place of the next.
  const tableSectors = header.slice(19);
  for (let more = moreStart; tableSectors.length < tableSize; more = tableSectors.pop() ?? NONE)
    tableSectors.push(...wordsOf(joined(body, size, [more])));
  const table = wordsOf(joined(body, size, tableSectors.slice(0, tableSize)));
  const stream = (first: number): Uint8Array => joined(body, size, chainOf(first, table));

  const directory = stream(directoryStart);
  function entryAt(place: number): Uint8Array {
    const bytes = directory.subarray(place * ENTRY, (place + 1) * ENTRY);
    return bytes.length < ENTRY ? refuseWorkbook() : bytes;
  }
  const root = wordsOf(entryAt(0));
  const streams = new Map<string, () => Uint8Array>();
  const places = new Set([root[WORD.child]]);
  for (const place of places) {
    if (place >= NONE) continue;
    const entry = wordsOf(entryAt(place));
    const [name] = new TextDecoder('utf-16le').decode(entryAt(place).subarray(0, 64)).split('\0');
    const [first, length] = [entry[WORD.first], entry[WORD.length]];
    places.add(entry[WORD.left]).add(entry[WORD.right]);
    const small = (): Uint8Array =>
      joined(stream(root[WORD.first]), SMALL_SECTOR, chainOf(first, wordsOf(stream(smallTableStart))));
    streams.set(name.toLowerCase(), () =>
      (length < SMALL_STREAM ? small() : stream(first)).subarray(0, length),
    );
  }
  return streams;
}
