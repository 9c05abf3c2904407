import { groups, least, max } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { pathFrom, type Landscape, type Rank } from '../../core/landscape';
import { decimalText, type Table } from '../../core/table';
import { count, grouped, percent } from '../../core/words';
import type { Size } from '../picture/layout';
import { tickText } from '../numbers';
import { dotsPath, drawLeftAxis, marginFor, startPlot, textWidth, type Plot, type Point } from '../plot';
import { drawnStarts, placesAcross, stretchesOf, type Stretch } from './layout';

/** How much is drawn: the orders as dots, their moves too, or also each basin's score and share. */
type LandscapeDetail = 'orders' | 'moves' | 'basins';

export interface LandscapeData {
  readonly table: Table;
  readonly landscape: Landscape;
  readonly colour: string;
  readonly detail?: LandscapeDetail;
  /** An index into the basins. The others fade. */
  readonly litBasin?: number;
  /** Gives a start's colour if it is lit. All else fades. */
  readonly litStarts?: (start: Rank) => string | undefined;
}

/** One run: its start, and how many moves its marker has made, with a fraction for the one under way. */
interface Route {
  readonly start: Rank;
  readonly time: number;
}

export interface DrawnLandscape {
  readonly landscape: Landscape;
  /** Where an order is, in pixels from the svg element's corner. */
  readonly pointOf: (rank: Rank) => Point;
  /** The order that is drawn nearest to a point, if one is near. */
  readonly orderNear: (point: Point) => Rank | undefined;
  readonly showRoute: (route?: Route) => void;
}

/** A move leaves its order straight down, and arrives so too. */
function movePath(from: Point, to: Point): string {
  const middle = ((from.y + to.y) / 2).toFixed(1);
  const [x0, y0, x1, y1] = [from.x, from.y, to.x, to.y].map((value) => value.toFixed(1));
  return `M${x0},${y0}C${x0},${middle} ${x1},${middle} ${x1},${y1}`;
}

/** The point of that curve at t, from 0 to 1. */
const alongMove = (from: Point, to: Point, t: number): Point => ({
  x: from.x + (to.x - from.x) * t * t * (3 - 2 * t),
  y: from.y + (to.y - from.y) * t * (1.5 - 1.5 * t + t * t),
});

/** Every order as a point of the plot. */
function pointsOf(landscape: Landscape, stretches: Stretch[], y: (score: number) => number): Point[] {
  const spans = stretches.flatMap(({ basins, starts, left, width }) => {
    let right = left;
    return basins.map((basin) => {
      const own = (width * basin.starts) / starts;
      const gap = Math.min(own / 10, 6);
      return { left: (right += own) - own + gap, width: own - 2 * gap };
    });
  });
  return Array.from(placesAcross(landscape), (place, rank) => {
    const { left, width } = spans[landscape.basinOf[rank]];
    return { x: left + place * width, y: y(landscape.scores[rank]) };
  });
}

/** The moves and the starts. A line grows wider with the number of starts that run along it. */
function drawTrees(plot: Plot, data: LandscapeData, points: Point[], starts: Rank[], drawn: Rank[]): void {
  const { landscape, litBasin, litStarts, detail } = data;
  const { next, through, basins, basinOf } = landscape;
  const lit = groups(starts, (rank) => litStarts?.(rank)).filter(([colour]) => colour);
  const kindOf = (rank: Rank): string => {
    if (detail === 'orders') return 'other';
    const best = basins[basinOf[rank]].score === basins[0].score;
    if (litBasin !== undefined) return basinOf[rank] === litBasin ? 'best' : 'other faded';
    return lit.length > 0 ? 'other faded' : best ? 'best' : 'other';
  };
  const sparse = next.length <= 120;
  const widthOf = (rank: Rank): number =>
    Math.round(5 * ((sparse ? 0.7 : 0.55) + 0.55 * plot.em * Math.sqrt(through[rank] / next.length))) / 5;
  const dotSize = plot.em * (next.length <= 24 ? 0.7 : sparse ? 0.46 : 0.26);

  for (const [kind, ranks] of groups(drawn, kindOf)) {
    const tree = plot.group.append('g').attr('class', `tree ${kind}`);
    const moving = detail === 'orders' ? [] : ranks.filter((rank) => next[rank] !== rank);
    for (const [width, alike] of groups(moving, widthOf).sort(([a], [b]) => a - b))
      tree
        .append('path')
        .attr('class', 'moves')
        .attr('stroke-width', width)
        .attr('stroke-opacity', Math.min(0.85, 0.3 + 0.22 * width))
        .attr('d', alike.map((rank) => movePath(points[rank], points[next[rank]])).join(''));
    tree
      .append('path')
      .attr('class', 'orders')
      .attr('stroke-width', dotSize)
      .attr('d', dotsPath(starts.filter((rank) => kindOf(rank) === kind).map((rank) => points[rank])));
  }
  for (const [colour = '', ranks] of lit)
    plot.group
      .append('path')
      .attr('class', 'orders lit')
      .style('color', colour)
      .attr('stroke-width', dotSize * 1.45)
      .attr('d', dotsPath(ranks.map((rank) => points[rank])));
}

