import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { pixelOf } from '../palette';
import { ALL_SHADES } from '../shading';
import { drawBlended } from './blend';
import { gridOf } from './layout';

vi.stubGlobal('ImageData', function (width, height) {
  return { width, height, data: new Uint8ClampedArray(4 * width * height) };
});

const [N, CELL] = [6, 7];
const palette = {
  surface: '#fff',
  forward: { colour: '#00f' },
  backward: { colour: '#f00' },
  negative: '#888',
};
const pixels = new Int32Array(2 * ALL_SHADES)
  .fill(pixelOf('#d7d7ff'), 1)
  .fill(pixelOf('#ffd7d7'), ALL_SHADES);

/** How much ink of each colour the pixels hold, in cells, and where its middle is, in rows and columns. */
function drawn(places, entries) {
  const shades = new Uint16Array(N * N);
  for (const [a, b] of entries) shades[a * N + b] = 1;
  const layout = { left: 0, top: 0, side: N * CELL };
  const sums = { orange: 0, blue: 0, row: 0, column: 0 };
  function putImageData({ data, width }) {
    for (let at = 0; at < data.length / 4; at++) {
      const [blue, orange] = [0, 2].map((channel) => (255 - data[4 * at + channel]) / 40 / CELL ** 2);
      sums.blue += blue;
      sums.orange += orange;
      sums.row += (blue + orange) * ((Math.floor(at / width) + 0.5) / CELL - 0.5);
      sums.column += (blue + orange) * (((at % width) + 0.5) / CELL - 0.5);
    }
  }
  const frame = {
    context: { putImageData },
    pixelRatio: 1,
    layout,
    grid: gridOf(layout, N),
    palette,
    places,
    unlit: 1,
  };
  drawBlended(frame, shades, pixels, 0);
  return sums;
}

const anyPlaces = fc
  .array(fc.double({ min: 0, max: N - 1, noNaN: true }), { minLength: N, maxLength: N })
  .map((places) => Float64Array.from(places));

test('a drifting cell is drawn at its places to a fraction of a pixel, in the colour of its side', () => {
  fc.assert(
    fc.property(anyPlaces, (places) => {
      const { orange, blue, row, column } = drawn(places, [[0, 1]]);
      expect(places[0] > places[1] ? orange : blue).toBeCloseTo(1, 1);
      expect(row / (orange + blue)).toBeCloseTo(places[0], 1.5);
      expect(column / (orange + blue)).toBeCloseTo(places[1], 1.5);
    }),
    { seed: 1 },
  );
});

test('rows that cross hide none of each other’s ink', () => {
  const entries = [
    [0, 1],
    [2, 1],
    [2, 3],
    [4, 5],
  ];
  fc.assert(
    fc.property(anyPlaces, (places) => {
      const backward = entries.filter(([a, b]) => places[a] > places[b]).length;
      const { orange, blue } = drawn(places, entries);
      expect(orange).toBeCloseTo(backward, 1);
      expect(blue).toBeCloseTo(entries.length - backward, 1);
    }),
    { seed: 1 },
  );
});
