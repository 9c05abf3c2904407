import { scaleLinear } from 'd3-scale';
import { curveStepAfter, line } from 'd3-shape';
import type { Table } from '../../core/table';
import { grouped } from '../../core/words';
import type { Size } from '../picture/layout';
import { drawBottomAxis, drawLeftAxis, drawLevel, startPlot, stepScale, wholeNumber } from '../plot';

export interface ChainChartData {
  readonly table: Table;
  /** The score before any merge, and after each. */
  readonly scores: readonly number[];
  readonly optimum?: number;
}

/** Score by merge, with a dot for each merge that gained. */
export function drawChain(svg: SVGSVGElement, size: Size, { table, scores, optimum }: ChainChartData): void {
  const last = scores.length - 1;
  const text = (score: number): string => grouped(score, table.decimals);
  const plot = startPlot(svg, size, { left: 0.62 * text(scores[0]).length + 1 });
  const { x, ticks } = stepScale(plot, last, 'linear');
  const lowest = optimum ?? scores[last];
  const y = scaleLinear([lowest, scores[0]], [plot.height, 0]);
  drawBottomAxis(plot, x, ticks, wholeNumber);
  drawLeftAxis(plot, y, [...new Set([lowest, scores[0]])], text);
  if (optimum !== undefined) drawLevel(plot, y(optimum), 'optimum', 'optimum');

  const gains = [...scores.keys()].filter((merge) => scores[merge] < scores[merge - 1]);
  const height = (merge: number): number => y(scores[merge]);
  const curve = plot.group.append('g').attr('class', 'curve backward');
  curve.append('path').attr('d', line<number>(x, height).curve(curveStepAfter)([0, ...gains, last]));
  curve.selectAll('circle').data(gains).join('circle').attr('r', 3).attr('cx', x).attr('cy', height);
}
