import { rgb } from 'd3-color';
import { interpolateRgb, piecewise } from 'd3-interpolate';

/** The colours and type of a canvas, read from the page's CSS variables so that one theme rules both. */
export interface Palette {
  readonly surface: string;
  readonly sunken: string;
  readonly ink: string;
  readonly muted: string;
  readonly line: string;
  readonly branches: readonly string[];
  /** Of the heaviest items' lines in Paths. */
  readonly paths: readonly string[];
  /** A highlighter's, and that of the text on it. */
  readonly followed: string;
  readonly onFollowed: string;
  readonly forward: Ramp;
  readonly backward: Ramp;
  readonly unavoidable: string;
  readonly negative: string;
  readonly fontFamily: string;
  /** In CSS pixels. */
  readonly fontSize: number;
  /** What does not fit in type of this size is shortened or left out. */
  readonly leastFontSize: number;
}

/** The strengths of one colour. */
interface Ramp {
  /** At full strength. */
  readonly colour: string;
  /** One for each of the SHADES, as a pixel of an ImageData. */
  readonly pixels: Int32Array;
}

export const SHADES = 128;
const BRANCH_COLOURS = 4;
const PATH_COLOURS = 6;

/** Signed, because an opaque pixel is then a small integer, which JavaScript need not box. */
export function pixelOf(colour: string): number {
  const { r, g, b } = rgb(colour);
  return r | (g << 8) | (b << 16) | (255 << 24);
}

export const colourOf = (pixel: number): string =>
  `rgb(${pixel & 255},${(pixel >> 8) & 255},${(pixel >> 16) & 255})`;

/** The pixel that lies a share of the way from one to another. Red and blue are worked in one product. */
export function mixed(from: number, to: number, share: number): number {
  const weight = (share * 256) | 0;
  const redBlue =
    (Math.imul(from & 0xff00ff, 256 - weight) + Math.imul(to & 0xff00ff, weight) + 0x800080) >> 8;
  const green = ((from & 0xff00) * (256 - weight) + (to & 0xff00) * weight + 0x8000) >> 8;
  return (redBlue & 0xff00ff) | (green & 0xff00) | (255 << 24);
}

export function readPalette(element: Element): Palette {
  const style = getComputedStyle(element);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  function ramp(side: string): Ramp {
    const colourAt = piecewise(interpolateRgb, ['surface', `${side}-mid`, side].map(colour));
    const pixels = Int32Array.from({ length: SHADES }, (_, shade) => pixelOf(colourAt(shade / (SHADES - 1))));
    return { colour: colour(side), pixels };
  }
  return {
    surface: colour('surface'),
    sunken: colour('sunken'),
    ink: colour('ink'),
    muted: colour('muted'),
    line: colour('line'),
    branches: Array.from({ length: BRANCH_COLOURS }, (_, i) => colour(`branch-${i}`)),
    paths: Array.from({ length: PATH_COLOURS }, (_, i) => colour(`path-${i}`)),
    followed: colour('followed'),
    onFollowed: colour('on-followed'),
    forward: ramp('forward'),
    backward: ramp('backward'),
    unavoidable: colour('unavoidable'),
    negative: colour('negative'),
    fontFamily: style.fontFamily,
    fontSize: parseFloat(style.fontSize),
    leastFontSize: parseFloat(style.getPropertyValue('--least-text')) || 7,
  };
}
