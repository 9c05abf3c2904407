import type { Item, Matrix } from '../core/matrix';
import { beginsSlice, withoutPause, type Sliced } from '../core/slices';
import { mixed, pixelOf, SHADES, type Palette } from './palette';
import { sharedWork } from './sharedWork';

/** Whether the entries themselves are shown, or what is left of each pair after its smaller direction. */
export type Show = 'flows' | 'net';

/** Matrices up to this size print their entries, so that a move can be checked on paper. */
export const PRINTED_UP_TO = 12;

/** A shade is a strength below SHADES, plus NEGATIVE for an entry below zero, plus GREY times a second one. */
export const NEGATIVE = SHADES;
export const GREY = 2 * SHADES;
export const GREYS = 32;
export const ALL_SHADES = GREY * GREYS;

export type ValueAt = (a: Item, b: Item) => number;

/** How amounts become strengths of colour. */
export interface Shading {
  /** One shade per entry, laid out like the matrix. */
  readonly shades: Uint16Array;
  readonly valueAt: ValueAt;
  /** From 0 to 1. */
  readonly strength: (value: number) => number;
  /** The least amount that gets the full colour. */
  readonly cap: number;
  readonly capped: boolean;
  readonly hasGrey: boolean;
  readonly hasNegatives: boolean;
}

export function valuesOf({ n, flows }: Matrix, show: Show): ValueAt {
  return show === 'net'
    ? (a, b) => Math.max(0, flows[a * n + b] - flows[b * n + a])
    : (a, b) => flows[a * n + b];
}

/** The part of an entry that is grey. Printed entries have none, because students add up the orange ones. */
export function greyOf({ n, flows }: Matrix, show: Show): ValueAt {
  return show === 'net' || n <= PRINTED_UP_TO
    ? () => 0
    : (a, b) => Math.max(0, Math.min(flows[a * n + b], flows[b * n + a]));
}

const SAMPLE = 20_000;

/** The size that a share of the nonzero entries do not exceed. A large matrix is sampled evenly. */
export function quantilesOf(n: number, valueAt: ValueAt): (share: number) => number {
  // A whole stride could share a factor with n, and keep to a few columns.
  const stride = n * n <= SAMPLE ? 1 : Math.floor((n * n) / SAMPLE) + 0.618;
  const sizes: number[] = [];
  for (let at = 0; at < n * n; at += stride) {
    const [a, b] = [Math.floor(at / n), Math.floor(at) % n];
    if (a !== b && valueAt(a, b) !== 0) sizes.push(Math.abs(valueAt(a, b)));
  }
  const sorted = Float64Array.from(sizes).sort();
  return (share) => sorted[Math.ceil(share * (sorted.length - 1))] ?? 1;
}

/** Even the least flow must differ from none. */
const FAINTEST = 0.02;
/** A flatter scale would let the many small flows, which no method cares about, hide the drain. */
const EXPONENT = 0.6;
/** The few flows above this quantile share the full colour, or all the others would be too faint to see. */
const CAP_QUANTILE = 0.96;

function scaleOf(n: number, show: Show, coloured: ValueAt): Pick<Shading, 'cap' | 'strength'> {
  const quantile = quantilesOf(n, coloured);
  // Rounded, because the legend names it.
  const cap = Number(quantile(show === 'net' || n <= PRINTED_UP_TO ? 1 : CAP_QUANTILE).toPrecision(2));
  const knee = quantile(0.2);
  const top = Math.log1p(cap / knee);
  const scale = (value: number): number =>
    show === 'net' ? Math.log1p(value / knee) / top : (value / cap) ** (n <= PRINTED_UP_TO ? 0.5 : EXPONENT);
  return { cap, strength: (value) => (value >= cap ? 1 : value && Math.max(FAINTEST, scale(value))) };
}

export const shadingInSlices = sharedWork(function* (matrix: Matrix, show: Show): Sliced<Shading> {
  const { n } = matrix;
  const [valueAt, greyAt] = [valuesOf(matrix, show), greyOf(matrix, show)];
  const { cap, strength } = scaleOf(n, show, (a, b) => valueAt(a, b) - greyAt(a, b));
  const shades = new Uint16Array(n * n);
  let [capped, hasGrey, hasNegatives] = [false, false, false];
  function shadeRow(a: Item): void {
    for (let b = 0; b < n; b++) {
      const value = a === b ? 0 : valueAt(a, b);
      if (value === 0) continue;
      const grey = greyAt(a, b);
      if (value - grey > cap) capped = true;
      if (grey > 0) hasGrey = true;
      if (value < 0) hasNegatives = true;
      shades[a * n + b] =
        Math.round(strength(Math.abs(value) - grey) * (SHADES - 1)) +
        (value < 0 ? NEGATIVE : GREY * Math.round(strength(grey) * (GREYS - 1)));
    }
  }
  for (let a = 0; a < n; a++) {
    if (beginsSlice(a, n)) yield;
    shadeRow(a);
  }
  return { shades, valueAt, strength, cap, capped, hasGrey, hasNegatives };
});

export const shadingOf = (matrix: Matrix, show: Show): Shading => withoutPause(shadingInSlices(matrix, show));

const pixelsByPalette = new WeakMap<Palette, Int32Array>();

/** The pixel for each shade of a forward entry, and from ALL_SHADES on, of a backward one. */
export function shadePixels(palette: Palette): Int32Array {
  const known = pixelsByPalette.get(palette);
  if (known) return known;
  const [surface, grey, negative] = [palette.surface, palette.unavoidable, palette.negative].map(pixelOf);
  const pixels = Int32Array.from({ length: 2 * ALL_SHADES }, (_, index) => {
    const strength = index % SHADES;
    if (index & NEGATIVE) return mixed(surface, negative, strength / (SHADES - 1));
    // The colour lies over the grey, and hides it as it grows.
    const greyness = Math.floor((index % ALL_SHADES) / GREY) / (GREYS - 1);
    const { pixels: ramp } = index < ALL_SHADES ? palette.forward : palette.backward;
    return mixed(ramp[strength], grey, greyness * (1 - strength / (SHADES - 1)) ** 3);
  });
  pixelsByPalette.set(palette, pixels);
  return pixels;
}
