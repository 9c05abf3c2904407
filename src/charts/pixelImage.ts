import type { Matrix } from '../core/matrix';
import { pixelOf, type Palette } from './palette';
import { ALL_SHADES, shadePixels, shadingOf } from './shading';

/** At most `most` of the indices below `length`, each in the middle of the stretch that it stands for. */
export function evenSample(length: number, most: number): Int32Array {
  const count = Math.min(length, most);
  return Int32Array.from({ length: count }, (_, i) => ((i + 0.5) * length) / count);
}

/** A canvas of one pixel a cell. `pixelAt` gives one of a ramp's `pixels`. */
export function pixelImage(
  rows: number,
  columns: number,
  pixelAt: (row: number, column: number) => number,
): HTMLCanvasElement {
  const image = new ImageData(columns, rows);
  const pixels = new Uint32Array(image.data.buffer);
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++) pixels[row * columns + column] = pixelAt(row, column);
  const canvas = Object.assign(document.createElement('canvas'), { width: columns, height: rows });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}

/** A matrix in its own order, at one pixel a cell. */
export function sketchOf(matrix: Matrix, palette: Palette): HTMLCanvasElement {
  const { n } = matrix;
  const [{ shades }, pixels, diagonal] = [
    shadingOf(matrix, 'flows'),
    shadePixels(palette),
    pixelOf(palette.line),
  ];
  return pixelImage(n, n, (a, b) =>
    a === b ? diagonal : pixels[shades[a * n + b] + (a > b ? ALL_SHADES : 0)],
  );
}
