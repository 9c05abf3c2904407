import type { Palette } from '../palette';
import type { Context } from './frame';
import {
  clamped,
  isBare,
  labelSizeFor,
  largestCell,
  rowRoom,
  stripWidthFor,
  type Layout,
  type Size,
} from './layout';
import type { Setting } from './scene';

/** The items stand in a band down the middle, with room for a half circle on each side, or what is left. */
export function arcLayout(context: Context, setting: Setting, size: Size, palette: Palette): Layout {
  const { width, height } = size;
  const { labels, matrix } = setting.table;
  const fontSize = labelSizeFor(0, size, palette);
  const head = Math.ceil(fontSize * 1.5);
  const margin = Math.ceil(height * 0.012);
  const side = Math.max(20, Math.floor(Math.min(height - head - margin, matrix.n * largestCell(fontSize))));
  const cell = side / matrix.n;
  const rowSize = labelSizeFor(cell, size, palette);
  const stripWidth = stripWidthFor(setting, size, fontSize);
  const bare = isBare(setting, size);
  const padding = bare ? 3 : rowSize * (width < 420 ? 0.9 : 1.2);

  const spare = clamped(width - side - 2 * padding - stripWidth, width * 0.22, fontSize * 15);
  const rows = rowRoom(context, labels, palette, [rowSize, fontSize], { width: spare, height: cell * 0.66 });
  const labelWidth = bare ? 0 : rows.width;
  const bandWidth = Math.ceil(labelWidth + stripWidth + 2 * padding);
  const wing = Math.max(10, Math.floor(Math.min(side / 2 + margin, (width - bandWidth) / 2)));
  const left = Math.max(0, Math.floor((width - bandWidth) / 2 - wing));
  const band = { left: left + wing, right: left + wing + bandWidth };
  const inkTop = Math.max(0, Math.floor((height - head - side - margin) / 2));
  return {
    left,
    right: band.right + wing,
    top: inkTop + head,
    side,
    margin,
    fontSize,
    band,
    stripWidth,
    arrowX: band.right - Math.max(3, padding * 0.45),
    rows: {
      ...rows,
      width: labelWidth,
      x: band.left + padding + labelWidth / 2,
      align: 'center',
    },
    ink: { left, top: inkTop, width: 2 * wing + bandWidth, height: head + side + margin },
  };
}
