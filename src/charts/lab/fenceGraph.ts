import type { Table } from '../../core/table';
import type { Size } from '../picture/layout';
import type { Light } from '../picture/light';
import { startPlot } from '../plot';

/** Draws the 3-fence, its feet below and its tops above, with the share of each arc that runs backward. */
export function drawFence(
  svg: SVGSVGElement,
  size: Size,
  table: Table,
  percents: Uint8Array,
  light?: Light,
): void {
  const { group, width, height, em } = startPlot(svg, size, { left: 3, right: 3, top: 1.6, bottom: 1.6 });
  const { n, flows } = table.matrix;
  const [radius, barb] = [1.2 * em, 0.36 * em];
  const places = table.labels.map((_, item) => [((item % 3) * width) / 2, item < 3 ? height : 0]);

  flows.forEach((flow, cell) => {
    if (flow === 0) return;
    const [from, to] = [Math.floor(cell / n), cell % n];
    const [[x, y], [toX, toY]] = [places[from], places[to]];
    const [length, angle] = [Math.hypot(toX - x, toY - y), Math.atan2(toY - y, toX - x)];
    const backward = percents[to * n + from] / 100;
    const side = backward > 0 ? 'backward' : 'forward';
    const lit = !light || light.part === side || light.flows?.some(([a, b]) => a === from && b === to);
    const arc = group.append('g').attr('class', `arc ${side}`).classed('faded', !lit);
    arc
      .append('path')
      .attr('transform', `translate(${x},${y}) rotate(${(angle * 180) / Math.PI})`)
      .attr(
        'd',
        `M${radius},0H${length - radius - 4}m${-2 * barb},${-barb}l${2 * barb},${barb}l${-2 * barb},${barb}`,
      )
      .attr('stroke-width', (0.135 + 0.18 * backward) * em);
    if (backward === 0) return;
    arc
      .append('text')
      .attr('class', 'name')
      .attr('x', x + 0.2 * (toX - x) + 0.5 * em)
      .attr('y', y + 0.2 * (toY - y))
      .text(backward);
  });

  places.forEach(([x, y], item) => {
    const node = group.append('g').attr('class', 'node').attr('transform', `translate(${x},${y})`);
    node.append('circle').attr('r', radius);
    node.append('text').attr('dy', '0.35em').text(table.labels[item]);
  });
}
