import { SHADES } from '../palette';
import type { Shading } from '../shading';

const made = new WeakMap<Uint8Array, Shading>();

/** Percents serve as shades just as they are, which keeps a wholly decided pair short of the deepest colour. */
export function fractionalShading(percents: Uint8Array): Shading {
  const n = Math.sqrt(percents.length);
  const shading = made.get(percents) ?? {
    shades: Uint16Array.from(percents),
    valueAt: (a, b) => percents[a * n + b] / 100,
    strength: (share) => (100 * share) / (SHADES - 1),
    cap: 1,
    capped: false,
    hasGrey: false,
    hasNegatives: false,
  };
  made.set(percents, shading);
  return shading;
}
