// The solver works in floating point, so its objective value proves nothing. Its dual values do:
// for any multipliers y ≥ 0 and any z with Az ≥ b,
//
//     c·z  ≥  c·z − y·(Az − b)  =  y·b + (c − yA)·z,
//
// and the right side is least when each z sits at the end of its range that its reduced cost c − yA prefers.
// That holds however wrong y is. We round y to binary fractions and add up in BigInt, with no error at all.

/** A variable with an integer cost, and a range within 0 to 1. */
export interface Column {
  readonly cost: number;
  readonly lower: number;
  readonly upper: number;
}

/** The inequality: the sum of `signs[i]` times variable `columns[i]` is at least the integer `least`. */
export interface Row {
  readonly columns: readonly number[];
  readonly signs: readonly number[];
  readonly least: number;
}

export interface SafeBound {
  /** No 0/1 solution costs less than this integer. */
  readonly bound: number;
  /** The free columns that have one value in every 0/1 solution that costs less than `cost`. */
  forcedBelow(cost: number): { column: number; value: 0 | 1 }[];
}

const BITS = 32n;
const ONE = 1n << BITS;

export function safeBound(
  columns: readonly Column[],
  rows: readonly Row[],
  multipliers: ArrayLike<number>,
): SafeBound {
  const reduced = columns.map(({ cost }) => BigInt(cost) << BITS);
  let total = 0n;
  rows.forEach((row, i) => {
    const scaled = Math.round(multipliers[i] * Number(ONE));
    if (!(scaled > 0 && scaled < Infinity)) return;
    const y = BigInt(scaled);
    total += y * BigInt(row.least);
    row.columns.forEach((column, k) => (reduced[column] += row.signs[k] > 0 ? -y : y));
  });
  columns.forEach(({ lower, upper }, j) => {
    if ((reduced[j] < 0n ? upper : lower) === 1) total += reduced[j];
  });

  return {
    // A 0/1 solution has a whole cost, so the bound rounds up.
    bound: Number((total + ONE - 1n) >> BITS),
    forcedBelow(cost) {
      // Moving a variable to its other end adds the size of its reduced cost to the bound.
      const room = (BigInt(cost - 1) << BITS) - total;
      const forced: { column: number; value: 0 | 1 }[] = [];
      columns.forEach(({ lower, upper }, column) => {
        if (lower === upper) return;
        if (reduced[column] > room) forced.push({ column, value: 0 });
        else if (-reduced[column] > room) forced.push({ column, value: 1 });
      });
      return forced;
    },
  };
}
