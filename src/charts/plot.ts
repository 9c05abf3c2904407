import { axisBottom, axisLeft } from 'd3-axis';
import { scaleLinear, scaleSymlog, type ScaleContinuousNumeric } from 'd3-scale';
import { select, type Selection } from 'd3-selection';
import type { Size } from './picture/layout';
import { brief } from './numbers';

export type Scale = ScaleContinuousNumeric<number, number>;
export type Group = Selection<SVGGElement, unknown, null, undefined>;
export type StepAxis = 'log' | 'linear';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What a chart draws for one method. */
export interface Series {
  /** Its marks carry this as `data-series`. */
  readonly id: string;
  readonly colour: string;
  /** For the chart's key. */
  readonly name?: string;
  /** Set back, so that another series stands out. */
  readonly faded?: boolean;
}

/** The inside of a chart, within its margins. */
export interface Plot extends Size {
  readonly group: Group;
  readonly left: number;
  readonly top: number;
  /** The chart's font size, for spacing that grows with it. */
  readonly em: number;
}

/** Empties an svg element and sets up its margins, given in ems. */
export function startPlot(
  svg: SVGSVGElement,
  size: Size,
  { left = 3.6, right = 1, top = 0.7, bottom = 1.8 } = {},
): Plot {
  const em = parseFloat(getComputedStyle(svg).fontSize);
  svg.replaceChildren();
  return {
    group: select(svg)
      .append('g')
      .attr('transform', `translate(${left * em},${top * em})`),
    left: left * em,
    top: top * em,
    width: Math.max(1, size.width - (left + right) * em),
    height: Math.max(1, size.height - (top + bottom) * em),
    em,
  };
}

/** About how many ems a short text takes. Figures are tabular, so it need not be measured. */
export const textWidth = (text: string): number =>
  0.62 * text.length - 0.32 * (text.match(/[\s,.:ilftr]/g)?.length ?? 0);

/** The left margin for an axis with these labels. */
export const marginFor = (labels: string[]): number => 0.7 + Math.max(0, ...labels.map(textWidth));

/** Round line ends make a dot of each point, so ten thousand dots are one element. */
export const dotsPath = (points: readonly Point[]): string =>
  points.map(({ x, y }) => `M${x.toFixed(1)},${y.toFixed(1)}h0`).join('');

export function seriesGroup({ group }: Plot, { id, colour, faded = false }: Series, kind: string): Group {
  return group
    .append('g')
    .attr('class', kind)
    .attr('data-series', id)
    .classed('faded', faded)
    .style('color', colour);
}

export const wholeNumber = (value: number): string => brief({ decimals: 0 }, value);

/** The powers of ten from `low`, which is positive, to `high`. */
export function powersOfTen(low: number, high: number): number[] {
  const powers: number[] = [];
  for (let power = Math.ceil(Math.log10(low)); 10 ** power <= high; power++) powers.push(10 ** power);
  return powers;
}

/** Steps from 0, on a scale that is linear or, but for 0 itself, logarithmic. */
export function stepScale({ width, em }: Plot, steps: number, axis: StepAxis): { x: Scale; ticks: number[] } {
  const last = Math.max(1, steps);
  const x: Scale = (axis === 'log' ? scaleSymlog() : scaleLinear()).domain([0, last]).range([0, width]);
  const byPowers = axis === 'log' && last >= 100;
  return {
    x,
    ticks: byPowers ? [0, ...powersOfTen(10, last)] : x.ticks(width / em / 4).filter(Number.isInteger),
  };
}

function plain(axis: Group): void {
  axis.attr('class', 'axis').attr('font-size', null).attr('font-family', null).select('.domain').remove();
}

/** Leaves out each tick whose label would run into the one before. `room` is a label's extent along the axis. */
function apart(ticks: number[], scale: Scale, room: (tick: number) => number): number[] {
  const kept: number[] = [];
  for (const tick of ticks)
    if (kept.every((other) => Math.abs(scale(tick) - scale(other)) >= (room(tick) + room(other)) / 2))
      kept.push(tick);
  return kept;
}

export function drawBottomAxis(
  { group, height, em }: Plot,
  x: Scale,
  ticks: number[],
  text: (value: number) => string,
): void {
  const shown = apart(ticks, x, (tick) => (textWidth(text(tick)) + 0.4) * em);
  const axis = axisBottom<number>(x).tickValues(shown).tickFormat(text).tickSize(3);
  group.append('g').attr('transform', `translate(0,${height})`).call(axis).call(plain);
}

/** Its ticks run across the plot as grid lines. */
export function drawLeftAxis(
  { group, width, em }: Plot,
  y: Scale,
  ticks: number[],
  text: (value: number) => string,
): void {
  const shown = apart(ticks, y, () => 1.15 * em);
  const axis = axisLeft<number>(y).tickValues(shown).tickFormat(text).tickSize(-width).tickPadding(6);
  group.append('g').call(axis).call(plain);
}

/** Says what the axes measure: one above the left axis, one under the bottom axis. Each needs 1.3 ems of margin. */
export function drawAxisTitles(plot: Plot, up: string, across: string): void {
  const { group, left, top, width, height, em } = plot;
  const titles = group.append('g').attr('class', 'axis-titles');
  titles
    .append('text')
    .attr('x', -left)
    .attr('y', em - top)
    .text(up);
  titles
    .append('text')
    .attr('x', width)
    .attr('y', height + 2.6 * em)
    .attr('text-anchor', 'end')
    .text(across);
}

/** The names of the series in their colours, from the bottom left corner, on the line of the bottom axis's title. */
export function drawNames(plot: Plot, series: readonly Series[]): void {
  const line = plot.group
    .append('text')
    .attr('class', 'names')
    .attr('x', -plot.left)
    .attr('y', plot.height + 2.6 * plot.em);
  series.forEach(({ name = '', colour, faded = false }, i) =>
    line
      .append('tspan')
      .attr('dx', i > 0 ? '0.9em' : 0)
      .classed('faded', faded)
      .style('fill', colour)
      .text(name),
  );
}

/** A dashed level across the plot, named above or below it. */
export function drawLevel(
  { group, width, em }: Plot,
  y: number,
  name: string,
  kind: string,
  below = false,
): void {
  const level = group.append('g').attr('class', `level ${kind}`).attr('transform', `translate(0,${y})`);
  level.append('line').attr('x2', width);
  level
    .append('text')
    .attr('x', 4)
    .attr('y', below ? em : -0.35 * em)
    .text(name);
}

/** A transparent sheet over the plot, to take the pointer. */
export function overlay({ group, width, height }: Plot): Selection<SVGRectElement, unknown, null, undefined> {
  return group.append('rect').attr('class', 'overlay').attr('width', width).attr('height', height);
}
