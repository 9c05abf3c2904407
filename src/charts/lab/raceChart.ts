import { scaleLinear, scaleLog, scaleSymlog } from 'd3-scale';
import { area, line } from 'd3-shape';
import type { Table } from '../../core/table';
import { grouped, percent } from '../../core/words';
import type { Size } from '../picture/layout';
import { brief, tickText } from '../numbers';
import {
  drawBottomAxis,
  drawLeftAxis,
  drawLevel,
  startPlot,
  wholeNumber,
  type Plot,
  type Scale,
  type StepAxis,
} from '../plot';
import { powersBetween } from './powers';

interface Point {
  readonly mems: number;
  readonly low: number;
  readonly median: number;
  readonly high: number;
}

export interface Runner {
  /** The CSS class that colours it. */
  readonly method: string;
  readonly name: string;
  readonly paced: boolean;
  /** At least one point. */
  readonly curve: readonly Point[];
}

export interface RaceChartData {
  readonly table: Table;
  /** At least one. */
  readonly runners: readonly Runner[];
  readonly budget: number;
  /** No score is below it. */
  readonly target: number;
  readonly targetName: string;
  readonly axis: StepAxis;
  /** A method that stands out, while the others are dimmed. */
  readonly pointed?: string;
  /** Names each method by one word, as a narrow chart always does. */
  readonly terse?: boolean;
}

/** Moves ascending places apart until they are `gap` from each other, and none is beyond `end`. */
function spread(places: readonly number[], gap: number, end: number): number[] {
  const spaced = [...places];
  for (let i = 1; i < spaced.length; i++) spaced[i] = Math.max(spaced[i], spaced[i - 1] + gap);
  for (let i = spaced.length - 1; i >= 0; i--)
    spaced[i] = Math.min(spaced[i], i + 1 < spaced.length ? spaced[i + 1] - gap : end);
  return spaced;
}

/** The one word that tells a method from the others. */
function shortName({ method, name }: Runner): string {
  const words = name.toLowerCase().split(' ');
  return words.includes(method) ? method : words[0];
}

/** Draws the axis of scores, and returns where a score stands on it. */
function drawScores(plot: Plot, { table, runners, target, axis }: RaceChartData): Scale {
  const highest = Math.max(target + 1, ...runners.map(({ curve }) => curve[0].high));
  const range = [plot.height - 1.5 * plot.em, 0];
  const most = plot.height / plot.em / 3;
  if (axis === 'linear') {
    const y = scaleLinear([0, highest - target], range);
    const scores = scaleLinear([target, highest], range);
    const ticks = scores.ticks(most).filter(Number.isInteger);
    drawLeftAxis(plot, scores, ticks, tickText(table, ticks));
    return y;
  }
  // Good methods differ by a thousandth of what parts them from the start, so the distance gets a log scale.
  const closest = Math.min(...runners.map(({ curve }) => curve[curve.length - 1].low)) - target;
  const least = Math.max(1, Math.abs(target) / 1e5, closest / 4);
  const y = scaleSymlog([0, highest - target], range).constant(least);
  const unit = target > 0 ? target : 1;
  const ticks = powersBetween(least / unit, (highest - target) / unit, most).map((power) => power * unit);
  drawLeftAxis(plot, y, ticks, (above) => `+${target > 0 ? percent(above / target) : brief(table, above)}`);
  return y;
}

/** Best score against mems: each method's median in a band from quartile to quartile, named at its end. */
export function drawRace(svg: SVGSVGElement, size: Size, data: RaceChartData): void {
  const { table, runners, budget, target, targetName, pointed } = data;
  const narrow = data.terse || size.width < 520;
  const plot = startPlot(svg, size, { left: 4.8, right: narrow ? 7 : 12, bottom: 3.2 });
  const { group, width, height, em } = plot;
  const fewest = runners[0].curve[0].mems;
  const x = scaleLog([fewest, budget], [0, width]);
  drawBottomAxis(plot, x, powersBetween(fewest, budget, width / em / 3.5), wholeNumber);
  group
    .append('text')
    .attr('text-anchor', 'middle')
    .attr('x', width / 2)
    .attr('y', height + 2.8 * em)
    .text('mems: reads and writes of memory');
  const above = drawScores(plot, data);
  const y = (score: number): number => above(score - target);
  drawLevel(plot, y(target), `${targetName} ${grouped(target, table.decimals)}`, 'optimum', true);

  const across = ({ mems }: Point): number => x(mems);
  const band = area<Point>(
    across,
    ({ low }) => y(low),
    ({ high }) => y(high),
  );
  const median = line<Point>(across, (point) => y(point.median));
  const endOf = ({ curve }: Runner): Point => curve[curve.length - 1];
  const ranked = runners.toSorted((a, b) => endOf(b).median - endOf(a).median);
  const labels = spread(
    ranked.map((runner) => y(endOf(runner).median)),
    1.35 * em,
    height - 0.6 * em,
  );
  const bands = group.append('g');
  ranked.forEach((runner, i) => {
    const { method, name, paced, curve } = runner;
    const [endX, endY] = [across(endOf(runner)), y(endOf(runner).median)];
    const kind = `runner ${method} ${pointed && pointed !== method ? 'dimmed' : ''}`;
    bands.append('path').attr('class', `band ${kind}`).attr('d', band(curve));
    const drawn = group.append('g').attr('class', `curve ${kind}`);
    drawn.append('path').classed('paced', paced).attr('d', median(curve));
    drawn
      .append('path')
      .attr('class', 'leader')
      .attr('d', `M${endX},${endY}H${width + 3}L${width + em},${labels[i]}`);
    drawn.append('circle').attr('r', 3.5).attr('cx', endX).attr('cy', endY);
    drawn
      .append('text')
      .attr('class', 'name')
      .attr('x', width + 1.3 * em)
      .attr('y', labels[i] + 0.35 * em)
      .text(narrow ? shortName(runner) : name);
  });
}
