import { lab } from 'd3-color';
import { wordsOf } from '../../core/words';
import { brief } from '../numbers';
import { colourOf, mixed, pixelOf, SHADES } from '../palette';
import { ALL_SHADES, PRINTED_UP_TO, shadePixels, shadingInSlices, shadingOf, type Shading } from '../shading';
import { drawBlended } from './blend';
import type { Drawing } from './drawing';
import { entryStyle, numberOpacity, printEntry, roomInCell } from './entries';
import { opacityOf, type Frame } from './frame';
import { coloursOf, NET_FLOW, sampleAmounts, unitOf, type Key, type Sample } from './key';
import { asShapes, canStretch, drawLattice, drawStretched, driftsFreely, forEachInView } from './lattice';
import { matrixLayout } from './layout';
import { cellAt, drawOutlines, withinSquare } from './outlines';

/** From this size on, cells have a rule between them. */
const RULED_FROM = 16;
/** A larger matrix prints its entries once it is zoomed to cells of this size. */
const PRINTED_FROM = 34;

const printsEntries = ({ scene, grid }: Frame): boolean =>
  scene.order.length <= PRINTED_UP_TO || (grid.cell >= PRINTED_FROM && (scene.zoom?.[0] ?? 1) > 1);

const ruleOf = ({ grid }: Frame): number => (grid.cell > 48 ? 2 : grid.cell >= RULED_FROM ? 1 : 0);

const shadingFor = ({ scene: { fractional, table, show = 'flows' } }: Frame): Shading =>
  fractional ?? shadingOf(table.matrix, show);

/** Cells that are `blended` have their colour already, and only get their numbers. */
function drawShapes(frame: Frame, { shades, valueAt }: Shading, blended = false): void {
  const { context, grid, places, palette, pixelRatio, lead, scene } = frame;
  const [pixels, surface] = [shadePixels(palette), pixelOf(palette.surface)];
  const style = printsEntries(frame) && entryStyle(frame, valueAt, 0.42);
  const rule = ruleOf(frame);
  const sharp = (at: number): number => Math.round(at * pixelRatio) / pixelRatio;
  forEachInView(frame, (a, b) => {
    const shade = shades[a * places.length + b];
    if (shade === 0 && !style && a !== lead && b !== lead) return;
    const pixel = mixed(
      surface,
      pixels[shade + (places[a] > places[b] ? ALL_SHADES : 0)],
      opacityOf(frame, a, b),
    );
    const [x, y] = [sharp(grid.x(places[b]) + rule / 2), sharp(grid.y(places[a]) + rule / 2)];
    const [right, bottom] = [
      sharp(grid.x(places[b] + 1) + rule / 2),
      sharp(grid.y(places[a] + 1) + rule / 2),
    ];
    context.globalAlpha = 1;
    context.fillStyle = colourOf(pixel);
    if (!blended) context.fillRect(x, y, right - x - rule, bottom - y - rule);
    if (!style) return;
    const zero = valueAt(a, b) === 0 && !scene.fractional;
    context.fillStyle = zero ? palette.muted : lab(colourOf(pixel)).l < 56 ? '#fff' : '#111';
    context.globalAlpha = numberOpacity(frame, a, b);
    const forms = style.formsOf(valueAt(a, b));
    printEntry(
      frame,
      forms,
      [grid.x(places[b] + 0.5), grid.y(places[a] + 0.5)],
      style.size,
      roomInCell(frame),
    );
  });
}

function keyOf(frame: Frame): Key {
  const { palette, scene } = frame;
  const { table, show, fractional } = scene;
  const shading = shadingFor(frame);
  const sample = (text: string, strength: number): Sample => ({
    text,
    shape: 'square',
    size: palette.fontSize,
    colour: colourOf(palette.backward.pixels[Math.round(strength * (SHADES - 1))]),
  });
  if (fractional)
    return {
      meaning: 'Each cell is how much its row precedes its column in a fractional order.',
      colours: [
        { name: 'against the order', colour: palette.backward.colour },
        { name: 'with it', colour: palette.forward.colour },
      ],
      samples: [0.25, 0.5, 1].map((share) => sample(String(share), shading.strength(share))),
      unit: 'row before column',
    };
  const { cap, capped, strength } = shading;
  const lesser = sampleAmounts(cap / (show === 'net' ? 10 : 2), show === 'net' ? 10 : 2.5).slice(-2);
  const samples = [
    ...lesser.map((value) => sample(brief(table, value), strength(value))),
    sample(brief(table, cap) + (capped ? '+' : ''), 1),
  ];
  return {
    meaning: `Each cell is ${show === 'net' ? NET_FLOW : wordsOf(table).cell}.`,
    colours: coloursOf(frame, shading),
    samples: table.matrix.n > PRINTED_UP_TO ? samples : [],
    unit: unitOf(table, show === 'net'),
  };
}

/** A heatmap. */
export const cells: Drawing = {
  prepare: ({ table, show = 'flows' }) => shadingInSlices(table.matrix, show),
  layout: matrixLayout,
  draw(frame) {
    const shading = shadingFor(frame);
    if (driftsFreely(frame)) {
      drawBlended(frame, shading.shades, shadePixels(frame.palette), ruleOf(frame));
      if (printsEntries(frame)) withinSquare(frame, () => drawShapes(frame, shading, true));
    } else if (asShapes(frame, RULED_FROM) || printsEntries(frame))
      withinSquare(frame, () => drawShapes(frame, shading));
    else if (canStretch(frame)) drawStretched(frame, shading.shades, shadePixels(frame.palette));
    else drawLattice(frame, shading.shades, { size: 1, pixels: shadePixels(frame.palette) });
    drawOutlines(frame);
  },
  hoverAt: cellAt,
  key: keyOf,
};
