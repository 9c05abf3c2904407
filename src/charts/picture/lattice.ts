import type { Item } from '../../core/matrix';
import { positionsOf } from '../../core/order';
import { mixed, pixelOf } from '../palette';
import { ALL_SHADES } from '../shading';
import { orderOf } from './drift';
import type { Frame } from './frame';
import { drawSquare, stretchPixels, type PixelSheet } from './pixels';

/** A file gets shapes for up to this many rows in view. More would take megabytes, and be slow to open. */
const RECORDED_AS_SHAPES = 160;

/** Whether the entries in view are drawn one by one. `leastCell` is the size from which a screen affords it. */
export const asShapes = ({ context, grid, layout }: Frame, leastCell: number): boolean =>
  grid.cell >= leastCell || (context.records === true && layout.side / grid.cell <= RECORDED_AS_SHAPES);

/** Up to this many rows in view drift between pixels. Thinner ones trade places, which the eye cannot tell from it. */
const DRIFTING_FREELY = 128;

export const driftsFreely = ({ drifting, layout, grid }: Frame): boolean =>
  drifting && layout.side / grid.cell <= DRIFTING_FREELY;

/** The items whose rows or columns are in view. The moving one lies on top, and drifting ones keep their layers. */
function inView({ scene, layout, grid, places, lead, drifting }: Frame, axis: 'x' | 'y'): Item[] {
  const begin = axis === 'x' ? layout.left : layout.top;
  const items = Array.from(drifting ? places.keys() : scene.order).filter(
    (item) => grid[axis](places[item] + 1) > begin && grid[axis](places[item]) < begin + layout.side,
  );
  return lead !== undefined && items.includes(lead)
    ? [...items.filter((item) => item !== lead), lead]
    : items;
}

/** Visits the entries in view, those of the moving item last. */
export function forEachInView(frame: Frame, visit: (a: Item, b: Item) => void): void {
  const [rows, columns] = [inView(frame, 'y'), inView(frame, 'x')];
  for (const moving of [false, true])
    for (const a of rows)
      for (const b of columns) if (a !== b && (a === frame.lead || b === frame.lead) === moving) visit(a, b);
}

/** For each line of device pixels, the item that it shows, or −1, and how far it is from that item's edge. */
function linesOf(
  frame: Frame,
  places: Float64Array,
  axis: 'x' | 'y',
  count: number,
): { items: Int32Array; depths: Int32Array } {
  const { layout, grid, pixelRatio, lead, scene } = frame;
  const [items, depths] = [new Int32Array(count).fill(-1), new Int32Array(count)];
  const origin = axis === 'x' ? layout.left : layout.top;
  const lineAt = (place: number): number => Math.round((grid[axis](place) - origin) * pixelRatio);
  function put(item: Item, least: number): void {
    const begin = lineAt(places[item]);
    const end = Math.min(count, Math.max(begin + least, lineAt(places[item] + 1)));
    for (let line = Math.max(0, begin); line < end; line++) {
      items[line] = item;
      depths[line] = line - begin;
    }
  }
  // Of rows thinner than a pixel one stands for all, but those that are spoken of are always seen.
  for (const item of scene.order) put(item, 0);
  const lit = (axis === 'x' ? scene.light?.columns : scene.light?.rows) ?? [];
  for (const item of lead === undefined ? lit : [...lit, lead]) put(item, 2);
  return { items, depths };
}

/** Square stamps of `size` pixels, one for each index: a shade, plus ALL_SHADES for a backward entry. */
export interface Stamps {
  /** A stamp of one pixel is stretched over its cell. */
  readonly size: number;
  readonly pixels: Int32Array;
  /** Where each index has its stamp in `pixels`. Stamps of one pixel stand at their indices. */
  readonly offsets?: Int32Array;
}

/** What stays the same for every row: at each pixel across, the column's item and place, and the depth in it. */
interface Columns {
  readonly items: Int32Array;
  readonly places: Float64Array;
  readonly depths: Int32Array;
}

/** Finds where each pixel of a row's top line is read from the stamps. */
function locate(
  reads: Int32Array,
  shades: Uint16Array,
  place: number,
  columns: Columns,
  offsets: Int32Array,
  size: number,
): void {
  const { items, places, depths } = columns;
  for (let x = 0; x < reads.length; x++) {
    // Shade 0 is the background.
    const shade = items[x] < 0 || depths[x] >= size ? 0 : shades[items[x]];
    reads[x] = shade === 0 ? offsets[0] : offsets[place > places[x] ? shade + ALL_SHADES : shade] + depths[x];
  }
}