function drawBasins(plot: Plot, data: LandscapeData, points: Point[], stretches: Stretch[]): void {
  const { table, landscape, litBasin } = data;
  const { basins, basinOf, scores } = landscape;
  const { em } = plot;
  const stands = (index: number): boolean =>
    litBasin === undefined ? basins[index].score === basins[0].score : index === litBasin;
  const radius = Math.max(1, Math.min(0.48 * em, plot.width / basins.length / 3));
  plot.group
    .append('g')
    .selectAll('circle')
    .data(basins)
    .join('circle')
    .attr('class', (_, index) => (stands(index) ? 'minimum best' : 'minimum other'))
    .attr('data-testid', 'basin')
    .attr('data-score', ({ score }) => decimalText(score, table.decimals))
    .attr('data-starts', ({ starts }) => starts)
    .attr('cx', ({ minimum }) => points[minimum].x)
    .attr('cy', ({ minimum }) => points[minimum].y)
    .attr('r', radius);

  // The fullest wording that fits everywhere, so that all captions read alike.
  const shareOf = ({ starts }: Stretch): string => percent(starts / scores.length);
  const valleysOf = (stretch: Stretch): string =>
    `${count(stretch.basins.length, 'valley')}, ${shareOf(stretch)}`;
  const wordings =
    stretches.length < basins.length
      ? [valleysOf]
      : [
          (stretch: Stretch) => `${count(stretch.starts, 'start')}, ${shareOf(stretch)}`,
          (stretch: Stretch) => `${shareOf(stretch)} of starts`,
        ];
  const fits = (text: string, { width }: Stretch): boolean => textWidth(text) * em <= width + 1;
  const wordingOf =
    wordings.find((word) => stretches.every((stretch) => fits(word(stretch), stretch))) ?? shareOf;
  for (const stretch of stretches) {
    const { basins: members, left, width } = stretch;
    const [{ minimum, score }] = members;
    const [title, wording] = [grouped(score, table.decimals), wordingOf(stretch)];
    if (!fits(title, stretch) || !fits(wording, stretch)) continue;
    const caption = plot.group
      .append('g')
      .attr('class', `caption ${members.some((basin) => stands(basinOf[basin.minimum])) ? 'best' : 'other'}`)
      .attr('transform', `translate(${left + width / 2},${points[minimum].y})`);
    caption
      .append('text')
      .attr('class', 'depth')
      .attr('y', 1.65 * em)
      .text(title);
    caption
      .append('text')
      .attr('y', 2.85 * em)
      .text(wording);
  }
}

function drawRoute({ group, em }: Plot, landscape: Landscape, points: Point[]): (route?: Route) => void {
  const layer = group.append('g').attr('class', 'route').attr('display', 'none');
  const [halo, line, stops] = ['halo', 'line', 'stops'].map((name) =>
    layer.append('path').attr('class', name),
  );
  const marker = layer.append('circle').attr('r', 0.5 * em);
  let shown: Rank | undefined;
  return (route) => {
    layer.attr('display', route ? null : 'none');
    if (!route) return;
    const path = pathFrom(landscape, route.start).map((rank) => points[rank]);
    if (route.start !== shown) {
      const moves = path.slice(1).map((to, step) => movePath(path[step], to));
      for (const stroke of [halo, line]) stroke.attr('d', moves.join(''));
      stops.attr('d', dotsPath(path));
      shown = route.start;
    }
    const time = Math.min(route.time, path.length - 1);
    const { x, y } = alongMove(path[Math.floor(time)], path[Math.ceil(time)], time % 1);
    marker.attr('cx', x).attr('cy', y);
  };
}

/** Says how to read the chart. */
export function landscapeCaption([{ scores, basins }, ...others]: readonly Landscape[]): string {
  // A rule may stop at other orders than the descents do.
  const valleys = others.every((other) => other.basins.length === basins.length)
    ? ` in ${count(basins.length, 'valley')}`
    : '';
  const drawn = drawnStarts(scores.length).length;
  const lines = drawn < scores.length ? `lines are the moves from ${drawn} of them` : 'a line is a move';
  return `${count(scores.length, 'order')}${valleys}. Height is score, and ${lines}.`;
}

/** Every order at the height of its score, with a line for its move. All landscapes of a table share the scale. */
export function drawLandscape(svg: SVGSVGElement, size: Size, data: LandscapeData): DrawnLandscape {
  const { table, landscape, colour, detail = 'basins' } = data;
  const { scores, basins } = landscape;
  const y = scaleLinear().domain([basins[0].score, Math.max(basins[0].score + 1, max(scores) ?? 0)]);
  const ticks = y.ticks(5).filter(Number.isInteger);
  const text = tickText(table, ticks);
  const plot = startPlot(svg, size, { left: marginFor(ticks.map(text)), right: 0.2, top: 0.9, bottom: 3.3 });
  y.range([plot.height, 0]);
  drawLeftAxis(plot, y, ticks, text);
  plot.group.classed('landscape', true).style('color', colour);

  const longest = max(basins, ({ score }) => textWidth(grouped(score, table.decimals))) ?? 0;
  const stretches = stretchesOf(basins, plot.width, Math.max(textWidth('0.00%'), longest) * plot.em);
  const points = pointsOf(landscape, stretches, y);
  const starts = drawnStarts(scores.length);
  const drawn = [...new Set(starts.flatMap((start) => pathFrom(landscape, start)))];
  drawTrees(plot, data, points, starts, drawn);
  if (detail === 'basins') drawBasins(plot, data, points, stretches);

  const candidates = [...drawn, ...basins.map(({ minimum }) => minimum)];
  const pointOf = (rank: Rank): Point => ({ x: points[rank].x + plot.left, y: points[rank].y + plot.top });
  return {
    landscape,
    pointOf,
    orderNear({ x, y }) {
      const distance = (rank: Rank): number => Math.hypot(pointOf(rank).x - x, pointOf(rank).y - y);
      const nearest = least(candidates, distance);
      return nearest !== undefined && distance(nearest) < 3 * plot.em ? nearest : undefined;
    },
    showRoute: drawRoute(plot, landscape, points),
  };
}
