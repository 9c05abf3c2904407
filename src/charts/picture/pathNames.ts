import type { Item } from '../../core/matrix';
import { shortLabels } from '../shortLabels';
import { fontOf, type Frame } from './frame';
import { writeLabel } from './labels';
import { clamped, labelMeasure, LINE_HEIGHT } from './layout';
import { strokeOf, weightsIn, xOf } from './pathLines';

/** A name at the head of its line. */
interface Name {
  readonly item: Item;
  readonly lines: readonly string[];
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly opacity: number;
}

const known = new WeakMap<Frame['layout'], string[][]>();

function linesOf({ context, layout, palette, scene }: Frame): string[][] {
  const measure = labelMeasure(context, palette, layout.rows.fontSize);
  const lines = known.get(layout) ?? shortLabels(scene.table.labels, { ...layout.rows, measure });
  known.set(layout, lines);
  return lines;
}

/** The nearest heights that keep so far from each other. Each gap is that before its height. */
function apart(heights: readonly number[], gaps: readonly number[], top: number, bottom: number): number[] {
  let sum = 0;
  const offsets = gaps.map((gap) => (sum += gap));
  // Less the gaps above it, no height may be under the one before. Those that are share their mean.
  const groups: { total: number; size: number }[] = [];
  heights.forEach((height, i) => {
    let group = { total: height - offsets[i], size: 1 };
    for (let last; (last = groups.at(-1)) && last.total / last.size > group.total / group.size; groups.pop())
      group = { total: last.total + group.total, size: last.size + group.size };
    groups.push(group);
  });
  return groups
    .flatMap(({ total, size }) => Array<number>(size).fill(total / size))
    .map((mean, i) => clamped(mean, top, bottom - sum) + offsets[i]);
}

/** Those of the coloured lines, or of all if all fit. They ride on the heads, and make room for each other. */
export function namesOf(frame: Frame): Name[] {
  const { context, layout, grid, places, palette, scene } = frame;
  const { fontSize } = layout.rows;
  const heightOf = (item: Item): number => fontSize * (linesOf(frame)[item].length * LINE_HEIGHT + 0.15);
  const gap = (a: Item, b: Item): number => (heightOf(a) + heightOf(b)) / 2;
  const { heaviestFirst } = weightsIn(frame);
  const allFit = !scene.bare && heaviestFirst.every((item) => heightOf(item) <= grid.cell);
  const heavy = allFit ? heaviestFirst : heaviestFirst.slice(0, palette.paths.length);
  const ranked = [...new Set([...(scene.followed === undefined ? [] : [scene.followed]), ...heavy])];
  const items = ranked.toSorted((a, b) => places[a] - places[b]);
  // Two names pass through each other as their lines cross, and the lighter fades meanwhile.
  const distance = (a: Item, b: Item): number => Math.min(1, Math.abs(places[a] - places[b]));
  const heights = apart(
    items.map((item) => grid.y(places[item] + 0.5)),
    items.map((item, i) => (i > 0 ? gap(item, items[i - 1]) * distance(item, items[i - 1]) : 0)),
    layout.top + heightOf(items[0]) / 2 - 2,
    layout.top + layout.side - heightOf(items[items.length - 1]) / 2 + 2,
  );
  const measure = labelMeasure(context, palette, fontSize);
  return ranked.map((item, rank) => {
    const [lines, y] = [linesOf(frame)[item], heights[items.indexOf(item)]];
    const clear = ranked
      .slice(0, rank)
      .map((other) => Math.abs(heights[items.indexOf(other)] - y) / gap(item, other));
    return {
      item,
      lines,
      x: xOf(frame, scene.progress ?? 0) + layout.rows.x - layout.right,
      y,
      width: Math.max(...lines.map(measure)),
      height: heightOf(item),
      opacity: clamped(3 * Math.min(...clear) - 1.9, 0, 1),
    };
  });
}

export function drawNames(frame: Frame): void {
  const { context, layout, grid, places, palette, scene } = frame;
  const { fontSize } = layout.rows;
  const head = xOf(frame, scene.progress ?? 0);
  Object.assign(context, { textAlign: 'left', textBaseline: 'middle', lineWidth: 1 });
  for (const { item, lines, x, y, width, height, opacity } of namesOf(frame).reverse()) {
    const followed = item === scene.followed;
    const { colour, width: thickness } = strokeOf(frame, item);
    const end = grid.y(places[item] + 0.5);
    Object.assign(context, { globalAlpha: 1, strokeStyle: colour, fillStyle: colour });
    context.beginPath();
    context.arc(head, end, thickness / 2 + 1.5, 0, 2 * Math.PI);
    context.fill();
    context.globalAlpha = opacity;
    context.beginPath();
    context.moveTo(head, end);
    context.lineTo(x - 3, y);
    context.stroke();
    context.fillStyle = followed ? palette.followed : palette.surface;
    context.beginPath();
    context.roundRect(x - 3, y - height / 2, width + 6, height, fontSize / 4);
    context.fill();
    context.fillStyle = followed ? palette.onFollowed : colour;
    context.font = fontOf(palette, fontSize, followed || colour !== palette.muted ? 600 : 400);
    writeLabel(context, scene.table.labels[item], lines, x, y, fontSize);
  }
  context.globalAlpha = 1;
}
