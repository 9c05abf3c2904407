import type { Table } from './table';

/** An effect below this share of the score casts no doubt on a proof. That of 17-digit floats is far below. */
const NEGLIGIBLE = 1e-9;

/**
 * How much better than an order with this score another might be, only because digits were dropped. It is in
 * the file's own units, and 0 where it is negligible. Nothing may be called optimal unless it is 0.
 */
export function roundingDoubt(
  { rounding, decimals }: Pick<Table, 'rounding' | 'decimals'>,
  score: number,
): number {
  if (!rounding || (score === 0 && rounding.zeroIsExact)) return 0;
  return rounding.error < (NEGLIGIBLE * Math.abs(score)) / 10 ** decimals ? 0 : rounding.error;
}

/** A doubt in three digits, rounded up so that it stays true. */
export function doubtText(doubt: number): string {
  const nearest = Number(doubt.toPrecision(3));
  const lastDigit = 10 ** (Math.floor(Math.log10(doubt)) - 2);
  return String(nearest >= doubt ? nearest : Number((nearest + lastDigit).toPrecision(3)));
}
