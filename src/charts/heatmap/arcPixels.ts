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

/** Ink is counted in these steps to a full layer, up to so many layers. */
const [STEPS, LAYERS] = [64, 4];

let ink = new Float32Array(0);

/** Inks a line of pixels from one fractional place to another. The line begins at `first` and goes by `stride`. */
function inkSpan(first: number, stride: number, from: number, to: number): void {
  if (to <= from) return;
  const begin = from | 0;
  const last = Math.ceil(to) - 1;
  let at = first + begin * stride;
  if (begin === last) return void (ink[at] += to - from);
  ink[at] += begin + 1 - from;
  for (let whole = begin + 1; whole < last; whole++) ink[(at += stride)] += 1;
  ink[at + stride] += to - last;
}

/** An ellipse's extent along one axis at an offset along the other. */
const extent = (along: number, across: number, offset: number): number =>
  across > Math.abs(offset) && along > 0 ? along * Math.sqrt(1 - (offset * offset) / (across * across)) : 0;

/** Where the arc runs flat it is inked by columns, and where it is steep by rows, so that its edges are smooth. */
function inkBow({ middle, radius, reach, width }: Bow, columns: number, rows: number): void {
  const [outerX, outerY] = [reach + width / 2, radius + width / 2];
  const [innerX, innerY] = [reach - width / 2, radius - width / 2];
  const turn = Math.min(columns, Math.floor((reach * reach) / Math.hypot(reach, radius) || 0));
  for (let x = 0; x < turn; x++) {
    const outer = extent(outerY, outerX, x + 0.5);
    const inner = extent(innerY, innerX, x + 0.5);
    inkSpan(x, columns, Math.max(0, middle - outer), Math.min(rows, middle - inner));
    inkSpan(x, columns, Math.max(0, middle + inner), Math.min(rows, middle + outer));
  }
  const steep = extent(outerY, outerX, turn);
  for (let y = Math.max(0, Math.floor(middle - steep)); y < Math.min(rows, middle + steep); y++) {
    const inner = Math.max(turn, extent(innerX, innerY, y + 0.5 - middle));
    inkSpan(y * columns, 1, inner, Math.min(columns, extent(outerX, outerY, y + 0.5 - middle)));
  }
}

/** Draws the arcs of one side all at once. A canvas takes forty times as long to stroke a wide one. */
export function drawBows(frame: Frame, bows: readonly Bow[], backward: boolean, opacity: number): void {
  const { layout, palette, pixelRatio } = frame;
  const top = layout.top - layout.margin;
  const columns = Math.floor((layout.band.left - layout.left) * pixelRatio);
  const rows = Math.round((layout.side + 2 * layout.margin) * pixelRatio);
  if (ink.length !== columns * rows) ink = new Float32Array(columns * rows);
  ink.fill(0);
  for (const bow of bows) {
    if (bow.backward !== backward) continue;
    const [middle, radius, reach, width] = [bow.middle - top, bow.radius, bow.reach, bow.width].map(
      (length) => length * pixelRatio,
    );
    inkBow({ backward, middle, radius, reach, width }, columns, rows);
  }

  const [surface, colour] = [palette.surface, palette[backward ? 'backward' : 'forward'].colour].map(pixelOf);
  const tints = Uint32Array.from({ length: STEPS * LAYERS + 1 }, (_, step) =>
    mixed(surface, colour, opacity * (1 - (1 - ARC_OPACITY) ** (step / STEPS))),
  );
  drawPixels(frame, [backward ? layout.left : layout.band.right, top], [columns, rows], (pixels) =>
    tint(pixels, tints, columns, backward),
  );
}

function tint(pixels: Uint32Array, tints: Uint32Array, columns: number, mirrored: boolean): void {
  const layers = ink;
  const step = mirrored ? -1 : 1;
  for (let row = 0; row < layers.length; row += columns)
    for (let x = 0, to = mirrored ? row + columns - 1 : row; x < columns; x++, to += step) {
      const amount = layers[row + x];
      pixels[to] = tints[amount < LAYERS ? (amount * STEPS + 0.5) | 0 : STEPS * LAYERS];
    }
}
