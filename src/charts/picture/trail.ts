import type { Frame } from './frame';
import { clamped } from './layout';

/** Where a moving row came from: a dashed line along the gap that it left, and an arrow from there to the row. */
export function drawTrail({ context, layout, grid, places, palette, move }: Frame): void {
  if (!move) return;
  const { arrowX: x, top, side, band, rows } = layout;
  const down = move.to > move.from ? 1 : -1;
  const origin = grid.y(move.from + (down > 0 ? 0 : 1));
  const end = grid.y(places[move.mover] + 0.5);
  const size = clamped(rows.fontSize * 0.32, 3.5, 6);
  context.save();
  context.beginPath();
  context.rect(layout.ink.left, top - size - 1, layout.ink.width, side + 2 * size + 2);
  context.clip();
  Object.assign(context, { strokeStyle: palette.ink, fillStyle: palette.ink, lineWidth: 1.25 });
  // In a crowded band the line would strike through a label.
  if (rows.align === 'right' || grid.cell > 1.5 * rows.fontSize) {
    context.setLineDash([4, 3]);
    context.beginPath();
    context.moveTo(x, origin);
    context.lineTo(rows.align === 'right' ? layout.right : band.left, origin);
    context.stroke();
    context.setLineDash([]);
  }

  context.lineWidth = size / 2.2;
  const tip = end + down * Math.min(size, Math.abs(end - origin) / 2);
  const neck = tip - down * size * 1.9;
  if ((neck - origin) * down > 0) {
    context.beginPath();
    context.moveTo(x, origin);
    context.lineTo(x, neck);
    context.stroke();
  }
  context.beginPath();
  context.moveTo(x, tip);
  context.lineTo(x - size, neck);
  context.lineTo(x + size, neck);
  context.fill();
  if ((neck - origin) * down > size) {
    context.fillStyle = palette.surface;
    context.beginPath();
    context.arc(x, origin, size * 0.75, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
  context.restore();
}
