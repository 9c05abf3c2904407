import { max, rollups } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { curveStepAfter, line } from 'd3-shape';
import type { Table } from '../../core/table';
import { amount, grouped } from '../../core/words';
import type { Size } from '../picture/layout';
import {
  drawAxisTitles,
  drawBottomAxis,
  drawLeftAxis,
  drawNames,
  marginFor,
  seriesGroup,
  startPlot,
  wholeNumber,
  type Plot,
  type Scale,
  type Series,
} from '../plot';
import { drawDots, type Dot } from './dots';
import { excessAxis, type ExcessAxis } from './excess';

interface Results extends Series {
  readonly name: string;
  /** The score at which each repetition ends; NaN while it is not known. */
  readonly scores: Float64Array;
}

export interface RestartData {
  readonly table: Table;
  /** One method or two. */
  readonly results: readonly Results[];
  readonly optimum?: number;
  /** Later repetitions are hidden. The axes still allow for them. */
  readonly until?: number;
  /** A score that the histogram names. */
  readonly mark?: { readonly name: string; readonly score: number };
  /** `repetition` counts from 1, and `side` is an index into the results. Without a side, both runs are meant. */
  readonly onPick?: (repetition: number, side?: number) => void;
}

const MARGINS = { top: 2.2, right: 1.4, bottom: 3 };
const BARS = 32;

const axisOf = ({ table, results, optimum, mark }: RestartData): ExcessAxis =>
  excessAxis(table, [...results.flatMap(({ scores }) => [...scores]), mark?.score ?? NaN], optimum);

const aboveBest = ({ table, optimum }: RestartData, { best }: ExcessAxis): string =>
  `above the ${optimum === undefined ? 'best' : 'optimum'}, ${amount(table, best)}`;

const wholeTicks = (scale: Scale, count: number): number[] =>
  scale.ticks(Math.max(2, count)).filter(Number.isInteger);

/** The repetitions to draw, from 0. */
const shown = ({ until = Infinity }: RestartData, scores: Float64Array): number[] =>
  Array.from(scores.keys()).filter((i) => i < until && !Number.isNaN(scores[i]));

function dotAt(data: RestartData, x: number, y: number, index: number, side?: number): Dot {
  const meant = side === undefined ? data.results : [data.results[side]];
  const ends = (): string[] =>
    meant.map(({ name, scores }) => `${name} ${amount(data.table, scores[index])}`);
  return {
    x,
    y,
    describe: () => `Start ${grouped(index + 1)}: ${ends().join(', ')}`,
    pick: () => data.onPick?.(index + 1, side),
  };
}

function excessPlot(svg: SVGSVGElement, size: Size, axis: ExcessAxis): { plot: Plot; y: Scale } {
  const plot = startPlot(svg, size, { ...MARGINS, left: marginFor(axis.ticks.map(axis.text)) });
  const y = axis.scale([plot.height - 0.7 * plot.em, 0.3 * plot.em]);
  drawLeftAxis(plot, y, axis.ticks, axis.text);
  return { plot, y };
}

/** Where each repetition ends, over a staircase of the best so far. */
export function drawBestSoFar(svg: SVGSVGElement, size: Size, data: RestartData): void {
  const { results } = data;
  const axis = axisOf(data);
  const { plot, y } = excessPlot(svg, size, axis);
  const x = scaleLinear([0.5, results[0].scores.length + 0.5], [0, plot.width]);
  drawBottomAxis(plot, x, wholeTicks(x, plot.width / plot.em / 7), wholeNumber);
  drawAxisTitles(plot, aboveBest(data, axis), 'starts');
  drawNames(plot, results);
  const groups = results.map((series, side): [Series, Dot[]] => {
    // Two methods often tie, so each is drawn half a line's width to its own side.
    const aside = (side - (results.length - 1) / 2) * 0.24 * plot.em;
    const { scores } = series;
    const dots = shown(data, scores).map((i) =>
      dotAt(data, x(i + 1) + aside, y(scores[i] - axis.best) - aside, i, side),
    );
    let lowest = -Infinity;
    const stairs = line<Dot>(
      (dot) => dot.x,
      (dot) => (lowest = Math.max(lowest, dot.y)),
    );
    seriesGroup(plot, series, 'stairs')
      .append('path')
      .attr('d', stairs.curve(curveStepAfter).digits(1)(dots));
    return [series, dots];
  });
  drawDots(plot, groups);
}

