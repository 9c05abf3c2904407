import { max, median, min } from 'd3-array';
import { scaleSymlog } from 'd3-scale';
import type { Table } from '../../core/table';
import { brief } from '../numbers';
import { powersOfTen, type Scale } from '../plot';

/** An axis of how far scores lie above the best one. */
export interface ExcessAxis {
  readonly best: number;
  /** Takes an excess to a pixel. */
  readonly scale: (range: [number, number]) => Scale;
  readonly ticks: number[];
  readonly text: (excess: number) => string;
}

/** The scale turns from linear to logarithmic this many times below the median excess. */
const BELOW_MEDIAN = 100;

/**
 * Most local minima lie close to the best and a few far above it, so the scale is logarithmic, but for a linear
 * stretch that holds the best itself. NaN stands for a score that is not known yet.
 */
export function excessAxis(table: Pick<Table, 'decimals'>, scores: number[], optimum?: number): ExcessAxis {
  const best = optimum ?? min(scores) ?? 0;
  const excesses = scores.map((score) => score - best).filter((excess) => excess > 0);
  const highest = max(excesses) ?? 1;
  const knee = Math.max(2, (median(excesses) ?? 0) / BELOW_MEDIAN);
  const powers = powersOfTen(knee / 3, highest);
  // Where ticks would collide the later ones are left out, so the roundest come first.
  const ticks = [1, ...(powers.length > 3 ? [3] : [2, 5])].flatMap((times) =>
    powers.map((power) => times * power),
  );
  return {
    best,
    scale: (range) => scaleSymlog([0, highest], range).constant(knee),
    ticks: [0, ...ticks.filter((tick) => tick <= highest)],
    text: (excess) => (excess === 0 ? '0' : `+${brief(table, excess)}`),
  };
}
