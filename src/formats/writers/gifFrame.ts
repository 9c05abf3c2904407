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
  /** A frame that is seen for a moment may have fewer colours. */
  readonly rough: boolean;
}

const KEEP_UNDER_NEXT = 1;
const NEAR = 45;

const channelsOf = (pixel: number): number[] => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];
const distance = ([red, green, blue]: number[], pixel: number): number =>
  Math.abs(red - (pixel & 255)) +
  Math.abs(green - ((pixel >> 8) & 255)) +
  Math.abs(blue - ((pixel >> 16) & 255));

/**
 * One frame's part of an animated GIF: the parts in sequence are the file. What has not changed is left
 * transparent, which keeps the file small and the text from flickering.
 */
export function gifFrame(frame: GifFrame): Uint8Array<ArrayBuffer> {
  const { width, height, pixels, delayMs, last, rough } = frame;
  const [depth, before] = rough ? [5, frame.before] : [6];
  const sample = [pixels[0]];
  for (let at = 0; at < pixels.length; at++) if (pixels[at] !== before?.[at]) sample.push(pixels[at]);
  const changed = new Uint32Array(sample);
  // The corner has the background's colour, which must stay exact to match the slide around it.
  const palette = [channelsOf(pixels[0]), ...quantize(new Uint8Array(changed.buffer), 2 ** depth - 2)];
  const transparentIndex = palette.length;
  const nearest = new Map<number, number>();
  const indices = new Uint8Array(pixels.length).fill(transparentIndex);
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    // Runs of one colour pack best, so a run goes on over pixels that are nearly of its colour.
    const run = rough ? palette[indices[at - 1]] : undefined;
    if (run && distance(run, pixel) <= (pixel === before?.[at] ? 0 : NEAR)) indices[at] = indices[at - 1];
    if (indices[at] !== transparentIndex || pixel === before?.[at]) continue;
    let index = nearest.get(pixel);
    if (index === undefined) nearest.set(pixel, (index = nearestColorIndex(palette, channelsOf(pixel))));
    indices[at] = index;
  }

  const encoder = GIFEncoder({ auto: false });
  if (!frame.before) encoder.writeHeader();
  encoder.writeFrame(indices, width, height, {
    first: !frame.before,
    palette: [...palette, palette[0]],
    colorDepth: depth,
    delay: delayMs,
    transparent: Boolean(before),
    transparentIndex,
    dispose: KEEP_UNDER_NEXT,
  });
  if (last) encoder.finish();
  return encoder.bytes();
}