/** The same for stamps of one pixel, which are read at once. */
function colour(
  line: Int32Array,
  shades: Uint16Array,
  place: number,
  columns: Columns,
  pixels: Int32Array,
): void {
  const { items, places } = columns;
  for (let x = 0, last = -1, pixel = line[0]; x < line.length; x++) {
    const item = items[x];
    if (item < 0) continue;
    if (item !== last) pixel = pixels[shades[(last = item)] + (place > places[x] ? ALL_SHADES : 0)];
    line[x] = pixel;
  }
}

function stamp(line: Int32Array, reads: Int32Array, stamps: Int32Array, skip: number): void {
  for (let x = 0; x < reads.length; x++) line[x] = stamps[reads[x] + skip];
}

function dim(line: Int32Array, a: Item, items: Int32Array, { isLit, unlit }: Frame, surface: number): void {
  for (let x = 0; x < line.length; x++)
    if (line[x] !== surface && !isLit(a, items[x])) line[x] = mixed(surface, line[x], unlit);
}

/**
 * Draws every entry in view as its stamp, at a cost that depends on the picture's size and not on n. `overlay`
 * may draw more, in a sheet that has the layout's margin around the square.
 */
export function drawLattice(
  frame: Frame,
  shades: Uint16Array,
  stamps: Stamps,
  overlay?: (sheet: PixelSheet) => void,
): void {
  const { layout, pixelRatio, palette } = frame;
  // By their ranks drifting rows leave no gaps.
  const places = frame.drifting ? new Float64Array(positionsOf(orderOf(frame.places))) : frame.places;
  const n = places.length;
  const side = Math.round(layout.side * pixelRatio);
  const [rows, across] = [linesOf(frame, places, 'y', side), linesOf(frame, places, 'x', side)];
  const { offsets } = stamps;
  const columns = { ...across, places: new Float64Array(side).map((_, x) => places[across.items[x]] ?? 0) };
  const surface = pixelOf(palette.surface);
  const [row, reads] = [new Uint16Array(n), new Int32Array(side)];

  drawSquare(frame, (sheet) => {
    const { pixels, width } = sheet;
    const margin = (width - side) / 2;
    for (let y = 0; y < side; y++) {
      const a = rows.items[y];
      const depth = offsets ? rows.depths[y] : 0;
      if (a < 0 || depth >= stamps.size) continue;
      const begin = (y + margin) * width + margin;
      const again = y > 0 && a === rows.items[y - 1];
      if (again && !offsets) {
        pixels.copyWithin(begin, begin - width, begin - width + side);
        continue;
      }
      const line = pixels.subarray(begin, begin + side);
      // A large matrix outgrows the processor's cache. Copying a row fetches it sooner than picking from it.
      if (!again) row.set(shades.subarray(a * n, (a + 1) * n));
      if (!offsets) colour(line, row, places[a], columns, stamps.pixels);
      else {
        if (!again) locate(reads, row, places[a], columns, offsets, stamps.size);
        stamp(line, reads, stamps.pixels, depth * stamps.size);
      }
      if (frame.unlit < 1) dim(line, a, columns.items, frame, surface);
    }
    overlay?.(sheet);
  });
}

/** From cells of this many device pixels on, the browser stretches a small image sooner than we fill a large one. */
const STRETCHED_FROM = 1.5;

/** Whether the whole matrix is in view, in rows of one height and undimmed. */
export const canStretch = ({ scene, unlit, grid, pixelRatio, context }: Frame): boolean =>
  !scene.slide &&
  unlit === 1 &&
  (scene.zoom?.[0] ?? 1) === 1 &&
  grid.cell * pixelRatio >= STRETCHED_FROM &&
  !context.records;

/** The same picture as `drawLattice` makes of one-pixel stamps. */
export function drawStretched(frame: Frame, shades: Uint16Array, pixels: Int32Array): void {
  const order = frame.drifting ? orderOf(frame.places) : frame.scene.order;
  const n = order.length;
  stretchPixels(frame, n, (image) => {
    for (let p = 0; p < n; p++) {
      const [row, line] = [order[p] * n, p * n];
      for (let q = 0; q < p; q++) image[line + q] = pixels[shades[row + order[q]] + ALL_SHADES];
      for (let q = p; q < n; q++) image[line + q] = pixels[shades[row + order[q]]];
    }
  });
}
