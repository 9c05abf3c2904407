import type { Item } from '../../core/matrix';
import { withoutPause } from '../../core/slices';
import { wordsOf } from '../../core/words';
import { brief } from '../numbers';
import { pixelOf } from '../palette';
import { PRINTED_UP_TO } from '../shading';
import { discScaleInSlices, overhangFor, type DiscScale } from './discScale';
import { discStamps } from './discStamps';
import type { Drawing } from './drawing';
import {
  canPrint,
  entryStyle,
  numberOpacity,
  printEntry,
  roomInCell,
  widthOf,
  type EntryStyle,
} from './entries';
import { opacityOf, type Frame } from './frame';
import { coloursOf, NET_FLOW, sampleAmounts, unitOf } from './key';
import { asShapes, drawLattice, driftsFreely, forEachInView } from './lattice';
import { matrixLayout } from './layout';
import { cellAt, drawOutlines, withinSquare } from './outlines';
import { blendDisc, drawSquare, type PixelSheet } from './pixels';

/** With cells of this size there are few enough discs in view to draw each as a shape. */
const SHAPES_FROM = 40;
/** Large discs let a little show of what lies under them. */
const OPACITY = 0.88;

const scaleFor = ({ scene: { table, show = 'flows' } }: Frame): DiscScale =>
  withoutPause(discScaleInSlices(table.matrix, show));

/** Fills a circle, given in CSS pixels. */
type Fill = (x: number, y: number, radius: number, colour: string, opacity: number) => void;

const asShape =
  ({ context }: Frame): Fill =>
  (x, y, radius, colour, opacity) => {
    context.fillStyle = colour;
    context.globalAlpha = opacity;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
  };

function asPixels({ pixelRatio, palette }: Frame, sheet: PixelSheet): Fill {
  const { surface, unavoidable, negative, backward, forward } = palette;
  const colours = [surface, unavoidable, negative, backward.colour, forward.colour];
  const pixels = Object.fromEntries(colours.map((colour) => [colour, pixelOf(colour)]));
  return (x, y, radius, colour, opacity) =>
    blendDisc(sheet, x * pixelRatio, y * pixelRatio, radius * pixelRatio, pixels[colour], opacity);
}

function drawDisc(frame: Frame, scale: DiscScale, fill: Fill, a: Item, b: Item): void {
  const { grid, places, palette } = frame;
  const value = scale.valueAt(a, b);
  const x = grid.x(places[b] + 0.5);
  const y = grid.y(places[a] + 0.5);
  const outer = scale.radius(Math.abs(value)) * grid.cell;
  const inner = scale.radius(scale.greyAt(a, b)) * grid.cell;
  const opacity = opacityOf(frame, a, b);
  const overlaps = outer > grid.cell / 2;
  const { colour } = places[a] > places[b] ? palette.backward : palette.forward;
  // A rim in the background's colour keeps overlapping discs apart.
  if (overlaps && outer > 5) fill(x, y, outer + 0.75, palette.surface, 0.6 * opacity);
  if (outer > inner)
    fill(x, y, outer, value < 0 ? palette.negative : colour, opacity * (overlaps ? OPACITY : 1));
  if (inner > 0 && opacity < 1) fill(x, y, inner, palette.surface, 1);
  if (inner > 0) fill(x, y, inner, palette.unavoidable, opacity);
}

/** What is lit lies on top, and so does a smaller disc. */
function drawLarge(frame: Frame, scale: DiscScale, fill: Fill): void {
  for (const lit of [false, true])
    for (const { from, to } of scale.large)
      if ((opacityOf(frame, from, to) === 1) === lit) drawDisc(frame, scale, fill, from, to);
}

