import { extent, max, min } from 'd3-array';
import { scaleSymlog } from 'd3-scale';
import type { Table } from '../core/table';
import { wordsOf } from '../core/words';
import { lastStepOf, seekByPointer, stepsByPixel, type Curve, type Mark } from './curves';
import type { Size } from './picture/layout';
import { brief } from './numbers';
import {
  drawAxisTitles,
  drawBottomAxis,
  drawLeftAxis,
  drawNames,
  powersOfTen,
  seriesGroup,
  startPlot,
  stepScale,
  wholeNumber,
  type Scale,
  type StepAxis,
} from './plot';

interface GainChartData {
  readonly table: Table;
  readonly curves: readonly Curve[];
  readonly axis: StepAxis;
  readonly onSeek?: (step: number) => void;
}

/** The least and greatest gain of the moves of one sign that share a pixel. */
interface Stroke {
  readonly step: number;
  readonly low: number;
  readonly high: number;
}

const gainAt = ({ trace }: Curve, step: number): number => trace.scoreAt(step - 1) - trace.scoreAt(step);

function strokesOf(curve: Curve, x: Scale): Stroke[] {
  return Array.from(stepsByPixel(x, lastStepOf(curve)), (steps) => {
    const gains = steps.map((step) => gainAt(curve, step));
    return [1, 0, -1].flatMap((sign) => {
      const [low, high] = extent(gains.filter((gain) => Math.sign(gain) === sign));
      return low === undefined ? [] : { step: steps[steps.length - 1], low, high };
    });
  }).flat();
}

/** Gain by step. The scale is logarithmic away from zero on both sides, so a loss stands below the zero line. */
export function drawGainChart(svg: SVGSVGElement, size: Size, data: GainChartData): Mark {
  const { table, curves, axis, onSeek } = data;
  const plot = startPlot(svg, size, { left: 3.4, top: 2, bottom: 3 });
  const { x, ticks } = stepScale(plot, Math.max(...curves.map(({ trace }) => trace.length)), axis);
  const strokes = curves.map((curve) => strokesOf(curve, x));
  const gains = strokes.flat().flatMap(({ low, high }) => [low, high]);
  const [lowest, highest] = [Math.min(0, min(gains) ?? 0), Math.max(1, max(gains) ?? 0)];
  const finest = min(gains.filter(Boolean), Math.abs) ?? 1;
  const y = scaleSymlog([lowest, highest], [plot.height - 0.5 * plot.em, 0]).constant(finest / 2);
  const losses = powersOfTen(finest, -lowest).map((power) => -power);
  drawBottomAxis(plot, x, ticks, wholeNumber);
  drawLeftAxis(plot, y, [0, ...powersOfTen(finest, highest), ...losses], (gain) => brief(table, gain));
  drawAxisTitles(plot, ['gain', wordsOf(table).unit].filter(Boolean).join(', '), 'steps');
  plot.group.append('line').attr('class', 'zero').attr('x2', plot.width).attr('y1', y(0)).attr('y2', y(0));

  curves.forEach((curve, i) => {
    const path = strokes[i].map(
      ({ step, low, high }) => `M${x(step).toFixed(1)},${y(low).toFixed(1)}V${y(high).toFixed(1)}`,
    );
    seriesGroup(plot, curve, 'marks')
      .append('path')
      .attr('stroke-width', path.length < 100 ? 0.4 * plot.em : 2)
      .attr('d', path.join(''));
  });
  const markers = curves.map((curve) => {
    const last = lastStepOf(curve);
    const dot = seriesGroup(plot, curve, 'curve').append('circle');
    return (at = last): void => {
      const step = Math.min(at, last);
      dot.attr('r', step > 0 ? 0.45 * plot.em : 0);
      if (step > 0) dot.attr('cx', x(step)).attr('cy', y(gainAt(curve, step)));
    };
  });
  drawNames(plot, curves);
  if (onSeek) seekByPointer(plot, x, onSeek);
  return (steps) => markers.forEach((mark, i) => mark(steps[i]));
}
