import { scaleLinear } from 'd3-scale';
import { positionsOf, type Order } from '../core/order';
import type { Table } from '../core/table';
import type { Size } from './picture/layout';
import { seriesGroup, startPlot, textWidth, type Series } from './plot';
import { shortLabels } from './shortLabels';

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
  { namesMovers = false } = {},
): void {
  const plot = startPlot(svg, size, { left: 0.2, right: 0.2, top: 2.2, bottom: 0.7 });
  const { group, width, height, em } = plot;
  const { n } = table.matrix;
  const y = scaleLinear([0, n - 1], [0, height]);
  const fullWidth = (Math.max(...table.labels.map(textWidth)) + 0.9) * em;
  const nameWidth = Math.min(fullWidth, 0.36 * width);
  const allFit = height / n > 1.1 * em && fullWidth === nameWidth;
  const rails = allFit || namesMovers ? [nameWidth, width - nameWidth] : [0, width];
  const [left, right] = sides.map(({ order }) => positionsOf(order));
  const shift = (item: number): number => Math.abs(left[item] - right[item]);

  // Unless all names fit, there are none, or those of the furthest movers that leave each other room.
  const named = new Set<number>();
  const clear = (a: number, b: number): boolean =>
    [left, right].every((at) => Math.abs(y(at[a]) - y(at[b])) > 1.1 * em);
  if (allFit || namesMovers)
    for (const item of [...left.keys()].sort((a, b) => shift(b) - shift(a)))
      if ([...named].every((other) => clear(item, other))) named.add(item);
  const room = { width: nameWidth - 0.8 * em, measure: (text: string) => textWidth(text) * em };
  const names = allFit || !namesMovers ? table.labels : shortLabels(table.labels, room).map(([line]) => line);

  group
    .selectAll('line')
    .data(Array.from(left.keys()).filter((item) => named.has(item) || item % Math.ceil(n / MOST_LINES) === 0))
    .join('line')
    .attr('class', 'slope')
    .attr('x1', rails[0])
    .attr('x2', rails[1])
    .attr('y1', (item) => y(left[item]))
    .attr('y2', (item) => y(right[item]))
    .attr('stroke-opacity', (item) =>
      namesMovers && !named.has(item) ? 0.12 : (n > 30 ? 0.18 : 0.5) + Math.min(0.45, shift(item) / n),
    )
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
      .data(side.order.filter((item) => named.has(item)))
      .join('text')
      .attr('x', rails[i] + (i - 0.5) * em)
      .attr('y', (item) => y([left, right][i][item]) + 0.35 * em)
      .text((item) => names[item]);
  });
}
