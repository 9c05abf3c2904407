import { mixed, pixelOf } from '../palette';
import type { Frame } from './frame';

/** A box of device pixels, with its corner on the canvas. */
export interface PixelSheet {
  readonly pixels: Int32Array;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

let scratch: ImageData | undefined;

/**
 * Draws a box of device pixels that `fill` sets, all of them. Without a graphics card that is many times as
 * fast as drawing hundreds of shapes. The box's corner is in CSS pixels, and no clip applies to it.
 */
export function drawPixels(
  { context, pixelRatio }: Frame,
  corner: readonly [number, number],
  [width, height]: readonly [number, number],
  fill: (sheet: PixelSheet) => void,
): void {
  if (width < 1 || height < 1) return;
  if (scratch?.width !== width || scratch.height !== height) scratch = new ImageData(width, height);
  const [left, top] = corner.map((at) => Math.round(at * pixelRatio));
  fill({ pixels: new Int32Array(scratch.data.buffer), left, top, width, height });
  context.putImageData(scratch, left, top);
}

/** The same for the matrix's square and the margin around it, which begin in the background's colour. */
export function drawSquare(frame: Frame, fill: (sheet: PixelSheet) => void): void {
  const { layout, pixelRatio, palette, scene } = frame;
  const margin = (scene.zoom?.[0] ?? 1) > 1 ? 0 : Math.floor(layout.margin * pixelRatio);
  const width = Math.round(layout.side * pixelRatio) + 2 * margin;
  const corner = [layout.left - margin / pixelRatio, layout.top - margin / pixelRatio] as const;
  drawPixels(frame, corner, [width, width], (sheet) => {
    sheet.pixels.fill(pixelOf(palette.surface));
    fill(sheet);
  });
}

let small: { readonly image: ImageData; readonly canvas: OffscreenCanvas } | undefined;

/** Stretches n × n pixels, all of which `fill` sets, over the matrix's square. */
export function stretchPixels(
  { context, layout, pixelRatio }: Frame,
  n: number,
  fill: (pixels: Int32Array) => void,
): void {
  if (small?.image.width !== n) small = { image: new ImageData(n, n), canvas: new OffscreenCanvas(n, n) };
  fill(new Int32Array(small.image.data.buffer));
  small.canvas.getContext('2d')?.putImageData(small.image, 0, 0);
  const [left, top, side] = [layout.left, layout.top, layout.side].map(
    (at) => Math.round(at * pixelRatio) / pixelRatio,
  );
  context.imageSmoothingEnabled = false;
  context.drawImage(small.canvas, left, top, side, side);
}

/** Lays a disc with a smooth edge over a sheet. Its centre is in the canvas's device pixels. */
export function blendDisc(
  { pixels, left, top, width, height }: PixelSheet,
  centreX: number,
  centreY: number,
  radius: number,
  pixel: number,
  opacity: number,
): void {
  const x0 = centreX - left - 0.5;
  const y0 = centreY - top - 0.5;
  const reach = radius + 0.5;
  // Below half a pixel, a disc only grows fainter.
  const strength = opacity * Math.min(1, 2 * radius);
  for (let y = Math.max(0, Math.ceil(y0 - reach)); y < Math.min(height, y0 + reach); y++) {
    const rise = (y - y0) ** 2;
    const half = Math.sqrt(reach * reach - rise);
    for (let x = Math.max(0, Math.ceil(x0 - half)), end = Math.min(width, x0 + half); x < end; x++) {
      const covered = Math.min(1, reach - Math.sqrt((x - x0) * (x - x0) + rise));
      pixels[y * width + x] = mixed(pixels[y * width + x], pixel, covered * strength);
    }
  }
}
