import { bisectLeft, greatest, least } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { Table } from '../core/table';
import { grouped, wordsOf } from '../core/words';
import { lastStepOf, seekByPointer, stepsByPixel, type Curve, type Mark } from './curves';
import type { Size } from './picture/layout';
import { tickText } from './numbers';
import {
  drawAxisTitles,
  drawBottomAxis,
  drawLeftAxis,
  drawLevel,
  drawNames,
  marginFor,
  seriesGroup,
  startPlot,
  stepScale,
  wholeNumber,
  type Scale,
  type StepAxis,
} from './plot';

export interface ScoreChartData {
  readonly table: Table;
  readonly curves: readonly Curve[];
  /** Drawn as levels. */
  readonly bound?: number;
  readonly optimum?: number;
  readonly axis: StepAxis;
  /** Whether the axes say what they measure. A low chart has no room for that. */
  readonly titled?: boolean;
  readonly onSeek?: (step: number) => void;
}

/** The steps that the line joins. Where scores may rise, each pixel keeps its highest and lowest as well as its last. */
function cornersOf(curve: Curve, x: Scale): number[] {
  const score = (step: number): number => curve.trace.scoreAt(step);
  const corners = [0];
  for (const steps of stepsByPixel(x, lastStepOf(curve), curve.trace.rises ? undefined : 1))
    corners.push(greatest(steps, score) ?? 0, least(steps, score) ?? 0, steps[steps.length - 1]);
  return [...new Set(corners)].sort((a, b) => a - b);
}

/** Score by step. A curve is strong up to its marker, and pale beyond. */
export function drawScoreChart(svg: SVGSVGElement, size: Size, data: ScoreChartData): Mark {
  const { table, curves, bound, optimum, axis, titled, onSeek } = data;
  const lowest = Math.min(bound ?? Infinity, optimum ?? Infinity, ...curves.map(({ trace }) => trace.lowest));
  const y = scaleLinear().domain([lowest, Math.max(lowest + 1, ...curves.map(({ trace }) => trace.highest))]);
  const scores = y.ticks(Math.max(2, Math.min(5, size.height / 45))).filter(Number.isInteger);
  const text = tickText(table, scores);
  const plot = startPlot(svg, size, {
    left: marginFor(scores.map(text)),
    ...(titled && { top: 2, bottom: 3 }),
  });
  const { x, ticks } = stepScale(plot, Math.max(...curves.map(({ trace }) => trace.length)), axis);
  // Room below the bound for its name.
  y.range([plot.height - plot.em * 1.3, 0]);
  drawBottomAxis(plot, x, ticks, wholeNumber);
  drawLeftAxis(plot, y, scores, text);
  if (titled) drawAxisTitles(plot, ['score', wordsOf(table).unit].filter(Boolean).join(', '), 'steps');
  if (bound !== undefined)
    drawLevel(plot, y(bound), `bound ${grouped(bound, table.decimals)}`, 'bound', true);
  if (optimum !== undefined)
    drawLevel(plot, y(optimum), `optimum ${grouped(optimum, table.decimals)}`, 'optimum');

  const markers = curves.map((curve) => {
    const pointAt = (step: number): string =>
      `${x(step).toFixed(1)},${y(curve.trace.scoreAt(step)).toFixed(1)}`;
    // The trace may grow after this, beyond the axis.
    const last = lastStepOf(curve);
    const corners = cornersOf(curve, x);
    const points = corners.map(pointAt);
    const group = seriesGroup(plot, curve, 'curve');
    group
      .append('path')
      .attr('class', 'ahead')
      .attr('d', `M${points.join('L')}`);
    const behind = group.append('path');
    const dot = group.append('circle').attr('r', Math.max(4, 0.36 * plot.em));
    return (at = last): void => {
      const step = Math.min(at, last);
      behind.attr('d', `M${[...points.slice(0, bisectLeft(corners, step)), pointAt(step)].join('L')}`);
      dot.attr('cx', x(step)).attr('cy', y(curve.trace.scoreAt(step)));
    };
  });
  drawNames(plot, curves);
  if (onSeek) seekByPointer(plot, x, onSeek);
  return (steps) => markers.forEach((mark, i) => mark(steps[i]));
}
