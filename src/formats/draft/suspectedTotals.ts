import type { Item, Matrix } from '../../core/matrix';
import { FEWEST, span, spread } from '../text/sampling';

/** A total is within this much of the sum, for rounding, in this share of its cells. */
const TOTAL = { slack: 0.02, cells: 0.9 };
/** An item is judged by this many of its entries. */
const PROBES = 40;

/** How each entry of an item's row, or column, compares with the sum of all other items' entries beside it. */
function ratiosTo(n: number, flow: (item: Item, across: Item) => number): (item: Item) => number[] {
  const sums = new Float64Array(n);
  const terms = new Int32Array(n);
  for (let item = 0; item < n; item++)
    for (let across = 0; across < n; across++) {
      sums[across] += flow(item, across);
      if (flow(item, across) !== 0) terms[across]++;
    }
  // A line with one other entry says nothing about sums.
  const telling = spread(
    span(0, n).filter((across) => terms[across] > 2),
    PROBES,
  );
  return (item) =>
    telling
      .filter((across) => across !== item)
      .map((across) => flow(item, across) / (sums[across] - flow(item, across)));
}

/** Items that may be totals, such as World in a list of trade: the sum of the rest on one side, or more on both. */
export function suspectedTotals({ n, flows }: Matrix): Item[] {
  const sides = [ratiosTo(n, (a, b) => flows[a * n + b]), ratiosTo(n, (a, b) => flows[b * n + a])];
  const mostly = (ratios: number[], most: number): boolean =>
    ratios.length >= FEWEST &&
    ratios.filter((ratio) => ratio > 1 - TOTAL.slack && ratio < most).length >= TOTAL.cells * ratios.length;
  return span(0, n).filter((item) => {
    const both = sides.map((ratiosOf) => ratiosOf(item));
    return (
      both.some((ratios) => mostly(ratios, 1 + TOTAL.slack)) ||
      both.every((ratios) => mostly(ratios, Infinity))
    );
  });
}
