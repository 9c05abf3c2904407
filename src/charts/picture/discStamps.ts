import { mixed, pixelOf, SHADES, type Palette } from '../palette';
import { ALL_SHADES, GREY, GREYS, NEGATIVE } from '../shading';
import { SMALL, type DiscScale } from './discScale';
import type { Stamps } from './lattice';

/** In a cell of fewer device pixels than this, a disc is only a tint. */
const ROUND_FROM = 2.5;

/** How much of each pixel of a square a disc in its middle covers. The shares add up to the disc's area. */
function coverageOf(radius: number, size: number): Float32Array {
  const reach = Math.max(radius + 0.5, size % 2 ? 0.5 : 1);
  const shares = Float32Array.from({ length: size * size }, (_, at) => {
    const distance = Math.hypot((at % size) + 0.5 - size / 2, Math.floor(at / size) + 0.5 - size / 2);
    return Math.min(1, Math.max(0, reach - distance));
  });
  const excess = shares.reduce((sum, share) => sum + share) / (Math.PI * radius * radius);
  return shares.map((share) => Math.min(1, share / excess));
}

function stampsOf({ used }: DiscScale, cell: number, palette: Palette): Stamps {
  const size = cell < ROUND_FROM ? 1 : Math.round(cell);
  const coverages = Array.from({ length: SHADES }, (_, strength) =>
    coverageOf((strength / (SHADES - 1)) * SMALL * (size === 1 ? 1 : cell), size),
  );
  const [surface, grey, negative] = [palette.surface, palette.unavoidable, palette.negative].map(pixelOf);
  const pixels = new Int32Array(2 * (size === 1 ? ALL_SHADES : used.length * size * size));
  const offsets = new Int32Array(2 * ALL_SHADES);
  let next = 0;
  [palette.forward, palette.backward].forEach((ramp, side) => {
    const coloured = pixelOf(ramp.colour);
    for (const shade of used) {
      if (size === 1) next = side * ALL_SHADES + shade;
      offsets[side * ALL_SHADES + shade] = next;
      const strength = shade % SHADES;
      const whole = coverages[strength];
      const core = coverages[Math.round((strength * Math.floor(shade / GREY)) / (GREYS - 1))];
      for (let at = 0; at < whole.length; at++) {
        const ink = mixed(
          shade & NEGATIVE ? negative : coloured,
          grey,
          Math.min(1, core[at] / whole[at] || 0),
        );
        pixels[next++] = mixed(surface, ink, whole[at]);
      }
    }
  });
  return { size, pixels, offsets: size === 1 ? undefined : offsets };
}

const latest = new WeakMap<Palette, { scale: DiscScale; cell: number; stamps: Stamps }>();

/** The small discs, for cells of so many device pixels. Each picture has a palette, and keeps its last stamps. */
export function discStamps(scale: DiscScale, cell: number, palette: Palette): Stamps {
  const known = latest.get(palette);
  if (known?.scale === scale && known.cell === cell) return known.stamps;
  const stamps = stampsOf(scale, cell, palette);
  latest.set(palette, { scale, cell, stamps });
  return stamps;
}
