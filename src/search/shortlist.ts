import type { SearchState } from './searchState';

/** Keeps the entries of least cost among all that it is offered, in a heap with the costliest on top. */
export class Shortlist {
  readonly costs: Float64Array;
  readonly entries: Int32Array;
  size = 0;
  /** Only a cost below this gets in. */
  bar = Infinity;

  constructor(
    private readonly run: SearchState,
    private readonly capacity: number,
  ) {
    this.costs = new Float64Array(capacity);
    this.entries = new Int32Array(capacity);
  }

  clear(): void {
    this.size = 0;
    this.bar = Infinity;
  }

  offer(entry: number, cost: number): void {
    if (cost >= this.bar) return;
    const slot = this.size < this.capacity ? this.rise(this.size++, cost) : this.sink(cost);
    this.costs[slot] = cost;
    this.entries[slot] = entry;
    this.run.mems += 2;
    if (this.size < this.capacity) return;
    this.bar = this.costs[0];
    this.run.mems++;
  }

  /** Opens a slot for the cost, from the bottom up. */
  private rise(slot: number, cost: number): number {
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      const parentCost = this.costs[parent];
      this.run.mems++;
      if (parentCost >= cost) break;
      slot = this.fill(slot, parent, parentCost);
    }
    return slot;
  }

  /** Drops the top, and opens a slot for the cost from there down. */
  private sink(cost: number): number {
    let slot = 0;
    for (let left = 1; left < this.size; left = 2 * slot + 1) {
      const leftCost = this.costs[left];
      const rightCost = this.costs[Math.min(left + 1, this.size - 1)];
      this.run.mems += 2;
      if (Math.max(leftCost, rightCost) <= cost) break;
      slot = rightCost > leftCost ? this.fill(slot, left + 1, rightCost) : this.fill(slot, left, leftCost);
    }
    return slot;
  }

  private fill(slot: number, source: number, cost: number): number {
    this.costs[slot] = cost;
    this.entries[slot] = this.entries[source];
    this.run.mems += 3;
    return source;
  }
}
