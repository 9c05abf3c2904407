import { scaleLinear } from 'd3-scale';
import { pointer } from 'd3-selection';
import { symbol, symbolCircle, symbolSquare, symbolTimes, symbolTriangle, type SymbolType } from 'd3-shape';
import { fateAt, pathTo, type Fate, type TreeAt } from '../../core/branchTree';
import type { Table } from '../../core/table';
import { grouped } from '../../core/words';
import { tickText } from '../numbers';
import type { Size } from '../picture/layout';
import { drawLeftAxis, marginFor, overlay, startPlot, textWidth, type Point } from '../plot';
import { drawLabels } from './treeLabels';
import { columnsOf, thinned } from './treeLayout';

export interface TreeChartData {
  readonly table: Table;
  readonly tree: TreeAt;
  /** What is written beside a node, near the chosen one. An empty text is no label. */
  readonly label?: (node: number) => string;
  readonly chosen?: number;
  readonly onChoose?: (node: number) => void;
}

type Look = Fate | 'open' | 'folded';

/** Each mark, its area in square ems, and its words in the key. */
const looks: Record<Look, [SymbolType, number, string?]> = {
  split: [symbolCircle, 0.16],
  open: [symbolCircle, 0.4, 'open'],
  order: [symbolCircle, 0.55, 'better order'],
  bound: [symbolTimes, 0.3, 'no better'],
  cycle: [symbolTriangle, 0.25, 'needs a cycle'],
  subsets: [symbolSquare, 0.25, 'left to subsets'],
  abandoned: [symbolSquare, 0.25, 'given up'],
  folded: [symbolCircle, 0.55, 'more inside'],
};

const markOf = (look: Look, em: number): string | null => symbol(looks[look][0], looks[look][1] * em * em)();

/** A node takes at least so many ems across. */
const LEAST_COLUMN = 0.42;
/** Bounds further above the best score than this many times the root's gap stand at the top. */
const HEADROOM = 1.3;
const KEY_LINE = 1.35;
const KEY_GAP = 0.7;

interface Placed extends Point {
  readonly node: number;
  readonly look: Look;
}

/** The places of the key's entries, in ems, on as many lines as they need. */
function keyOf(
  entries: { text: string; look?: Look }[],
  width: number,
): (Point & (typeof entries)[number])[] {
  let [x, y] = [0, 0];
  return entries.map((entry) => {
    const length = textWidth(entry.text) + (entry.look ? 1.1 : 0);
    if (x > 0 && x + length > width) [x, y] = [0, y + KEY_LINE];
    x += length + KEY_GAP;
    return { ...entry, x: x - length - KEY_GAP, y };
  });
}

