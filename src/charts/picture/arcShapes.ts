import { colourOf, mixed, pixelOf } from '../palette';
import { ARC_OPACITY, type Bow } from './arcPixels';
import { formsOf, widthOf } from './entries';
import { fontOf, type Frame } from './frame';
import type { Flow } from './heaviest';
import { clamped, LINE_HEIGHT } from './layout';

export interface Arc extends Flow, Bow {
  /** How much wider than a half circle all arcs are. */
  readonly stretch: number;
}

const edgeOf = ({ layout: { band } }: Frame, { backward }: Bow): number =>
  backward ? band.left : band.right;

/** Opaque, so that a line and its arrowhead show no seam. */
function tintOf({ palette }: Frame, { backward }: Bow, opacity: number): string {
  const { colour } = backward ? palette.backward : palette.forward;
  return colourOf(mixed(pixelOf(palette.surface), pixelOf(colour), opacity));
}

/** A point of an arc, from −π/2 at its start to π/2 at its end. */
function pointOf(frame: Frame, arc: Bow, angle: number): [x: number, y: number] {
  const sign = arc.backward ? -1 : 1;
  return [
    edgeOf(frame, arc) + sign * arc.reach * Math.cos(angle),
    arc.middle + sign * arc.radius * Math.sin(angle),
  ];
}

const headLength = ({ grid }: Frame, { width, radius }: Bow): number =>
  Math.min(clamped(grid.cell * 0.1, 5, 9) + 1.3 * width, radius * 1.2);

/** The angle at which the line ends, and its arrowhead begins. */
const neckOf = (frame: Frame, arc: Bow): number =>
  Math.PI / 2 - Math.min(1.2, headLength(frame, arc) / arc.reach);

export function strokeBow(
  frame: Frame,
  arc: Bow,
  opacity: number,
  headed: boolean,
  singledOut: boolean,
): void {
  if (arc.radius <= 0) return;
  const { context } = frame;
  const turn = arc.backward ? Math.PI : 0;
  context.lineWidth = arc.width;
  context.strokeStyle = tintOf(frame, arc, headed ? opacity : 1);
  context.globalAlpha = headed ? 1 : singledOut ? 1 : opacity * ARC_OPACITY;
  context.beginPath();
  const end = headed ? neckOf(frame, arc) + 0.5 / arc.reach : Math.PI / 2;
  context.ellipse(edgeOf(frame, arc), arc.middle, arc.reach, arc.radius, 0, turn - Math.PI / 2, turn + end);
  context.stroke();
}

export function drawArrowhead(frame: Frame, arc: Bow, opacity: number): void {
  if (arc.radius <= 0) return;
  const { context } = frame;
  const [tipX, tipY] = pointOf(frame, arc, Math.PI / 2);
  const [x, y] = pointOf(frame, arc, neckOf(frame, arc));
  const spread = Math.max(0.42, (0.8 * arc.width) / Math.max(arc.width, Math.hypot(tipX - x, tipY - y)));
  const [dx, dy] = [(tipY - y) * spread, (x - tipX) * spread];
  context.fillStyle = tintOf(frame, arc, opacity);
  context.beginPath();
  context.moveTo(tipX, tipY);
  context.lineTo(x + dx, y + dy);
  context.lineTo(x - dx, y - dy);
  context.fill();
}

/** At the arc's apex. Apexes stand half a row apart each way, so weights that fit in that never overlap. */
export function drawWeight(frame: Frame, arc: Arc, opacity: number, heaviest: number): void {
  const { context, grid, palette, layout, scene } = frame;
  const room = grid.cell * arc.stretch * 0.6;
  const fitting = room / widthOf(formsOf(scene.table, heaviest).at(-1) ?? '');
  const size = Math.max(palette.leastFontSize, 9, Math.min(layout.rows.fontSize, grid.cell * 0.3, fitting));
  const forms = formsOf(scene.table, arc.size);
  const text = [room + 1, room * 1.5]
    .flatMap((most) => forms.filter((form) => widthOf(form) * size <= most))
    .at(0);
  if (text === undefined || size > grid.cell * 0.5 || arc.radius < grid.cell / 5) return;
  context.font = fontOf(palette, size, 600);
  const [x, y] = pointOf(frame, arc, 0);
  const width = context.measureText(text).width + size * 0.4;
  Object.assign(context, { fillStyle: palette.surface, textAlign: 'center', textBaseline: 'middle' });
  context.beginPath();
  context.roundRect(x - width / 2, y - size * 0.56, width, size * 1.12, size * 0.4);
  context.fill();
  context.fillStyle = tintOf(frame, arc, Math.max(0.55, opacity));
  context.fillText(text, x, y + size * 0.05);
}

/** A node for each item where every row has room for its label, and else one band for all. */
export function drawItems({ context, layout, grid, places, palette, scene, lightness }: Frame): void {
  const { band, rows, top, side } = layout;
  const lit = scene.light?.part === 'diagonal' && lightness > 0;
  const height = Math.min(grid.cell * 0.84, rows.fontSize * (rows.lines * LINE_HEIGHT + 0.7));
  Object.assign(context, {
    fillStyle: palette.sunken,
    strokeStyle: palette.ink,
    lineWidth: 2,
    globalAlpha: 1,
  });
  function drawBox(y: number, boxHeight: number): void {
    context.beginPath();
    context.roundRect(band.left, y, band.right - band.left, boxHeight, Math.min(8, boxHeight / 3));
    context.fill();
    if (lit) context.stroke();
  }
  function drawNode(place: number): void {
    const [middle, size] = [grid.y(place + 0.5), Math.max(height, 8)];
    if (middle > top - size && middle < top + side + size) drawBox(middle - size / 2, size);
  }
  if (height < rows.fontSize * 1.1) drawBox(top - 3, side + 6);
  else places.forEach(drawNode);
  context.fillStyle = palette.followed;
  if (scene.followed !== undefined) drawNode(places[scene.followed]);
}
