import { GIFEncoder, nearestColorIndex, quantize } from 'gifenc/dist/gifenc.esm.js';

export interface GifFrame {
  readonly width: number;
  readonly height: number;
  /** As in an ImageData, one number a pixel. */
  readonly pixels: Uint32Array;
  /** The frame before. The first has none. */
  readonly before?: Uint32Array;
  readonly delayMs: number;
  readonly last: boolean;
}

const DEPTH = 6;
const KEEP_UNDER_NEXT = 1;

const channelsOf = (pixel: number): number[] => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];

/**
 * One frame's part of an animated GIF: the parts in sequence are the file. What has not changed is left
 * transparent, which keeps the file small and the text from flickering.
 */
export function gifFrame({
  width,
  height,
  pixels,
  before,
  delayMs,
  last,
}: GifFrame): Uint8Array<ArrayBuffer> {
  const sample = [pixels[0]];
  for (let at = 0; at < pixels.length; at++) if (pixels[at] !== before?.[at]) sample.push(pixels[at]);
  const changed = new Uint32Array(sample);
  // The corner has the background's colour, which must stay exact to match the slide around it.
  const palette = [channelsOf(pixels[0]), ...quantize(new Uint8Array(changed.buffer), 2 ** DEPTH - 2)];
  const transparentIndex = palette.length;
  const nearest = new Map<number, number>();
  const indices = new Uint8Array(pixels.length).fill(transparentIndex);
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    if (pixel === before?.[at]) continue;
    let index = nearest.get(pixel);
    if (index === undefined) nearest.set(pixel, (index = nearestColorIndex(palette, channelsOf(pixel))));
    indices[at] = index;
  }

  const encoder = GIFEncoder({ auto: false });
  if (!before) encoder.writeHeader();
  encoder.writeFrame(indices, width, height, {
    first: !before,
    palette: [...palette, palette[0]],
    colorDepth: DEPTH,
    delay: delayMs,
    transparent: Boolean(before),
    transparentIndex,
    dispose: KEEP_UNDER_NEXT,
  });
  if (last) encoder.finish();
  return encoder.bytes();
}
