import { scaleLinear } from 'd3-scale';
import { positionsOf, type Order } from '../core/order';
import type { Table } from '../core/table';
import type { Size } from './picture/layout';
import { seriesGroup, startPlot, textWidth, type Series } from './plot';

/** Beyond this many lines the chart is solid ink, so a large order is sampled. */
const MOST_LINES = 100;

export interface Ranking extends Series {
  readonly order: Order;
}

/** Two orders, first item at the top, and a line that joins each item's two positions. A crossing is a pair that differs. */
export function drawSlopeChart(
  svg: SVGSVGElement,
  size: Size,
  table: Table,
  sides: readonly [Ranking, Ranking],
): void {
  const plot = startPlot(svg, size, { left: 0.2, right: 0.2, top: 2.2, bottom: 0.7 });
  const { group, width, height, em } = plot;
  const { n } = table.matrix;
  const y = scaleLinear([0, n - 1], [0, height]);
  // Names are written only if all of them fit whole.
  const nameWidth = (Math.max(...table.labels.map(textWidth)) + 0.9) * em;
  const named = height / n > 1.1 * em && nameWidth < 0.36 * width;
  const rails = named ? [nameWidth, width - nameWidth] : [0, width];
  const [left, right] = sides.map(({ order }) => positionsOf(order));
  const shift = (item: number): number => Math.abs(left[item] - right[item]);

  group
    .selectAll('line')
    .data(Array.from(left.keys()).filter((item) => item % Math.ceil(n / MOST_LINES) === 0))
    .join('line')
    .attr('class', 'slope')
    .attr('x1', rails[0])
    .attr('x2', rails[1])
    .attr('y1', (item) => y(left[item]))
    .attr('y2', (item) => y(right[item]))
    .attr('stroke-opacity', (item) => (n > 30 ? 0.18 : 0.5) + Math.min(0.45, shift(item) / n))
    .append('title')
    .text((item) => `${table.labels[item]}: positions ${left[item] + 1} and ${right[item] + 1}`);

  sides.forEach((side, i) => {
    const rail = seriesGroup(plot, side, 'rail');
    rail.append('line').attr('x1', rails[i]).attr('x2', rails[i]).attr('y2', height);
    const [outer, inner] = i === 0 ? ['start', 'end'] : ['end', 'start'];
    rail
      .append('text')
      .attr('x', i * width)
      .attr('y', -1.2 * em)
      .attr('text-anchor', outer)
      .text(side.name ?? '');
    group
      .append('g')
      .attr('text-anchor', inner)
      .selectAll('text')
      .data(named ? side.order : [])
      .join('text')
      .attr('x', rails[i] + (i - 0.5) * em)
      .attr('y', (_, position) => y(position) + 0.35 * em)
      .text((item) => table.labels[item]);
  });
}
