import { mixed, pixelOf } from '../palette';
import type { Frame } from './frame';
import { drawPixels } from './pixels';

/** Half an ellipse beside the band of items, in CSS pixels. */
export interface Bow {
  readonly backward: boolean;
  readonly middle: number;
  /** Half its height, and how far it reaches from the band. */
  readonly radius: number;
  readonly reach: number;
  readonly width: number;
}

/** One arc alone has this much of the full colour. Where arcs cross, they add up to more. */
export const ARC_OPACITY = 0.72;

/** Ink is counted in so many units to a layer. More than some layers look no darker. */
const LAYER = 128;
const MOST_INK = 4 * LAYER;
const STRENGTHS = Array.from(
  { length: MOST_INK + 1 },
  (_, units) => 1 - (1 - ARC_OPACITY) ** (units / LAYER),
);
/** A pixel's ink from the arcs in front is kept in the bits from this one up, and that of the rest below it. */
const FRONT_BIT = 17;

/** The ink on each pixel of one side, from the band outward. */
interface Paper {
  readonly ink: Int32Array;
  readonly columns: number;
  readonly rows: number;
}

let scratch = new Int32Array(0);

/** An ellipse's extent along one axis, at a share of the way along the other. */
const extent = (along: number, share: number): number =>
  share * share < 1 && along > 0 ? along * Math.sqrt(1 - share * share) : 0;

/** Inks a pixel so far from the band and below the arc's middle, and its mirror image above. */
function inkBoth({ ink, columns, rows }: Paper, middle: number, x: number, y: number, units: number): void {
  if (x >= columns) return;
  if (middle + y < rows && middle + y >= 0) ink[(middle + y) * columns + x] += units;
  if (middle - y > 0 && middle - y <= rows) ink[(middle - y - 1) * columns + x] += units;
}

/** Where an arc runs flat it is inked by columns, and where it is steep by rows, so that its edges are smooth. */
function inkWide(paper: Paper, { middle, radius, reach, width }: Bow, bit: number): void {
  const [outerX, outerY] = [reach + width / 2, radius + width / 2];
  const [innerX, innerY] = [Math.max(0, reach - width / 2), Math.max(0, radius - width / 2)];
  const turn = Math.floor((reach * reach) / Math.hypot(reach, radius) || 0);
  for (let x = 0; x < Math.min(turn, paper.columns); x++) {
    const from = extent(innerY, (x + 0.5) / innerX);
    const to = extent(outerY, (x + 0.5) / outerX);
    for (let y = from | 0; y < to; y++) inkBoth(paper, middle, x, y, unitsIn(y, from, to) << bit);
  }
  for (let y = 0, steep = extent(outerY, turn / outerX); y < steep && turn < paper.columns; y++) {
    const inner = extent(innerX, (y + 0.5) / innerY);
    const from = inner > turn ? inner : turn;
    const to = extent(outerX, (y + 0.5) / outerY);
    for (let x = from | 0; x < to; x++) inkBoth(paper, middle, x, y, unitsIn(x, from, to) << bit);
  }
}

/** The ink that a stretch between two fractional places leaves on one pixel. */
const unitsIn = (pixel: number, from: number, to: number): number =>
  (((to < pixel + 1 ? to : pixel + 1) - (from > pixel ? from : pixel)) * LAYER + 0.5) | 0;

/** A slanted line is this much thicker along a row or column than across, on average. */
const SLANT = 1.11;

/** Most arcs are no wider than a pixel. Those share their ink between the two pixels nearest to their line. */
function inkThin(paper: Paper, { middle, radius, reach, width }: Bow, bit: number): void {
  const units = (width * SLANT * LAYER + 0.5) | 0;
  const diagonal = Math.hypot(reach, radius);
  const [perX, perY] = [1 / reach, 1 / radius];
  for (let x = 0, end = Math.min(paper.columns, Math.round((reach * reach) / diagonal)); x < end; x++) {
    const y = extent(radius, (x + 0.5) * perX) - 0.5;
    const beyond = y > 0 ? ((y - (y | 0)) * units) | 0 : 0;
    inkBoth(paper, middle, x, y | 0, (units - beyond) << bit);
    inkBoth(paper, middle, x, (y | 0) + 1, beyond << bit);
  }
  for (let y = 0, end = Math.round((radius * radius) / diagonal); y < end; y++) {
    const x = extent(reach, (y + 0.5) * perY) - 0.5;
    const beyond = x > 0 ? ((x - (x | 0)) * units) | 0 : 0;
    inkBoth(paper, middle, x | 0, y, (units - beyond) << bit);
    inkBoth(paper, middle, (x | 0) + 1, y, beyond << bit);
  }
}

/** Turns each row's ink into pixels, as far as its outermost arc. */
function tint(
  { ink, columns }: Paper,
  pixels: Int32Array,
  tints: Int32Array,
  full: number,
  mirrored: boolean,
): void {
  // A bundle turns constants into variables, which a hot loop would read each time.
  const [most, frontBit, step] = [MOST_INK, FRONT_BIT, mirrored ? -1 : 1];
  for (let row = 0; row < ink.length; row += columns) {
    let end = row + columns;
    while (end > row && ink[end - 1] === 0) end--;
    for (let at = row, to = mirrored ? row + columns - 1 : row; at < end; at++, to += step) {
      const units = ink[at];
      const front = units >> frontBit;
      const behind = units - (front << frontBit);
      const pixel = tints[behind < most ? behind : most];
      pixels[to] = front === 0 ? pixel : mixed(pixel, full, Math.min(LAYER, front) / LAYER);
    }
  }
}

/**
 * Draws the arcs of one side: the rest at an opacity, and those in front of them in full. A canvas takes some
 * thirty times as long to stroke an arc that is wider than a pixel.
 */
export function drawBows(
  frame: Frame,
  { rest, front }: { readonly rest: readonly Bow[]; readonly front: readonly Bow[] },
  backward: boolean,
  opacity: number,
): void {
  const { layout, palette, pixelRatio } = frame;
  const top = layout.top - layout.margin;
  const columns = Math.floor((layout.band.left - layout.left) * pixelRatio);
  const rows = Math.round((layout.side + 2 * layout.margin) * pixelRatio);
  if (scratch.length !== columns * rows) scratch = new Int32Array(columns * rows);
  const paper = { ink: scratch.fill(0), columns, rows };
  function inkBow(bow: Bow, bit: number): void {
    if (bow.backward !== backward || bow.radius <= 0) return;
    const inPixels = {
      backward,
      middle: Math.round((bow.middle - top) * pixelRatio),
      radius: bow.radius * pixelRatio,
      reach: bow.reach * pixelRatio,
      width: bow.width * pixelRatio,
    };
    (inPixels.width > 1 ? inkWide : inkThin)(paper, inPixels, bit);
  }
  for (const bow of rest) inkBow(bow, 0);
  for (const bow of front) inkBow(bow, FRONT_BIT);

  const [surface, colour] = [palette.surface, palette[backward ? 'backward' : 'forward'].colour].map(pixelOf);
  const tints = new Int32Array(STRENGTHS.map((strength) => mixed(surface, colour, opacity * strength)));
  drawPixels(frame, [backward ? layout.left : layout.band.right, top], [columns, rows], ({ pixels }) =>
    tint(paper, pixels.fill(surface), tints, colour, backward),
  );
}
