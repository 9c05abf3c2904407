import { scaleLinear, scaleSymlog } from 'd3-scale';
import { area, curveStepAfter, line } from 'd3-shape';
import type { Table } from '../../core/table';
import type { Size } from '../picture/layout';
import { brief, tickText } from '../numbers';
import {
  drawBottomAxis,
  drawLeftAxis,
  startPlot,
  stepScale,
  wholeNumber,
  type Plot,
  type Scale,
} from '../plot';
import { powersBetween } from './powers';
import { seekAlong } from './seeking';

export interface Bounds {
  readonly round: number;
  readonly lowerBound: number;
  readonly score: number;
}

export interface ProofChartData {
  readonly table: Table;
  /** At least one. */
  readonly rounds: readonly Bounds[];
  readonly shown: Bounds;
  readonly onSeek: (round: number) => void;
}

const gapOf = ({ score, lowerBound }: Bounds): number => score - lowerBound;

function drawRounds(plot: Plot, { rounds, shown }: ProofChartData): Scale {
  const { x, ticks } = stepScale(plot, rounds[rounds.length - 1].round, 'linear');
  drawBottomAxis(plot, x, ticks, wholeNumber);
  const at = x(shown.round);
  plot.group.append('line').attr('class', 'cursor').attr('x1', at).attr('x2', at).attr('y2', plot.height);
  return x;
}

/** The lower bound, climbing to meet the best order's score. */
export function drawBounds(svg: SVGSVGElement, size: Size, data: ProofChartData): void {
  const { table, rounds, shown } = data;
  const plot = startPlot(svg, size, { top: 1.4 });
  const x = drawRounds(plot, data);
  const [first, last] = [rounds[0], rounds[rounds.length - 1]];
  // The first guess at an order can be so poor that it would flatten all the rest.
  const span = Math.max(1, last.score - first.lowerBound);
  const top = Math.max(first.lowerBound + span, Math.min(first.score, last.score + span / 4));
  const y = scaleLinear([first.lowerBound, top], [plot.height, 0]).clamp(true);
  const ticks = y.ticks(Math.max(2, plot.height / plot.em / 3)).filter(Number.isInteger);
  drawLeftAxis(plot, y, ticks, tickText(table, ticks));

  const across = ({ round }: Bounds): number => x(round);
  const gap = area<Bounds>(
    across,
    ({ lowerBound }) => y(lowerBound),
    ({ score }) => y(score),
  );
  plot.group.append('path').attr('class', 'gap').attr('d', gap(rounds));
  // The names stand clear of the curves as they are where the names begin.
  const named = rounds.findLast((round) => across(round) <= plot.width - 6.5 * plot.em) ?? first;
  for (const [key, kind] of [
    ['score', 'backward'],
    ['lowerBound', 'lower'],
  ] as const) {
    const curve = plot.group.append('g').attr('class', `curve ${kind}`);
    curve.append('path').attr('d', line<Bounds>(across, (round) => y(round[key]))(rounds));
    curve.append('circle').attr('r', 4).attr('cx', across(shown)).attr('cy', y(shown[key]));
    curve
      .append('text')
      .attr('class', 'name')
      .attr('text-anchor', 'end')
      .attr('x', plot.width - 4)
      .attr('y', Math.min(plot.height - 4, y(named[key]) + (key === 'score' ? -0.6 : 1.5) * plot.em))
      .text(key === 'score' ? 'best order' : 'lower bound');
  }
  seekAlong(plot, x, data.onSeek);
}

/** The last rounds close too little to be seen beside the first, except on a log scale. */
export function drawGap(svg: SVGSVGElement, size: Size, data: ProofChartData): void {
  const { table, rounds, shown } = data;
  const plot = startPlot(svg, size);
  const x = drawRounds(plot, data);
  const widest = Math.max(1, gapOf(rounds[0]));
  const y = scaleSymlog([0, widest], [plot.height, 0]).constant(0.3);
  const powers = powersBetween(1, widest, plot.height / plot.em / 2.2);
  const ticks = [0, ...powers.filter((power) => y(0) - y(power) > 1.2 * plot.em)];
  drawLeftAxis(plot, y, ticks, (gap) => brief(table, gap));
  const gap = area<Bounds>(
    ({ round }) => x(round),
    y(0),
    (round) => y(gapOf(round)),
  ).curve(curveStepAfter);
  plot.group.append('path').attr('class', 'gap').attr('d', gap(rounds));
  const curve = plot.group.append('g').attr('class', 'curve muted');
  curve.append('path').attr('d', gap.lineY1()(rounds));
  curve
    .append('circle')
    .attr('r', 4)
    .attr('cx', x(shown.round))
    .attr('cy', y(gapOf(shown)));
  seekAlong(plot, x, data.onSeek);
}