/** A tree of branches that grows upward: height is the bound, and what reaches the best score's line is closed. */
export function drawTree(svg: SVGSVGElement, size: Size, data: TreeChartData): void {
  const { table, tree, label, onChoose } = data;
  const { nodes, step, best } = tree;
  const exists = (node = -1): boolean => nodes[node]?.opened <= step;
  const chosen = exists(data.chosen) ? data.chosen : undefined;
  const em = parseFloat(getComputedStyle(svg).fontSize);
  const children = thinned(nodes, size.width / em / LEAST_COLUMN, chosen);
  const allColumns = [...columnsOf(children)];
  const columns = allColumns.filter(([node]) => exists(node));
  function lookOf(node: number): Look {
    const fate = fateAt(nodes[node], step);
    return fate === 'split' && children[node].length === 0 ? 'folded' : fate;
  }

  const used = new Set(columns.map(([node]) => lookOf(node)));
  const total = nodes.filter(({ opened }) => opened <= step).length;
  const key = keyOf(
    [
      ...(Object.keys(looks) as Look[]).flatMap((look) => {
        const text = looks[look][2];
        return text && used.has(look) ? { look, text } : [];
      }),
      ...(columns.length < total ? [{ text: `Thinned to ${columns.length} of ${grouped(total)}` }] : []),
    ],
    size.width / em,
  );

  const heights: number[] = [];
  // Cutting may stop early in a branch, where its parent's bound still holds.
  for (const { bound, roundedUp = 0, parent } of nodes)
    heights.push(Math.max(bound - roundedUp, heights[parent] ?? -Infinity));
  const [floor] = heights;
  const highest = nodes.reduce((most, { bound }) => Math.max(most, bound), best);
  const top = Math.max(floor + 1, Math.min(highest, best + HEADROOM * (best - floor)));
  const y = scaleLinear([floor, top], [0, 1]).clamp(true);
  const ticks = y.ticks(Math.min(4, size.height / em / 4)).filter(Number.isInteger);
  const text = tickText(table, ticks);
  const bottom = 2.6 + (key.at(-1)?.y ?? 0);
  const plot = startPlot(svg, size, { left: marginFor(ticks.map(text)), right: 0.3, top: 1.8, bottom });
  const { group, left, width, height } = plot;
  y.range([height, 0]);
  group.attr('class', 'branch-tree');
  group.append('rect').attr('class', 'beyond').attr('width', width).attr('height', y(best));
  drawLeftAxis(plot, y, ticks, text);
  group
    .append('text')
    .attr('x', -left)
    .attr('y', -0.8 * em)
    .text('bound');
  // The line is named up here, where no node can be in the way.
  group
    .append('text')
    .attr('class', 'best')
    .attr('x', width)
    .attr('y', -0.8 * em)
    .text(`— best ${grouped(best, table.decimals)}`);
  group.append('line').attr('class', 'best').attr('x2', width).attr('y1', y(best)).attr('y2', y(best));

  const placed = new Map<number, Placed>(
    columns.map(([node, across]) => [
      node,
      { node, look: lookOf(node), x: across * width, y: y(heights[node]) },
    ]),
  );
  const marks = [...placed.values()];
  const path = chosen === undefined ? [] : pathTo(nodes, chosen);
  // Marks shrink where they crowd.
  const scale = Math.min(1, 0.35 + (0.65 * width) / em / allColumns.length);
  // One step on, the new branches grow out of their parent.
  const grows = svg.dataset.step === String(step - 1);
  svg.dataset.step = String(step);
  for (const { node, look, x, y } of marks.toSorted((a, b) => b.node - a.node)) {
    const from = placed.get(nodes[node].parent) ?? { x, y };
    const branch = group
      .append('g')
      .attr('class', `twig ${look}`)
      .attr('data-node', node)
      .classed('on-path', path.includes(node))
      .classed('growing', grows && nodes[node].opened === step)
      .style('transform-origin', `${from.x}px ${from.y}px`);
    branch.append('line').attr('x1', from.x).attr('y1', from.y).attr('x2', x).attr('y2', y);
    branch
      .append('path')
      .attr('transform', `translate(${x},${y})`)
      .attr('d', markOf(look, scale * em));
    if (node === chosen)
      branch
        .append('circle')
        .attr('class', 'ring')
        .attr('cx', x)
        .attr('cy', y)
        .attr('r', 0.55 * em);
  }

  // The chosen node is named with its ancestors and its children, or if it has none, its siblings.
  const fan = [chosen ?? 0, path[1] ?? 0]
    .map((node) => children[node].filter(exists))
    .find(({ length }) => length);
  const named = [...new Set([...path, ...(fan ?? [])])].flatMap((node) => placed.get(node) ?? []);
  const labels = named.map(({ node, look, x, y }) => ({
    x,
    y,
    text: label?.(node) ?? '',
    kind: grows && nodes[node].opened === step ? 'late' : '',
    low: look === 'split',
  }));
  drawLabels(
    plot,
    labels.filter(({ text }) => text),
    marks,
    y(best),
  );

  for (const { look, text, x, y } of key) {
    const entry = group
      .append('g')
      .attr('transform', `translate(${x * em - left},${height + (1.9 + y) * em})`);
    if (look)
      entry
        .attr('class', look)
        .append('path')
        .attr('transform', `translate(${0.45 * em},0)`)
        .attr('d', markOf(look, em));
    entry
      .append('text')
      .attr('x', look ? 1.1 * em : 0)
      .attr('y', 0.35 * em)
      .text(text);
  }

  if (onChoose)
    overlay(plot)
      .attr('y', -em)
      .attr('height', height + 2 * em)
      .on('click', (event: MouseEvent) => {
        const [atX, atY] = pointer(event);
        const distance = ({ x, y }: Point): number => Math.hypot(x - atX, y - atY);
        onChoose(marks.reduce((nearest, mark) => (distance(mark) < distance(nearest) ? mark : nearest)).node);
      });
}