/** A number stands in its disc if it fits there. Else it stands under it, and the disc rises to make room. */
function drawPrinted(frame: Frame, scale: DiscScale, fill: Fill, style: EntryStyle, a: Item, b: Item): void {
  const { context, grid, places, palette } = frame;
  const { size } = style;
  const forms = style.formsOf(scale.valueAt(a, b));
  const reach = scale.radius(Math.abs(scale.valueAt(a, b))) * grid.cell;
  const excess = Math.max(0, reach + size - grid.cell / 2);
  const onDisc = Math.min(1.9 * reach, roomInCell(frame));
  const inside =
    Math.hypot(widthOf(forms[0]), 0.7) * size < 2 * reach ||
    (excess > 0 && 2 * reach > size && canPrint(frame, forms, onDisc));
  const rise = inside ? 0 : excess;
  drawDisc(frame, scale, (x, y, ...rest) => fill(x, y - rise, ...rest), a, b);
  const opacity = opacityOf(frame, a, b);
  context.fillStyle = inside && opacity > 0.6 ? palette.surface : palette.ink;
  context.globalAlpha = numberOpacity(frame, a, b);
  const y = grid.y(places[a] + 0.5) + (inside ? 0 : reach - rise + size * 0.58);
  printEntry(frame, forms, [grid.x(places[b] + 0.5), y], size, inside ? onDisc : roomInCell(frame));
}

/** A disc for each entry, with an area in proportion to it. What its pair cannot avoid is a grey core. */
export const discs: Drawing = {
  prepare: ({ table, show = 'flows' }) => discScaleInSlices(table.matrix, show),
  layout: (context, setting, size, palette) =>
    matrixLayout(context, setting, size, palette, overhangFor(setting.table.matrix.n)),

  draw(frame) {
    const { grid, places, pixelRatio, palette, scene, layout } = frame;
    const scale = scaleFor(frame);
    const prints = places.length <= PRINTED_UP_TO;
    const style = prints ? entryStyle(frame, scale.valueAt, 0.24) : undefined;
    function drawEach(fill: Fill): void {
      forEachInView(frame, (a, b) => {
        if (style && scale.valueAt(a, b) !== 0) drawPrinted(frame, scale, fill, style, a, b);
        else if (scale.shades[a * places.length + b]) drawDisc(frame, scale, fill, a, b);
      });
      drawLarge(frame, scale, fill);
    }
    if (asShapes(frame, SHAPES_FROM) || prints)
      withinSquare(frame, () => drawEach(asShape(frame)), (scene.zoom?.[0] ?? 1) > 1 ? 0 : layout.margin);
    else if (driftsFreely(frame)) drawSquare(frame, (sheet) => drawEach(asPixels(frame, sheet)));
    else {
      const stamps = discStamps(scale, grid.cell * pixelRatio, palette);
      drawLattice(frame, scale.shades, stamps, (sheet) => drawLarge(frame, scale, asPixels(frame, sheet)));
    }
    drawOutlines(frame);
  },

  hoverAt(frame, x, y, row) {
    const { grid, places, layout } = frame;
    const { large, radius } = scaleFor(frame);
    const disc = large.findLast(
      ({ from, to, size }) =>
        Math.hypot(x - grid.x(places[to] + 0.5), y - grid.y(places[from] + 0.5)) < radius(size) * grid.cell,
    );
    return disc && x >= layout.left ? { row: disc.from, column: disc.to } : cellAt(frame, x, y, row);
  },

  key(frame) {
    const { grid, palette, scene } = frame;
    const { table, show } = scene;
    const scale = scaleFor(frame);
    const diameter = (value: number): number => 2 * scale.radius(value) * grid.cell;
    const fitting = ((1.8 * palette.fontSize) / diameter(1)) ** 2;
    const amounts = sampleAmounts(Math.max(1, Math.min(scale.largest, fitting)), 4);
    return {
      meaning: `Each disc’s area is ${show === 'net' ? NET_FLOW : wordsOf(table).cell}.`,
      colours: coloursOf(frame, scale),
      samples: (table.matrix.n > PRINTED_UP_TO && fitting > 0.5 ? amounts : []).map((value) => ({
        text: brief(table, value),
        shape: 'disc',
        size: diameter(value),
        colour: palette.backward.colour,
      })),
      unit: unitOf(table, show === 'net'),
    };
  },
};
