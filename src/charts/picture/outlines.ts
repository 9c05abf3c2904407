import type { Item } from '../../core/matrix';
import type { Frame, Hover } from './frame';

/** The item whose row or column covers a point. The moving one lies on top. */
export function itemAt({ scene, grid, places, lead }: Frame, axis: 'x' | 'y', at: number): Item | undefined {
  const covers = (item: Item): boolean => at >= grid[axis](places[item]) && at < grid[axis](places[item] + 1);
  return lead !== undefined && covers(lead) ? lead : scene.order.find(covers);
}

export function cellAt(frame: Frame, x: number, _y: number, row: Item): Hover | undefined {
  const { band, left, right } = frame.layout;
  if (x < band.left || x >= right) return undefined;
  return { row, column: x < left ? undefined : itemAt(frame, 'x', x) };
}

/** Draws under a clip, and leaves the context as it was. */
export function withinSquare({ context, layout }: Frame, draw: () => void, margin = 0): void {
  const { left, right, top, side } = layout;
  context.save();
  context.beginPath();
  context.rect(left - margin, top - margin, right - left + 2 * margin, side + 2 * margin);
  context.clip();
  draw();
  context.restore();
}

/** Outlines some cells. However small they are, the outline can be seen. */
function outline({ context, grid }: Frame, row: number, column: number, rows = 1, columns = 1): void {
  const least = rows === 1 && columns === 1 ? 8 : 4;
  const [width, height] = [Math.max(least, columns * grid.cell), Math.max(least, rows * grid.cell)];
  context.strokeRect(
    grid.x(column + columns / 2) - width / 2,
    grid.y(row + rows / 2) - height / 2,
    width,
    height,
  );
}

/** Outlines a stretch of one row, and its mirror image in the column. */
function outlineMirrored(frame: Frame, place: number, begin: number, length: number): void {
  outline(frame, place, begin, 1, length);
  outline(frame, begin, place, length, 1);
}

/** A band of highlighter along a row and its column, whose edges leave the cells as they are. */
function highlight(frame: Frame, place: number): void {
  const { context, grid, palette, places } = frame;
  const width = Math.min(5, Math.max(2.5, grid.cell / 8));
  const [x, y, across] = [grid.x(place) - width / 2, grid.y(place) - width / 2, grid.cell + width];
  const [left, top, length] = [grid.x(0) - width, grid.y(0) - width, places.length * grid.cell + 2 * width];
  context.save();
  Object.assign(context, { strokeStyle: palette.followed, lineWidth: width, globalAlpha: 1 });
  context.strokeRect(left, y, length, across);
  context.strokeRect(x, top, across, length);
  context.restore();
}

function drawDiagonal({ context, grid, places, palette, scene, lightness }: Frame): void {
  const lit = scene.light?.part === 'diagonal' ? lightness : 0;
  Object.assign(context, {
    strokeStyle: palette.ink,
    lineWidth: 1 + 3 * lit,
    globalAlpha: 0.45 + 0.55 * lit,
  });
  context.beginPath();
  context.moveTo(grid.x(0), grid.y(0));
  context.lineTo(grid.x(places.length), grid.y(places.length));
  context.stroke();
}

/** More lit flows than this are told by the light alone. */
const MOST_OUTLINED = 40;

/** The lines over a matrix: its border and diagonal, and what is marked, lit, hovered or crossing. */
export function drawOutlines(frame: Frame): void {
  const { context, scene, layout, palette, grid, places, lead, hover, move, lightness } = frame;
  const { flows = [], rows = [], columns = [] } = scene.light ?? {};
  const n = places.length;
  withinSquare(
    frame,
    () => {
      // Translucent, so that it does not cut through a disc.
      Object.assign(context, { strokeStyle: palette.ink, lineWidth: 1, globalAlpha: 0.14 });
      context.strokeRect(layout.left - 0.5, layout.top - 0.5, layout.side + 1, layout.side + 1);
      if (scene.followed !== undefined) highlight(frame, places[scene.followed]);
      drawDiagonal(frame);
      Object.assign(context, { lineWidth: 1.5, globalAlpha: 0.8 });
      for (const block of scene.blocks ?? []) {
        const at = block.map((item) => places[item]);
        const [first, size] = [Math.min(...at), Math.max(...at) - Math.min(...at) + 1];
        outline(frame, first, first, size, size);
      }
      Object.assign(context, { lineWidth: 1, globalAlpha: 0.3 });
      if (lead !== undefined) outlineMirrored(frame, places[lead], 0, n);
      if (hover) {
        outline(frame, places[hover.row], 0, 1, n);
        outline(frame, 0, places[hover.column ?? hover.row], n, 1);
      }

      Object.assign(context, {
        lineWidth: grid.cell > 20 ? 3 : 1.5,
        lineJoin: 'round',
        globalAlpha: lightness,
      });
      // Rows that stand together get one outline.
      const lit = rows.map((item) => places[item]);
      if (Math.max(...lit) - Math.min(...lit) === lit.length - 1)
        outline(frame, Math.min(...lit), 0, lit.length, n);
      else for (const place of lit) outline(frame, place, 0, 1, n);
      for (const item of columns) outline(frame, 0, places[item], n, 1);
      if (flows.length <= MOST_OUTLINED) for (const [a, b] of flows) outline(frame, places[a], places[b]);

      context.globalAlpha = 1;
      if (move) {
        // These are the cells that cross the diagonal.
        const [first, last] = [0, move.passed.length - 1].map((i) => places[move.passed[i]]);
        outlineMirrored(frame, places[move.mover], first, last - first + 1);
      }
      for (const [a, b] of scene.pairs ?? []) outlineMirrored(frame, places[a], places[b], 1);
      if (hover?.column !== undefined) outlineMirrored(frame, places[hover.row], places[hover.column], 1);
    },
    1.5,
  );
}
