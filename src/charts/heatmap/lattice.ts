import type { Item } from '../../core/matrix';
import { mixed, pixelOf } from '../palette';
import { ALL_SHADES } from '../shading';
import type { Frame } from './frame';
import { drawPixels } from './pixels';

/** A file gets shapes for up to this many rows in view. More would take megabytes, and be slow to open. */
const RECORDED_AS_SHAPES = 160;

/** Whether the entries in view are drawn one by one. `leastCell` is the size from which a screen affords it. */
export const asShapes = ({ context, grid, layout }: Frame, leastCell: number): boolean =>
  grid.cell >= leastCell || (context.records === true && layout.side / grid.cell <= RECORDED_AS_SHAPES);

/** The items whose rows or columns are in view. The moving one comes last, because it lies on top. */
export function inView({ scene, layout, grid, places, lead }: Frame, axis: 'x' | 'y'): Item[] {
  const begin = axis === 'x' ? layout.left : layout.top;
  const items = Array.from(scene.order).filter(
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
function linesOf(frame: Frame, axis: 'x' | 'y', count: number): { items: Int32Array; depths: Int32Array } {
  const { layout, grid, pixelRatio, lead, scene, gliding } = frame;
  const places = gliding ? ranksOf(frame.places) : frame.places;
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

/** Gliding rows crowd in the middle. By their ranks they trade places instead, and the matrix stays whole. */
function ranksOf(places: Float64Array): Float64Array {
  const ranks = new Float64Array(places.length);
  Array.from(places.keys())
    .sort((a, b) => places[a] - places[b])
    .forEach((item, rank) => (ranks[item] = rank));
  return ranks;
}

/** Square stamps of `size` pixels, one for each index: a shade, plus ALL_SHADES for a backward entry. */
export interface Stamps {
  /** A stamp of one pixel is stretched over its cell. */
  readonly size: number;
  readonly pixels: Uint32Array;
  /** Where each index has its stamp in `pixels`. */
  readonly offsets?: Int32Array;
}

/** Draws every entry in view as its stamp, at a cost that depends on the picture's size and not on n. */
export function drawLattice(
  frame: Frame,
  shades: Uint16Array,
  { size, pixels: stamps, offsets }: Stamps,
): void {
  const { layout, pixelRatio, places, palette, unlit, isLit } = frame;
  const n = places.length;
  const side = Math.round(layout.side * pixelRatio);
  const [rows, columns] = [linesOf(frame, 'y', side), linesOf(frame, 'x', side)];
  const surface = pixelOf(palette.surface);
  const { items } = columns;
  const columnPlaces = Float64Array.from(items, (item) => places[item] ?? 0);
  const depths = size === 1 ? new Int32Array(side) : columns.depths;
  // For the row in hand, at each pixel across: where its stamp's top line is read, or −1, and whether it is dimmed.
  const [reads, dimmed] = [new Int32Array(side), new Uint8Array(side)];

  function readRow(a: Item): void {
    const [row, place] = [a * n, places[a]];
    for (let x = 0; x < side; x++) {
      const b = items[x];
      const index =
        b < 0 || depths[x] >= size ? -1 : shades[row + b] + (place > columnPlaces[x] ? ALL_SHADES : 0);
      reads[x] = index < 0 || !offsets ? index : offsets[index] + depths[x];
    }
    if (unlit < 1) for (let x = 0; x < side; x++) dimmed[x] = isLit(a, items[x]) ? 0 : 1;
  }
  function drawLine(line: Uint32Array, skip: number): void {
    for (let x = 0; x < side; x++) line[x] = reads[x] < 0 ? surface : stamps[reads[x] + skip];
    if (unlit < 1) for (let x = 0; x < side; x++) if (dimmed[x]) line[x] = mixed(surface, line[x], unlit);
  }

  drawPixels(frame, [layout.left, layout.top], [side, side], (pixels) => {
    for (let y = 0; y < side; y++) {
      const [a, depth] = [rows.items[y], size === 1 ? 0 : rows.depths[y]];
      const line = pixels.subarray(y * side, (y + 1) * side);
      const again = y > 0 && a === rows.items[y - 1];
      if (a >= 0 && !again) readRow(a);
      if (a < 0 || depth >= size) line.fill(surface);
      else if (again && size === 1) pixels.copyWithin(y * side, (y - 1) * side, y * side);
      else drawLine(line, depth * size);
    }
  });
}
