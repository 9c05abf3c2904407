import type { Item, Matrix } from '../../core/matrix';
import { weightsOf, type Paths, type Weights } from '../../core/paths';
import { withoutPause, type Sliced } from '../../core/slices';
import { sharedWork } from '../sharedWork';
import type { Context, Frame } from './frame';

/** More lines than this only fill the picture, and slow it. */
export const MOST_LINES = 200;
/** Up to this many lines can all be told apart. */
const FEW = 24;
/** The opacity of what is still to be played, and of the other lines while one is lit. */
const TO_COME = 0.13;
const BESIDE_A_LIT_ONE = 0.5;
/** As a share of the run. */
const NECK = 0.02;

const sharedWeights = sharedWork(weightsOf);
export const weightsInSlices = (matrix: Matrix): Sliced<Weights> => sharedWeights(matrix, undefined);
export const weightsIn = ({ scene }: Frame): Weights => withoutPause(weightsInSlices(scene.table.matrix));

export const xOf = ({ layout: { left, right } }: Frame, progress: number): number =>
  left + progress * (right - left);

interface Stroke {
  readonly colour: string;
  readonly width: number;
  readonly opacity: number;
}

/** The heaviest few have colours. The others are quiet, and the lighter the quieter. */
export function strokeOf(frame: Frame, item: Item): Stroke {
  const { palette, places, layout } = frame;
  const { weights, heaviestFirst } = weightsIn(frame);
  const share = Math.sqrt(weights[item] / (weights[heaviestFirst[0]] || 1));
  const colour = palette.paths[heaviestFirst.slice(0, palette.paths.length).indexOf(item)];
  const scale = Math.max(0.75, layout.fontSize / 12);
  if (colour) return { colour, width: scale * (1.4 + 1.8 * share), opacity: 1 };
  if (places.length <= FEW) return { colour: palette.muted, width: scale * (0.8 + share), opacity: 0.5 };
  return {
    colour: palette.muted,
    width: 1,
    opacity: (0.16 + 0.36 * share) * Math.min(1, 100 / Math.min(MOST_LINES, places.length)),
  };
}

type Point = readonly [progress: number, place: number];

function stroke(
  frame: Frame,
  context: Context,
  points: readonly Point[],
  { colour, width, opacity }: Stroke,
): void {
  Object.assign(context, { strokeStyle: colour, lineWidth: width, globalAlpha: opacity, lineJoin: 'round' });
  context.beginPath();
  points.forEach(([progress, place], i) =>
    context[i ? 'lineTo' : 'moveTo'](xOf(frame, progress), frame.grid.y(place + 0.5)),
  );
  context.stroke();
}

const pointsOf = ({ stops, positions }: Paths, item: Item): Point[] =>
  stops.map((stop, i) => [stop, positions[i][item]]);

/** Where each item's line is at some progress. */
function positionsAt({ stops, positions }: Paths, progress: number): Float32Array {
  const before = Math.max(
    0,
    stops.findLastIndex((stop) => stop <= progress),
  );
  const after = Math.min(before + 1, stops.length - 1);
  const share = after > before ? (progress - stops[before]) / (stops[after] - stops[before]) : 0;
  return positions[before].map((at, item) => at + (positions[after][item] - at) * share);
}

/** From the lowest layer up. */
const linesOf = (frame: Frame): Item[] => weightsIn(frame).heaviestFirst.slice(0, MOST_LINES).reverse();

function strokeAll(frame: Frame, context: Context, paths: Paths, opacity: number): void {
  for (const item of linesOf(frame)) {
    const style = strokeOf(frame, item);
    stroke(frame, context, pointsOf(paths, item), { ...style, opacity: style.opacity * opacity });
  }
}

const layers = new WeakMap<Frame['layout'], { paths: Paths; canvas: OffscreenCanvas }>();

/** The lines are stroked once. A frame then only uncovers more of them. */
function layerOf(frame: Frame, paths: Paths): OffscreenCanvas {
  const known = layers.get(frame.layout);
  if (known?.paths === paths) return known.canvas;
  const canvas = new OffscreenCanvas(frame.context.canvas.width, frame.context.canvas.height);
  const context = canvas.getContext('2d') as unknown as Context;
  context.scale(frame.pixelRatio, frame.pixelRatio);
  strokeAll(frame, context, paths, 1);
  layers.set(frame.layout, { paths, canvas });
  return canvas;
}

function drawBetween(frame: Frame, paths: Paths, [left, right]: readonly number[], opacity: number): void {
  const { context, pixelRatio } = frame;
  const { width, height } = context.canvas;
  context.save();
  context.beginPath();
  context.rect(left, 0, right - left, height / pixelRatio);
  context.clip();
  context.globalAlpha = context.records ? 1 : opacity;
  if (context.records) strokeAll(frame, context, paths, opacity);
  else context.drawImage(layerOf(frame, paths), 0, 0, width / pixelRatio, height / pixelRatio);
  context.restore();
}

/** The lines as far as the run has been played, where they end at the items' places, and faintly the rest. */
export function drawLines(frame: Frame, paths: Paths): void {
  const { context, scene, places, palette, hover, pixelRatio } = frame;
  const { progress = 0, followed } = scene;
  const lit = [hover?.row, ...(scene.light?.rows ?? []), followed].filter((item) => item !== undefined);
  const opacity = lit.length > 0 ? BESIDE_A_LIT_ONE : 1;
  // Drifting heads are off their lines. They hang on a stretch of even length, which would else snap at each stop.
  const neck = frame.drifting
    ? Math.max(0, progress - NECK)
    : (paths.stops.findLast((stop) => stop < progress) ?? 0);
  const atNeck = positionsAt(paths, neck);
  const edge = (at: number): number => Math.round(xOf(frame, at) * pixelRatio) / pixelRatio;
  drawBetween(frame, paths, [0, edge(neck)], opacity);
  if (progress < 1) drawBetween(frame, paths, [edge(progress), edge(1) + 2], TO_COME);

  const headOf = (item: Item): Point[] => [
    [neck, atNeck[item]],
    [progress, places[item]],
  ];
  for (const item of linesOf(frame)) {
    const style = strokeOf(frame, item);
    stroke(frame, context, headOf(item), { ...style, opacity: style.opacity * opacity });
  }
  for (const item of new Set(lit)) {
    const { colour, width, opacity: usual } = strokeOf(frame, item);
    // Of several lit lines, none may pass for the black one among the heaviest.
    const style = {
      colour: usual === 1 || lit.length > 2 ? colour : palette.ink,
      width: Math.max(width, 1.75),
      opacity: 1,
    };
    const points = pointsOf(paths, item);
    const played = [...points.filter(([stop]) => stop < neck), ...headOf(item)];
    stroke(frame, context, points, { ...style, width: 1, opacity: 0.35 });
    const halo =
      item === followed ? { colour: palette.followed, opacity: 0.75 } : { colour: palette.surface };
    stroke(frame, context, played, { ...style, ...halo, width: style.width + 4 });
    stroke(frame, context, played, style);
  }
  context.globalAlpha = 1;
}

/** The item whose line passes nearest to a point, among all items, and how near in rows. */
export function lineAt(paths: Paths, progress: number, place: number): [item: Item, rows: number] {
  const distances = positionsAt(paths, progress).map((at) => Math.abs(at - place));
  const nearest = Math.min(...distances);
  return [distances.indexOf(nearest), nearest];
}
