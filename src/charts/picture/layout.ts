import type { Palette } from '../palette';
import { measurerOf, wrapped, type Room } from '../shortLabels';
import { fontOf, type Context } from './frame';
import { NO_ZOOM, type Setting } from './scene';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Size {
  readonly left: number;
  readonly top: number;
}

/** The room for each label of one kind. */
export interface LabelRoom {
  readonly fontSize: number;
  readonly width: number;
  readonly lines: number;
}

/** Where things stand on the canvas, in CSS pixels. */
export interface Layout {
  /** The rows are `side` high together. A matrix is as wide; arcs reach from `left` to `right`. */
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly side: number;
  /** How far a mark may reach beyond that. */
  readonly margin: number;
  /** Of captions. */
  readonly fontSize: number;
  /** The band that holds the rows' labels, an economy's strips, and the arrow of a move. */
  readonly band: { readonly left: number; readonly right: number };
  readonly stripWidth: number;
  readonly arrowX: number;
  /** `x` is where the labels end, or their middle. A bare picture gives them no width. */
  readonly rows: LabelRoom & { readonly x: number; readonly align: 'right' | 'center' };
  readonly columns?: LabelRoom & { readonly slanted: boolean };
  /** All that is drawn on. */
  readonly ink: Box;
}

/** Large type calls for large cells. */
export const largestCell = (fontSize: number): number => Math.max(132, 9.25 * fontSize);
export const LINE_HEIGHT = 1.15;
/** Columns of a larger matrix have no labels: their sequence is that of the rows. */
const COLUMNS_LABELLED_UP_TO = 24;
/** The labels of a matrix this small have several lines, so their longest word decides their room. */
const WRAPPED_UP_TO = 7;

/** Whole pixels per cell look more even, and are worth this share of the picture. */
const EVEN_CELLS_COST = 0.012;

export const clamped = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

/** The type of labels grows with the rows. */
export function labelSizeFor(cell: number, { width }: Size, { fontSize, leastFontSize }: Palette): number {
  const base = Math.max(leastFontSize, fontSize * (width < 420 ? 0.9 : 1));
  return Math.round(clamped(Math.min(cell * 0.36, width / 30), base, Math.max(base, 22)) * 2) / 2;
}

/** In a very small box, labels would leave no room for more than a few rows. */
export const isBare = ({ table, bare = false }: Setting, { width }: Size): boolean =>
  bare || (width < 240 && table.matrix.n > 6);

export const stripWidthFor = ({ table, endUse }: Setting, { width }: Size, fontSize: number): number =>
  endUse && table.sectors ? fontSize * (width < 640 ? 2 : 4) : 0;

/** Measures labels in their boldest type. */
export function labelMeasure(context: Context, palette: Palette, fontSize: number): Room['measure'] {
  return measurerOf(context, fontOf(palette, fontSize, 600));
}

/** The least width in which the labels all fit on so many lines, or else `most`. */
function widthNeeded(
  labels: readonly string[],
  measure: Room['measure'],
  lines: number,
  most: number,
): number {
  const longest = labels.toSorted((a, b) => b.length - a.length).slice(0, 80);
  let [short, enough] = [0, Math.floor(most)];
  while (enough - short > 1) {
    const width = (short + enough) >> 1;
    if (longest.every((label) => wrapped(label, { measure, width, lines }))) enough = width;
    else short = width;
  }
  return enough;
}

/** The room for rows' labels: in the largest type in which none is cut short, or else in a middling one. */
export function rowRoom(
  context: Context,
  labels: readonly string[],
  palette: Palette,
  [large, small]: readonly [number, number],
  { width, height }: Size,
): LabelRoom {
  function roomIn(fontSize: number): LabelRoom {
    const lines = clamped(Math.floor(height / (LINE_HEIGHT * fontSize)), 1, 3);
    return {
      fontSize,
      lines,
      width: widthNeeded(labels, labelMeasure(context, palette, fontSize), 1, width),
    };
  }
  const sizeAt = (share: number): number => Math.round(2 * (small + share * (large - small))) / 2;
  const sizes = [...new Set([1, 0.75, 0.5, 0.25, 0].map(sizeAt))];
  const rooms = sizes.map(roomIn);
  const cutShort = (room: LabelRoom): number => {
    const measure = labelMeasure(context, palette, room.fontSize);
    return labels.filter((label) => !wrapped(label, { ...room, measure })).length;
  };
  const room = rooms.find((tried) => cutShort(tried) === 0) ?? rooms[sizes.indexOf(sizeAt(0.25))];
  // Where only some rows get a label anyway, fewer whole names tell more than many stumps.
  const stumps = height < 0.8 * room.fontSize && cutShort(room) > 0.6 * labels.length;
  return stumps ? { ...room, lines: 2 } : room;
}

