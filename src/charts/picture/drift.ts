import { positionsOf, type Order } from '../../core/order';

/** A row is eased twice toward its position, so that its speed has no jumps either. */
const POSITION_MS = 260;
/** Restless rows all tend to the middle. So each is eased twice more, toward its rank, and the matrix stays whole. */
const RANK_MS = 110;
/** A longer time is cut into ticks, so that the way of a row hardly depends on the frame rate. */
const TICK_MS = 35;
const MOST_TICKS = 8;

/** The items from top to bottom, wherever they are drawn. Plain numbers sort ten times as fast as by a function. */
export function orderOf(places: Float64Array): Order {
  const n = places.length;
  const keys = new Float64Array(n);
  for (let item = 0; item < n; item++) keys[item] = Math.round((places[item] + n) * 2 ** 20) * n + item;
  keys.sort();
  const order = new Int32Array(n);
  for (let rank = 0; rank < n; rank++) order[rank] = keys[rank] - Math.floor(keys[rank] / n) * n;
  return order;
}

function ease(places: Float64Array, toward: Float64Array | Int32Array, share: number): void {
  for (let item = 0; item < places.length; item++) places[item] += (toward[item] - places[item]) * share;
}

/** Rows on their way to positions that may change in every frame. They trail those by the sum of the four easings. */
export class Drift {
  private readonly stages: Float64Array[];

  constructor(places: Float64Array) {
    this.stages = Array.from({ length: 4 }, () => places.slice());
  }

  /** Where each item is after some more milliseconds on its way. `straight` leaves out the ranks. */
  toward(positions: Int32Array, ms: number, straight = false): Float64Array {
    const [once, twice, ranked, drawn] = this.stages;
    const ticks = Math.min(MOST_TICKS, Math.ceil(ms / TICK_MS));
    const [slowly, quickly] = [POSITION_MS, RANK_MS].map((span) => 1 - Math.exp(-ms / ticks / span));
    for (let tick = 0; tick < ticks; tick++) {
      ease(once, positions, slowly);
      ease(twice, once, slowly);
      ease(ranked, straight ? twice : positionsOf(orderOf(twice)), quickly);
      ease(drawn, ranked, quickly);
    }
    return drawn.slice();
  }
}
