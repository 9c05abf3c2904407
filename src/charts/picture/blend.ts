// Cells of rows that drift. Their edges fall between pixels, and where they cross their inks add up. So no row
// jumps by a pixel or hides another, and the picture holds as much orange as it would at rest.
import type { Item } from '../../core/matrix';
import { pixelOf } from '../palette';
import { ALL_SHADES } from '../shading';
import { opacityOf, type Frame } from './frame';
import { drawPixels } from './pixels';

/** One axis, cut into spans of device pixels that the same items cover by the same shares. */
interface Spans {
  /** Where each span begins, and where the last ends. */
  readonly cuts: readonly number[];
  readonly covers: readonly { item: Item; first: number; shares: number[] }[];
}

function spansOf(
  { grid, layout, pixelRatio, places }: Frame,
  axis: 'x' | 'y',
  side: number,
  rule: number,
): Spans {
  const origin = axis === 'x' ? layout.left : layout.top;
  const lineAt = (position: number): number =>
    Math.round((grid[axis](position) + rule / 2 - origin) * pixelRatio);
  // Between the whole pixels of its neighbouring positions, so that a row at rest is sharp.
  function edgeAt(place: number): number {
    const position = Math.floor(place);
    return lineAt(position) + (lineAt(position + 1) - lineAt(position)) * (place - position);
  }
  const extents = Array.from(places, (place, item) => ({
    item,
    begin: Math.max(0, edgeAt(place)),
    end: Math.min(side, edgeAt(place + 1) - rule * pixelRatio),
  })).filter(({ begin, end }) => begin < end);

  const isCut = new Uint8Array(side + 1).fill(1, 0, 1).fill(1, side);
  for (const { begin, end } of extents)
    for (const edge of [begin, end]) isCut[Math.floor(edge)] = isCut[Math.ceil(edge)] = 1;
  const cuts: number[] = [];
  const spanAt = Int32Array.from(isCut, (cut, line) => (cut ? cuts.push(line) : cuts.length) - 1);
  const covers = extents.map(({ item, begin, end }) => {
    const first = spanAt[Math.floor(begin)];
    const shares: number[] = [];
    for (let span = first; cuts[span] < end; span++)
      shares.push(Math.min(1, Math.min(end, cuts[span + 1]) - Math.max(begin, cuts[span])));
    return { item, first, shares };
  });
  return { cuts, covers };
}

const channelsOf = (pixel: number): number[] => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];

let scratch = new Float32Array(0);

/** For each pair of spans, how far its red, green and blue are from the background's. */
function inksOf(
  frame: Frame,
  shades: Uint16Array,
  pixels: Int32Array,
  rows: Spans,
  columns: Spans,
): Float32Array {
  const { places, palette } = frame;
  const [red, green, blue] = channelsOf(pixelOf(palette.surface));
  const line = new Float32Array(3 * columns.cuts.length);
  if (scratch.length < line.length * rows.cuts.length)
    scratch = new Float32Array(2 * line.length * rows.cuts.length);
  const inks = scratch.fill(0, 0, line.length * rows.cuts.length);
  for (const row of rows.covers) {
    line.fill(0);
    for (const { item, first, shares } of columns.covers) {
      const shade = shades[row.item * places.length + item];
      if (shade === 0) continue;
      const pixel = pixels[places[row.item] > places[item] ? shade + ALL_SHADES : shade];
      const opacity = opacityOf(frame, row.item, item);
      for (let i = 0, at = 3 * first; i < shares.length; i++) {
        const share = shares[i] * opacity;
        line[at++] += ((pixel & 255) - red) * share;
        line[at++] += (((pixel >> 8) & 255) - green) * share;
        line[at++] += (((pixel >> 16) & 255) - blue) * share;
      }
    }
    row.shares.forEach((share, i) => addLine(inks, (row.first + i) * line.length, line, share));
  }
  return inks;
}

function addLine(inks: Float32Array, begin: number, line: Float32Array, share: number): void {
  for (let at = 0; at < line.length; at++) inks[begin + at] += line[at] * share;
}

const byte = (value: number): number => (value < 0 ? 0 : value > 255 ? 255 : (value + 0.5) | 0);

/** Draws the cells in view with a gap of `rule` CSS pixels between them. `pixels` has the colour of each shade. */
export function drawBlended(frame: Frame, shades: Uint16Array, pixels: Int32Array, rule: number): void {
  const { layout, palette, pixelRatio } = frame;
  const side = Math.round(layout.side * pixelRatio);
  const [rows, columns] = [spansOf(frame, 'y', side, rule), spansOf(frame, 'x', side, rule)];
  const inks = inksOf(frame, shades, pixels, rows, columns);
  const blank = pixelOf(palette.surface);
  const surface = channelsOf(blank);
  const strengthOf = (colour: string): number =>
    channelsOf(pixelOf(colour)).reduce((sum, value, i) => sum + Math.abs(value - surface[i]), 0);
  // Two heavy cells on each other are no stronger than the full colour, or each crossing would flash.
  const most = Math.max(
    ...[palette.forward.colour, palette.backward.colour, palette.negative].map(strengthOf),
  );
  const [red, green, blue] = surface;
  const { cuts } = columns;

  function colourLine(sheet: Int32Array, begin: number, at: number): void {
    for (let span = 0; span < cuts.length - 1; span++, at += 3) {
      const strength = Math.abs(inks[at]) + Math.abs(inks[at + 1]) + Math.abs(inks[at + 2]);
      const share = strength > most ? most / strength : 1;
      const pixel =
        strength < 1
          ? blank
          : byte(red + inks[at] * share) |
            (byte(green + inks[at + 1] * share) << 8) |
            (byte(blue + inks[at + 2] * share) << 16) |
            (255 << 24);
      for (let x = begin + cuts[span], end = begin + cuts[span + 1]; x < end; x++) sheet[x] = pixel;
    }
  }
  drawPixels(frame, [layout.left, layout.top], [side, side], ({ pixels: sheet }) => {
    for (let span = 0; span < rows.cuts.length - 1; span++) {
      const begin = rows.cuts[span] * side;
      colourLine(sheet, begin, span * 3 * cuts.length);
      for (let y = rows.cuts[span] + 1; y < rows.cuts[span + 1]; y++)
        sheet.copyWithin(y * side, begin, begin + side);
    }
  });
}
