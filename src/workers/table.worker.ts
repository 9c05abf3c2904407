import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { InputError } from '../core/inputError';
import { offDiagonalTotal, type Matrix } from '../core/matrix';
import type { Table } from '../core/table';
import { readEconDat } from '../formats/matrices/econDat';
import { fromFragment, toFragment } from '../formats/stored/fragment';
import { tryReadTable, type Refusal } from '../formats/read';
import type { Reading, ReadOptions } from '../formats/reading';
import { readSavedTable, savedTableText } from '../formats/stored/savedTable';
import { every, serve, type Reply } from './serve';

/** A reading, with what its preview needs and the page has no time to work out. */
export interface Previewed extends Reading {
  readonly offDiagonal: number;
  readonly sketch: Matrix;
  /** The file's text, if it can stand as the 1985 economy. */
  readonly econDat?: string;
}

export interface OwnTable {
  readonly id: string;
  readonly table: Table;
  readonly fragment?: string;
}

/** A table on its way to this worker. A Blob is passed on without the copy that would stall the page. */
export type TableInTransit = Omit<Table, 'matrix'> & { readonly flows: Blob };

async function unwrapped({ flows, ...rest }: TableInTransit): Promise<Table> {
  return { ...rest, matrix: { n: rest.labels.length, flows: new Float64Array(await flows.arrayBuffer()) } };
}

/** Stands in for `yield`, and moves the matrix to the page where that would copy it. */
function handOver(value: Previewed | OwnTable): void {
  postMessage({ kind: 'value', value } satisfies Reply, { transfer: [value.table.matrix.flows.buffer] });
}

const SKETCH_SIDE = 160;
/** Longer links are cut short by mail and chat programs. */
const LONGEST_FRAGMENT = 16_000;
const MOST_ITEMS_IN_LINK = 300;

/** The matrix itself, or for a large one the sums over square tiles. */
function sketchOf({ n, flows }: Matrix): Matrix {
  const tile = Math.ceil(n / SKETCH_SIDE);
  const side = Math.ceil(n / tile);
  const sums = new Float64Array(side * side);
  for (let a = 0; a < n; a++)
    for (let b = 0; b < n; b++) sums[Math.floor(a / tile) * side + Math.floor(b / tile)] += flows[a * n + b];
  return { n: side, flows: sums };
}

function fragmentOf(table: Table): string | undefined {
  const fragment = table.matrix.n <= MOST_ITEMS_IN_LINK ? toFragment(table) : undefined;
  return fragment && fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}

/** An id follows from the content, so it never names two matrices, in any tab or browser. */
function idOf({ title, subject, labels, decimals, rounding, matrix }: Table): string {
  // A table without rounding must keep the id that it has always had.
  const facts = [
    title,
    subject,
    labels,
    decimals,
    ...(rounding ? [rounding.error, rounding.zeroIsExact] : []),
  ];
  const hash = sha256.create().update(utf8ToBytes(JSON.stringify(facts)));
  return `own-${bytesToHex(hash.update(new Uint8Array(matrix.flows.buffer)).digest()).slice(0, 12)}`;
}

const fileOf = (table: Table, link?: string): Blob =>
  new Blob([savedTableText(table, link)], { type: 'application/json' });

async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(
      'The file could not be opened. It may be a folder, or have been moved or changed. Choose it again.',
    );
  }
}

function econDatIn(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder().decode(bytes);
    readEconDat(text);
    return text;
  } catch {
    // Packed or re-encoded, it is a matrix like any other.
    return undefined;
  }
}

const calls = {
  /** Gives the share that is done, any number of times, and then the outcome. */
  async *read(input: { file: File; options: ReadOptions }): AsyncGenerator<number | Previewed | Refusal> {
    const { file, options } = input;
    const bytes = await bytesOf(file);
    const due = every(50);
    // The readers call back in mid-work, where a generator cannot yield.
    const reading = await tryReadTable(bytes, file.name, options, (value) => {
      if (due()) postMessage({ kind: 'value', value } satisfies Reply);
    });
    if ('error' in reading) return yield reading;
    const { matrix } = reading.table;
    const whole = !options.transpose && !options.drop?.length;
    handOver({
      ...reading,
      link: whole ? reading.link : undefined,
      econDat: whole && reading.format === 'econDat' ? econDatIn(bytes) : undefined,
      offDiagonal: offDiagonalTotal(matrix),
      sketch: sketchOf(matrix),
    });
  },

  async *pack(sent: TableInTransit): AsyncGenerator<Omit<OwnTable, 'table'> & { file: Blob }> {
    const table = await unwrapped(sent);
    yield { id: idOf(table), fragment: fragmentOf(table), file: fileOf(table) };
  },

  // eslint-disable-next-line require-yield -- its one value is handed over
  async *unpack({ id, title, file }: { id: string; title: string; file: Blob }): AsyncGenerator<OwnTable> {
    const table = { ...readSavedTable(await file.text()).table, title };
    handOver({ id, table, fragment: fragmentOf(table) });
  },

  *fromFragment(fragment: string): Generator<OwnTable> {
    const table = fromFragment(fragment);
    yield { id: idOf(table), table, fragment };
  },

  *toFragment(table: Table): Generator<string> {
    yield toFragment(table);
  },

  async *toFile({ sent, link }: { sent: TableInTransit; link: string }): AsyncGenerator<Blob> {
    yield fileOf(await unwrapped(sent), link);
  },
};

export type TableCalls = typeof calls;
serve(calls);
