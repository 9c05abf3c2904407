import type { Item, Matrix } from '../../core/matrix';
import { beginsSlice, type Sliced } from '../../core/slices';
import { SHADES } from '../palette';
import {
  GREY,
  greyOf,
  GREYS,
  NEGATIVE,
  PRINTED_UP_TO,
  quantilesOf,
  valuesOf,
  type Show,
  type ValueAt,
} from '../shading';
import { sharedWork } from '../sharedWork';
import { heaviestOf, type Flow } from './heaviest';

/** A disc up to this radius, in cells, keeps to its own cell. */
export const SMALL = 0.46;
/** How far the largest disc may reach beyond its cell, as a share of the matrix's side. */
export const overhangFor = (n: number): number => (n <= PRINTED_UP_TO ? 0 : 0.04);
/** Each large disc is drawn on its own, so their number bears on the frame rate. */
const MOST_LARGE = 360;
/** All discs together cover at most this share of the matrix. */
const MOST_COVERED = 0.34;

/** How amounts become discs. */
export interface DiscScale {
  /** In cells. The area is in proportion to the amount. */
  readonly radius: (amount: number) => number;
  readonly valueAt: ValueAt;
  readonly greyAt: ValueAt;
  readonly largest: number;
  /** The discs beyond SMALL, largest first. */
  readonly large: readonly Flow[];
  /** The others. A shade's strength is the radius as a share of SMALL, and its grey that of the core in it. */
  readonly shades: Uint16Array;
  /** Which shades occur. */
  readonly used: readonly number[];
  readonly hasGrey: boolean;
  readonly hasNegatives: boolean;
}

export const discScaleInSlices = sharedWork(function* (matrix: Matrix, show: Show): Sliced<DiscScale> {
  const { n } = matrix;
  const [valueAt, greyAt] = [valuesOf(matrix, show), greyOf(matrix, show)];
  const { flows, total } = yield* heaviestOf(n, (a, b) => Math.abs(valueAt(a, b)), MOST_LARGE + 1);
  const largest = flows[0]?.size ?? 1;
  const squarePerUnit = Math.min(
    (SMALL + overhangFor(n) * n) ** 2 / largest,
    (MOST_COVERED * n * n) / (Math.PI * total),
    SMALL ** 2 / (flows[MOST_LARGE]?.size ?? 0),
    // Where the flows are much alike, as in a graph, none needs to hide its neighbours.
    Math.max(SMALL, n / 150) ** 2 / quantilesOf(n, valueAt)(0.8),
  );
  const radius = (amount: number): number => Math.sqrt(amount * squarePerUnit);
  const isLarge = (amount: number): boolean => radius(amount) > SMALL * 1.001;

  const shades = new Uint16Array(n * n);
  const occurs = new Uint8Array(GREY * GREYS).fill(1, 0, 1);
  let [hasGrey, hasNegatives] = [false, false];
  function shadeRow(a: Item): void {
    for (let b = 0; b < n; b++) {
      const value = a === b ? 0 : valueAt(a, b);
      if (value === 0) continue;
      const grey = greyAt(a, b);
      if (grey > 0) hasGrey = true;
      if (value < 0) hasNegatives = true;
      if (isLarge(Math.abs(value))) continue;
      const shade =
        Math.round((radius(Math.abs(value)) / SMALL) * (SHADES - 1)) +
        (value < 0 ? NEGATIVE : GREY * Math.round(Math.sqrt(grey / value) * (GREYS - 1)));
      shades[a * n + b] = shade;
      occurs[shade] = 1;
    }
  }
  for (let a = 0; a < n; a++) {
    if (beginsSlice(a, n)) yield;
    shadeRow(a);
  }
  const used = Array.from(occurs.keys()).filter((shade) => occurs[shade]);
  const large = flows.filter(({ size }) => isLarge(size));
  return { radius, valueAt, greyAt, largest, large, shades, used, hasGrey, hasNegatives };
});
