import type { FlateStreamHandler } from 'fflate';
import { InputError } from '../../core/inputError';
import { checkSize } from '../limits';

interface Inflater {
  ondata: FlateStreamHandler;
  push(chunk: Uint8Array, final: boolean): void;
}

// Deflate expands at most 1,032 times, so one slice can overshoot the limit by no more than about 4 MB.
const SLICE = 4096;

/** Unpacks a little at a time, and stops at the size limit whatever the data claims about itself. */
export function inflateWithinLimit(
  packed: Uint8Array,
  inflater: Inflater,
  what: string,
  used = 0,
): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  inflater.ondata = (chunk) => {
    size += chunk.length;
    checkSize(used + size, `${what}, once unpacked,`);
    chunks.push(chunk);
  };
  try {
    for (let at = 0; at < packed.length; at += SLICE)
      inflater.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${what} is damaged or cut short. Get a whole copy of it.`);
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}
