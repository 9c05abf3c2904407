import type { Budget } from '../search/search';

/** Counts a proof's work, and says when its budget is spent. With no limit it never is. */
export class Meter {
  mems = 0;
  private readonly memLimit: number;
  private readonly deadline: number;

  constructor({ seconds = Infinity, mems = Infinity }: Budget = {}) {
    this.memLimit = mems;
    this.deadline = performance.now() + 1000 * seconds;
  }

  get memsLeft(): number {
    return Math.max(0, this.memLimit - this.mems);
  }

  get secondsLeft(): number {
    return Math.max(0, this.deadline - performance.now()) / 1000;
  }

  get spent(): boolean {
    return this.memsLeft === 0 || this.secondsLeft === 0;
  }

  get unlimited(): boolean {
    return this.memLimit === Infinity && this.deadline === Infinity;
  }
}
