import type { Frame } from './frame';

let scratch: ImageData | undefined;

/**
 * Draws a box of device pixels that `fill` sets, all of them. Without a graphics card that is many times as
 * fast as drawing thousands of shapes. The box's corner is in CSS pixels, and no clip applies to it.
 */
export function drawPixels(
  { context, pixelRatio }: Frame,
  [left, top]: readonly [number, number],
  [width, height]: readonly [number, number],
  fill: (pixels: Uint32Array) => void,
): void {
  if (width < 1 || height < 1) return;
  if (scratch?.width !== width || scratch.height !== height) scratch = new ImageData(width, height);
  fill(new Uint32Array(scratch.data.buffer));
  context.putImageData(scratch, Math.round(left * pixelRatio), Math.round(top * pixelRatio));
}
