import { groups, range, sum } from 'd3-array';
import type { Basin, Landscape, Rank } from '../../core/landscape';

/** The orders that lead to each order in one move. */
function tributariesOf({ next }: Landscape): Rank[][] {
  const tributaries = Array.from(next, (): Rank[] => []);
  next.forEach((to, from) => to !== from && tributaries[to].push(from));
  return tributaries;
}

/**
 * Where each order stands across its basin, from 0 to 1. An order takes a stretch in proportion to the starts
 * that pass through it, stands in its middle, and deals it out to its tributaries.
 */
export function placesAcross(landscape: Landscape): Float64Array {
  const { scores, through, basins } = landscape;
  const tributaries = tributariesOf(landscape);
  const places = new Float64Array(scores.length);
  function spread(rank: Rank, middle: number, starts: number): void {
    places[rank] = middle / starts;
    // The highest stand inside, so that the lines of the others pass under them rather than through them.
    const row: Rank[] = [];
    let lean = 0;
    for (const tributary of tributaries[rank].sort((a, b) => scores[b] - scores[a])) {
      if (lean > 0) row.unshift(tributary);
      else row.push(tributary);
      lean += lean > 0 ? -through[tributary] : through[tributary];
    }
    let left = middle - (through[rank] - 1) / 2;
    for (const tributary of row) {
      spread(tributary, left + through[tributary] / 2, starts);
      left += through[tributary];
    }
  }
  for (const { minimum, starts } of basins) spread(minimum, starts / 2, starts);
  return places;
}

/** Neighbouring basins under one caption, and the stretch of the chart that they take. */
export interface Stretch {
  readonly basins: readonly Basin[];
  readonly starts: number;
  readonly left: number;
  readonly width: number;
}

/** Widths in proportion to the weights, but none under `least` if there is room for that. */
function widthsFor(weights: number[], whole: number, least: number): number[] {
  const floor = weights.length * least <= whole ? least : 0;
  let [room, rest] = [whole, sum(weights)];
  for (const weight of weights.toSorted((a, b) => a - b)) {
    if ((room * weight) / rest >= floor) break;
    [room, rest] = [room - floor, rest - weight];
  }
  return weights.map((weight) => Math.max(floor, (room * weight) / rest));
}

/** One stretch for each basin or, where their captions would not fit, for each score. */
export function stretchesOf(basins: readonly Basin[], width: number, captionWidth: number): Stretch[] {
  const sets =
    basins.length * captionWidth <= width
      ? basins.map((basin) => [basin])
      : groups(basins, ({ score }) => score).map(([, members]) => members);
  const starts = sets.map((members) => sum(members, (basin) => basin.starts));
  let right = 0;
  return widthsFor(starts, width, captionWidth).map((own, i) => ({
    basins: sets[i],
    starts: starts[i],
    left: (right += own) - own,
    width: own,
  }));
}

/** Up to the orders of six items, every start is drawn. */
const MOST_STARTS = 720;
const SAMPLE = 400;
/** A prime above 8 has no factor in common with a count of orders, so its multiples meet no rank twice. */
const STRIDE = 15_401;

/** The starts whose paths are drawn: all, or a sample that is the same for every method. */
export function drawnStarts(orders: number): Rank[] {
  return orders <= MOST_STARTS ? range(orders) : range(SAMPLE).map((i) => (i * STRIDE) % orders);
}
