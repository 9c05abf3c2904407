import { pointer } from 'd3-selection';
import { line } from 'd3-shape';
import type { Corner, Interleaving, MergeGrid } from '../../core/merge';
import { submatrix } from '../../core/matrix';
import { positionsOf, type Order } from '../../core/order';
import type { Table } from '../../core/table';
import { amount, grouped } from '../../core/words';
import type { Size } from '../picture/layout';
import { readPalette, type Palette } from '../palette';
import { evenSample, pixelImage } from '../pixelImage';
import { overlay, startPlot, type Plot } from '../plot';
import { shadingOf } from '../shading';
import { measurerOf, shortLabels } from '../shortLabels';

export interface MergeChartData {
  readonly table: Table;
  readonly grid: MergeGrid;
  /** The path that colours the cells. */
  readonly shown: Interleaving;
  /** What is written on the grid: by default all that fits. */
  readonly writes?: 'nothing' | 'names' | 'lengths';
}

/** The size of one cell, in pixels. */
type Cell = Size;

/** In ems. */
const LARGEST_CELL = { width: 10, height: 10 };

/** A longer list is sampled: its rows would be thinner than a pixel. */
const MOST_ROWS = 300;

/** One pixel for each pair of a row and a column: its net flow, in the colour of the way that it runs. */
function pairImage({ table, grid, shown }: MergeChartData, palette: Palette): HTMLCanvasElement {
  const { first, second, cells } = grid;
  const [rows, columns] = [first, second].map(({ length }) => evenSample(length, MOST_ROWS));
  const items = [...rows.map((i) => first[i]), ...columns.map((j) => second[j])];
  const { shades } = shadingOf(submatrix(table.matrix, items), 'net');
  const positions = positionsOf(shown.order);
  return pixelImage(rows.length, columns.length, (i, j) => {
    const rowSupplies = cells[rows[i] * second.length + columns[j]] > 0;
    const [from, to] = rowSupplies ? [i, rows.length + j] : [rows.length + j, i];
    const ramp = positions[items[from]] < positions[items[to]] ? palette.forward : palette.backward;
    return ramp.pixels[shades[from * items.length + to]];
  });
}

function drawLabels(
  { group, em }: Plot,
  { table, grid }: MergeChartData,
  cell: Cell,
  room: Size,
  font: string,
  inset: number,
): void {
  const context = document.createElement('canvas').getContext('2d');
  const measure = context ? measurerOf(context, `${em}px ${font}`) : () => 0;
  const [rowLabels, columnLabels] = [room.width - em, room.height * Math.SQRT2 - 1.5 * em].map((width) =>
    shortLabels(table.labels, { measure, width }),
  );
  grid.first.forEach((item, i) => {
    if (i % Math.ceil((1.15 * em) / cell.height) > 0) return;
    const y = (i + 0.5) * cell.height + 0.35 * em;
    group
      .append('text')
      .attr('text-anchor', 'end')
      .attr('x', -inset - 0.6 * em)
      .attr('y', y)
      .text(rowLabels[item][0]);
  });
  grid.second.forEach((item, j) => {
    if (j % Math.ceil((1.5 * em) / cell.width) > 0) return;
    group
      .append('text')
      .attr('transform', `translate(${(j + 0.5) * cell.width},${-0.5 * em}) rotate(-45)`)
      .text(columnLabels[item][0]);
  });
}

/** Writes its length on each step down, so that a path can be added up on paper. */
function drawLengths({ group, em }: Plot, { table, grid, shown }: MergeChartData, cell: Cell): void {
  const columns = grid.second.length + 1;
  const taken = new Set(
    shown.path.filter(({ i }, p) => shown.path[p + 1]?.i > i).map(({ i, j }) => i * columns + j),
  );
  grid.edgeCosts.forEach((cost, edge) => {
    const text = grouped(cost, table.decimals);
    const [x, y] = [(edge % columns) * cell.width, (Math.floor(edge / columns) + 0.5) * cell.height];
    const width = (0.62 * text.length + 0.9) * em;
    const tag = group
      .append('g')
      .attr('class', 'length')
      .classed('taken', taken.has(edge))
      .attr('transform', `translate(${x},${y})`);
    tag
      .append('rect')
      .attr('x', -width / 2)
      .attr('y', -0.75 * em)
      .attr('width', width)
      .attr('height', 1.5 * em)
      .attr('rx', 0.4 * em);
    tag.append('text').attr('dy', '0.35em').text(text);
  });
}

