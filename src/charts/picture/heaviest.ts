import type { Item } from '../../core/matrix';
import { beginsSlice, type Sliced } from '../../core/slices';
import type { ValueAt } from '../shading';

export interface Flow {
  readonly from: Item;
  readonly to: Item;
  readonly size: number;
}

/** The largest of a matrix's entries, and how many and how much there are in all. */
export interface Heaviest {
  /** Heaviest first. */
  readonly flows: readonly Flow[];
  readonly count: number;
  readonly total: number;
}

/** Among equal flows the choice is scattered, or it would fall on the first few items alone. */
const scatter = (from: Item, to: Item): number =>
  Math.imul(Math.imul(from + 1, 0x9e3779b1) ^ (to + 1), 0x85ebca6b);

const heavierFirst = (a: Flow, b: Flow): number =>
  b.size - a.size || scatter(b.from, b.to) - scatter(a.from, a.to);

/** Looks only at sizes above zero, off the diagonal. */
export function* heaviestOf(n: number, sizeAt: ValueAt, most: number): Sliced<Heaviest> {
  let flows: Flow[] = [];
  let [count, total] = [0, 0];
  let bar = { size: 0, scatter: 0 };
  function weighRow(from: Item): void {
    for (let to = 0; to < n; to++) {
      const size = from === to ? 0 : sizeAt(from, to);
      if (size <= 0) continue;
      count++;
      total += size;
      if (size > bar.size || (size === bar.size && scatter(from, to) > bar.scatter))
        flows.push({ from, to, size });
    }
  }
  for (let from = 0; from < n; from++) {
    if (beginsSlice(from, n)) yield;
    weighRow(from);
    if (flows.length < 2 * most) continue;
    flows = flows.sort(heavierFirst).slice(0, most);
    const last = flows[most - 1];
    bar = { size: last.size, scatter: scatter(last.from, last.to) };
  }
  return { flows: flows.sort(heavierFirst).slice(0, most), count, total };
}