/** One dot a start: the first method across, the second up. It has the colour of the one that ends lower. */
export function drawWinners(svg: SVGSVGElement, size: Size, data: RestartData): void {
  const [first, second] = data.results;
  const axis = axisOf(data);
  const { plot, y } = excessPlot(svg, size, axis);
  const { width, height, em } = plot;
  const x = axis.scale([0.7 * em, width]);
  drawBottomAxis(plot, x, axis.ticks, axis.text);
  drawAxisTitles(plot, `${second.name}, ${aboveBest(data, axis)}`, first.name);
  plot.group
    .append('line')
    .attr('class', 'even')
    .attr('x1', x(0))
    .attr('y1', y(0))
    .attr('x2', width)
    .attr('y2', y.range()[1]);
  const both = shown(data, first.scores).filter((i) => !Number.isNaN(second.scores[i]));
  const where = (sign: number): Dot[] =>
    both
      .filter((i) => Math.sign(second.scores[i] - first.scores[i]) === sign)
      .map((i) => dotAt(data, x(first.scores[i] - axis.best), y(second.scores[i] - axis.best), i));
  seriesGroup(plot, first, 'corner')
    .append('text')
    .attr('x', 1.5 * em)
    .attr('y', em)
    .text(`${first.name} wins`);
  seriesGroup(plot, second, 'corner')
    .append('text')
    .attr('x', width)
    .attr('y', height - 1.6 * em)
    .attr('text-anchor', 'end')
    .text(`${second.name} wins`);
  drawDots(plot, [
    [first, where(1)],
    [second, where(-1)],
    [{ id: 'tie', colour: 'var(--muted)' }, where(0)],
  ]);
}

/** A histogram for each method on one scale: the first above the axis, the second below. */
export function drawDistributions(svg: SVGSVGElement, size: Size, data: RestartData): void {
  const { results, mark } = data;
  const axis = axisOf(data);
  const barOf = axis.scale([0, BARS - 1]);
  const histograms = results.map(({ scores }) =>
    rollups(
      shown(data, scores),
      ({ length }) => length,
      (i) => Math.round(barOf(scores[i] - axis.best)),
    ),
  );
  const [above, below = 0] = histograms.map((bars) => max(bars, ([, starts]) => starts) ?? 1);
  const plot = startPlot(svg, size, {
    ...MARGINS,
    left: marginFor([wholeNumber(10 * Math.max(above, below))]),
  });
  const barWidth = plot.width / BARS;
  const y = scaleLinear([-below, above], [plot.height - 0.3 * plot.em, 0]);
  const x = axis.scale([barWidth / 2, plot.width - barWidth / 2]);
  drawBottomAxis(plot, x, axis.ticks, axis.text);
  drawLeftAxis(plot, y, wholeTicks(y, 6), (starts) => wholeNumber(Math.abs(starts)));
  drawAxisTitles(plot, 'starts', aboveBest(data, axis));
  results.forEach((series, side) => {
    const bars = seriesGroup(plot, series, 'bars');
    bars
      .selectAll('rect')
      .data(histograms[side])
      .join('rect')
      .attr('x', ([bar]) => bar * barWidth + 1)
      .attr('width', Math.max(1, barWidth - 2))
      .attr('y', ([, starts]) => (side === 0 ? y(starts) - 0.5 : y(0) + 0.5))
      .attr('height', ([, starts]) => y(0) - y(starts));
    bars
      .append('text')
      .attr('x', plot.width)
      .attr('y', side === 0 ? plot.em : plot.height - plot.em)
      .attr('text-anchor', 'end')
      .text(series.name);
  });
  if (!mark) return;
  const marked = plot.group.append('g').attr('transform', `translate(${x(mark.score - axis.best)},0)`);
  marked.append('line').attr('class', 'ring').attr('y2', plot.height);
  marked
    .append('text')
    .attr('y', -0.3 * plot.em)
    .attr('text-anchor', 'middle')
    .text(mark.name);
}
