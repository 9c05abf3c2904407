const MASK = 0x7fffffff;
const RANGE = 2 ** 31;

/** The Stanford GraphBase's generator: a lagged Fibonacci sequence with subtraction modulo 2³¹. */
export class Random {
  /** Slots 1 to 55 are used. */
  private readonly state = new Int32Array(56);
  private unread = 0;

  constructor(seed: number) {
    let z = seed & MASK;
    let previous = z;
    let current = 1;
    this.state[55] = z;
    for (let i = 21; i !== 0; i = (i + 21) % 55) {
      this.state[i] = current;
      z = (z >>> 1) | ((z & 1) << 30);
      current = (previous - current - z) & MASK;
      previous = this.state[i];
    }
    for (let pass = 0; pass < 5; pass++) this.refill();
    this.unread = 54;
  }

  /** An integer from 0 to 2³¹ − 1. */
  next(): number {
    if (this.unread === 0) this.refill();
    return this.state[this.unread--];
  }

  /** An integer from 0 to m − 1. Draws past the last whole multiple of m would bias it, so they are redrawn. */
  uniform(m: number): number {
    for (;;) {
      const value = this.next();
      // The shifts keep this an integer division: browsers treat numbers beyond 2³⁰ as floating point.
      const remainder = (value >>> 0) % (m >>> 0);
      if (value - remainder <= RANGE - m) return remainder;
    }
  }

  /** A number strictly between 0 and 1. */
  fraction(): number {
    return (this.next() + 0.5) / RANGE;
  }

  private refill(): void {
    const state = this.state;
    for (let i = 1; i <= 24; i++) state[i] = (state[i] - state[i + 31]) & MASK;
    for (let i = 25; i <= 55; i++) state[i] = (state[i] - state[i - 24]) & MASK;
    this.unread = 55;
  }
}

/** One read to hand the number out, and two reads and a write to have made it. */
const MEMS_PER_DRAW = 4;

export class ChargedRandom extends Random {
  constructor(
    seed: number,
    private readonly account: { mems: number },
  ) {
    super(seed);
  }

  override next(): number {
    this.account.mems += MEMS_PER_DRAW;
    return super.next();
  }
}