/** The grid of a merge, with the path of the order before it and the shortest path. Neither list may be empty. */
export function drawMergeGrid(svg: SVGSVGElement, size: Size, data: MergeChartData): void {
  const { table, grid, shown, writes = 'lengths' } = data;
  const { first, second } = grid;
  const palette = readPalette(svg);
  const em = palette.fontSize;
  const longest = (list: Order): number => Math.max(...Array.from(list, (item) => table.labels[item].length));
  const named = writes !== 'nothing';
  const room = {
    width: named ? Math.min(0.28 * size.width, (0.6 * longest(first) + 1.5) * em) : em,
    height: named ? Math.min(0.19 * size.height, (0.45 * longest(second) + 2) * em) : em / 2,
  };
  const widestLength =
    grid.edgeCosts.length > 400
      ? Infinity
      : Math.max(...grid.edgeCosts.map((cost) => grouped(cost, table.decimals).length));
  const tagWidth = (0.62 * widestLength + 1.4) * em;
  const spare = {
    width: size.width - room.width - Math.max(0.8 * room.height, em),
    height: size.height - room.height - 6,
  };
  const written = spare.width > tagWidth * (second.length + 0.5) && spare.height > 2 * em * first.length;
  const inset = written ? tagWidth / 2 : 0;
  const cell = {
    width: Math.min(LARGEST_CELL.width * em, (spare.width - inset) / second.length),
    height: Math.min(LARGEST_CELL.height * em, spare.height / first.length),
  };
  const [width, height] = [cell.width * second.length, cell.height * first.length];
  const left = room.width + inset + (spare.width - inset - width) / 2;
  const top = room.height + (spare.height - height) / 2;
  const plot = { ...startPlot(svg, size, { left: left / em, top: top / em }), width, height };
  const { group } = plot;

  const image = pairImage(data, palette);
  image.style.imageRendering = Math.min(cell.width, cell.height) < 1 ? 'auto' : 'pixelated';
  group
    .append('foreignObject')
    .attr('width', width)
    .attr('height', height)
    .append(() => image);
  const ruled = Math.min(cell.width, cell.height) > 14;
  const rules = [
    ...Array.from(first, (_, i) => `M0,${i * cell.height}H${width}`),
    ...Array.from(second, (_, j) => `M${j * cell.width},0V${height}`),
  ];
  if (ruled) group.append('path').attr('class', 'rules').attr('d', rules.join(''));
  group.append('rect').attr('class', 'frame').attr('width', width).attr('height', height);
  if (named) drawLabels(plot, data, cell, room, palette.fontFamily, inset);

  const route = line<Corner>(
    ({ j }) => j * cell.width,
    ({ i }) => i * cell.height,
  );
  const paths = shown === grid.best ? (['before', 'best'] as const) : (['before'] as const);
  for (const layer of ['halo', 'route'])
    for (const name of paths)
      group.append('path').attr('class', `${layer} ${name}`).attr('d', route(grid[name].path));
  if (written && writes === 'lengths') drawLengths(plot, data, cell);

  const sheet = overlay(plot);
  const title = sheet.append('title');
  sheet.on('pointermove', (event: PointerEvent) => {
    const [x, y] = pointer(event);
    const [a, b] = [first[Math.floor(y / cell.height)], second[Math.floor(x / cell.width)]];
    if (a === undefined || b === undefined) return;
    const { n, flows } = table.matrix;
    const way = (from: number, to: number): string =>
      `${table.labels[from]} → ${table.labels[to]}: ${amount(table, flows[from * n + to])}`;
    title.text(`${way(a, b)}\n${way(b, a)}`);
  });
}
