import { reserve, wasmLoader } from '../../core/wasm';
import type { SearchState } from '../searchState';
import { GROUP, type Kernel, type Member } from './kernel';
import base64 from './kernel.as.ts?wasm';

interface Exports {
  readonly memory: WebAssembly.Memory;
  improve(n: number, order: number, positions: number, panel: number, items: number, size: number): number;
  distance(n: number, one: number, other: number): number;
}

const instantiate = wasmLoader<Exports>(base64);

const LINE_BYTES = 4 * GROUP;

/** The kernel in WebAssembly, with room for so many members; or nothing, if it is missing or sums pass 32 bits. */
export function simdKernel(run: SearchState, items: Int32Array, members: number): Kernel | undefined {
  const { n, delta } = run;
  const groups = Math.ceil(n / GROUP);
  const wasm = instantiate();
  // Memory is in lines of GROUP integers. The first are for kernel.as.ts itself.
  const scratchLines = 4 + Math.ceil(n / 4);
  const panelLines = n + 1;
  const lines = scratchLines + groups * (panelLines + 1 + 2 * members);
  if (!wasm || !reserve(wasm.memory, lines * LINE_BYTES)) return undefined;

  const { buffer } = wasm.memory;
  let usedLines = scratchLines;
  function allocate(length: number): Int32Array {
    const array = new Int32Array(buffer, usedLines * LINE_BYTES, length);
    usedLines += Math.ceil(length / GROUP);
    return array;
  }

  const panels = allocate(groups * panelLines * GROUP);
  for (let index = 0; index < n; index++) {
    const row = items[index] * n;
    const column = Math.floor(index / GROUP) * panelLines * GROUP + (index % GROUP);
    let weight = 0;
    for (let y = 0; y < n; y++) weight += Math.abs((panels[column + y * GROUP] = delta[row + y]));
    if (weight >= 2 ** 31) return undefined;
  }
  const paddedOrder = (): Int32Array =>
    allocate(groups * GROUP)
      .fill(n)
      .subarray(0, n);
  const grouped = allocate(n);
  grouped.set(items);
  const [panelsAt, itemsAt] = [panels.byteOffset, grouped.byteOffset];
  const results = new Float64Array(buffer, 0, 2);
  const { improve, distance } = wasm;

  return {
    newMember: (): Member => ({ order: paddedOrder(), positions: allocate(n) }),
    netBackward: () => results[0],
    improve({ order, positions }, group) {
      const panel = panelsAt + group * panelLines * LINE_BYTES;
      const size = Math.min(GROUP, n - group * GROUP);
      const gain = improve(
        n,
        order.byteOffset,
        positions.byteOffset,
        panel,
        itemsAt + group * LINE_BYTES,
        size,
      );
      run.mems += results[1];
      return gain;
    },
    distance(one, other) {
      run.mems += 2 * n;
      return distance(n, one.positions.byteOffset, other.positions.byteOffset);
    },
  };
}
