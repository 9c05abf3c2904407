import { least } from 'd3-array';
import { pointer } from 'd3-selection';
import { dotsPath, overlay, seriesGroup, type Plot, type Point, type Series } from '../plot';

export interface Dot extends Point {
  readonly describe: () => string;
  readonly pick?: () => void;
}

/** Draws each series' dots. The pointer finds the nearest, whose description then stands in for the title. */
export function drawDots(plot: Plot, groups: readonly (readonly [Series, Dot[]])[]): void {
  const { group, em } = plot;
  const dots = groups.flatMap(([, members]) => members);
  for (const [series, members] of groups)
    seriesGroup(plot, series, 'dots')
      .append('path')
      .attr(
        'stroke-width',
        em * (dots.length > 2000 ? 0.24 : dots.length > 400 ? 0.45 : dots.length > 60 ? 0.55 : 0.8),
      )
      .attr('d', dotsPath(members));

  const ring = group.append('circle').attr('class', 'ring').attr('r', 0);
  const title = group.select('.axis-titles text');
  const resting = title.text();
  function nearest(event: MouseEvent): Dot | undefined {
    const [x, y] = pointer(event);
    const distance = (dot: Dot): number => Math.hypot(dot.x - x, dot.y - y);
    const dot = least(dots, distance);
    return dot && distance(dot) < 2 * em ? dot : undefined;
  }
  // A dot on the plot's edge lies half outside it.
  overlay(plot)
    .attr('x', -em)
    .attr('y', -em)
    .attr('width', plot.width + 2 * em)
    .attr('height', plot.height + 2 * em)
    .on('pointermove pointerleave', (event: PointerEvent) => {
      const dot = event.type === 'pointermove' ? nearest(event) : undefined;
      ring
        .attr('r', dot ? 0.6 * em : 0)
        .attr('cx', dot?.x ?? 0)
        .attr('cy', dot?.y ?? 0);
      title.classed('note', dot !== undefined).text(dot?.describe() ?? resting);
    })
    .on('click', (event: MouseEvent) => nearest(event)?.pick?.());
}
