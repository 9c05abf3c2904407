import { breathe, encode, type Work } from './work';

const PIXELS_A_STRIP = 500_000;

/**
 * A canvas as a PNG. Its own `toBlob` stalls the page on a large picture, and takes twice the room for cells.
 * Blobs reach the worker without another copy.
 */
export async function pngFile(context: CanvasRenderingContext2D, work: Work): Promise<Blob> {
  const { width, height } = context.canvas;
  const rows = Math.ceil(PIXELS_A_STRIP / width);
  const strips: Blob[] = [];
  for (let top = 0; top < height; top += rows) {
    await breathe(work);
    strips.push(new Blob([context.getImageData(0, top, width, Math.min(rows, height - top)).data]));
  }
  return encode('png', { width, height, rgba: new Blob(strips) }, work);
}