/** Level if every label can be wrapped over its column, and else slanted. */
function columnRoom(
  context: Context,
  labels: readonly string[],
  cell: number,
  height: number,
  sizes: readonly [large: number, small: number],
  palette: Palette,
): Layout['columns'] {
  const [large, small] = sizes;
  for (const lines of [1, 2, 3])
    for (const fontSize of [large, (large + small) / 2, small]) {
      const room = { measure: labelMeasure(context, palette, fontSize), width: cell - 5, lines };
      if (labels.every((label) => wrapped(label, room)))
        return { fontSize, width: room.width, lines, slanted: false };
    }
  if (cell < small * 1.7) return undefined;
  const lines = cell * Math.SQRT1_2 > 2.7 * LINE_HEIGHT * small ? 2 : 1;
  const most = Math.max(small * 5, height * (labels.length <= WRAPPED_UP_TO ? 0.22 : 0.19));
  const measure = labelMeasure(context, palette, small);
  // Where most labels would be cut short, the room is better given to the matrix.
  const cut = labels.filter((label) => !wrapped(label, { measure, width: most, lines }));
  if (lines === 1 && cut.length > labels.length / 2) return undefined;
  return { fontSize: small, width: widthNeeded(labels, measure, lines, most), lines, slanted: true };
}

/** Labels, and to their right a square. `overhang` is how far marks reach beyond it, as a share of its side. */
export function matrixLayout(
  context: Context,
  setting: Setting,
  size: Size,
  palette: Palette,
  overhang = 0,
): Layout {
  const { width, height } = size;
  const { labels, matrix } = setting.table;
  const { n } = matrix;
  const fontSize = labelSizeFor(0, size, palette);
  const roughCell = Math.min(width * 0.72, height * 0.9) / n;
  const rowSize = labelSizeFor(roughCell, size, palette);
  const stripWidth = stripWidthFor(setting, size, fontSize);
  const bare = isBare(setting, size);
  const arrowRoom = bare ? 8 : rowSize * (width < 420 ? 1.1 : 1.4);
  const gutter = stripWidth + arrowRoom;

  // Labels take what a square picture leaves over. They get a quarter of the width, or what a long word needs.
  const leastSpare = Math.min(width * 0.24, n <= WRAPPED_UP_TO ? Math.max(16, fontSize) * 7.5 : Infinity);
  const spare = Math.min(Math.max(leastSpare, width - height - gutter + fontSize), fontSize * 22);
  const rows = rowRoom(context, labels, palette, [rowSize, fontSize], {
    width: spare,
    height: roughCell * 0.85,
  });
  const labelWidth = bare ? 0 : Math.max(rows.width, Math.min(spare, fontSize * 4));
  const across = width - labelWidth - gutter - 6;

  const columnsFor = (cell: number): Layout['columns'] =>
    bare || n > COLUMNS_LABELLED_UP_TO
      ? undefined
      : columnRoom(
          context,
          labels,
          Math.min(cell, largestCell(fontSize)),
          height,
          [rows.fontSize, fontSize],
          palette,
        );
  const headOf = (columns: Layout['columns']): number =>
    !columns
      ? fontSize * 1.5
      : columns.slanted
        ? (columns.width + columns.lines * columns.fontSize) * Math.SQRT1_2 + 6
        : (columns.lines * LINE_HEIGHT + 0.6) * columns.fontSize;
  // The columns' labels take room from the cells, which may then call for other labels.
  const first = columnsFor(Math.min(across, height - 2 * rowSize) / n);
  const columns = first?.slanted ? first : columnsFor(Math.min(across, height - headOf(first) - 4) / n);
  const head = Math.ceil(headOf(columns));
  const lean = columns?.slanted ? Math.max(0, head - roughCell * 0.4) : 0;

  // A disc in the top row must keep clear of the captions.
  const above = columns ? 0 : 0.7 * overhang;
  const [wide, high] = [(across - lean) / (1 + overhang), (height - head - 3) / (1 + overhang + above)];
  const room = Math.max(20, Math.floor(Math.min(wide, high, n * largestCell(fontSize))));
  const side = room % n < room * EVEN_CELLS_COST ? room - (room % n) : room;
  const margin = side * overhang;
  const ink = {
    width: Math.ceil(labelWidth + gutter + 6 + side + Math.max(lean, margin)),
    height: Math.ceil(head + side * (1 + above) + margin + 3),
  };
  const inkLeft = Math.max(0, Math.floor((width - ink.width) / 2));
  const inkTop = Math.max(0, Math.floor((height - ink.height) / 2));
  const left = Math.round(inkLeft + 4 + labelWidth + gutter);
  return {
    left,
    right: left + side,
    top: inkTop + head + Math.round(side * above),
    side,
    margin,
    fontSize,
    band: { left: inkLeft, right: left },
    stripWidth,
    arrowX: left - Math.max(6, arrowRoom / 2 - 1),
    rows: { ...rows, width: labelWidth, x: left - gutter, align: 'right' },
    columns,
    ink: { left: inkLeft, top: inkTop, ...ink },
  };
}

/** Turns places (rows or columns from the matrix's corner, possibly fractional) into pixels. */
export interface Grid {
  readonly cell: number;
  readonly x: (place: number) => number;
  readonly y: (place: number) => number;
}

export function gridOf({ left, top, side }: Layout, n: number, [scale, x, y] = NO_ZOOM): Grid {
  const cell = (side * scale) / n;
  return {
    cell,
    x: (place) => left + (place - x * n) * cell,
    y: (place) => top + (place - y * n) * cell,
  };
}
