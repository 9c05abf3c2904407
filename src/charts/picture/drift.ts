import { orderBy, positionsOf, type Order } from '../../core/order';
import { PRINTED_UP_TO } from '../shading';

/** A row is eased twice toward its position, so that its speed has no jumps either. */
const POSITION_MS = 260;
/** Restless rows all tend to the middle. So each is eased twice more, toward its rank, and the matrix stays whole. */
const RANK_MS = 110;
/** A longer time is cut into ticks, so that the way of a row hardly depends on the frame rate. */
const TICK_MS = 20;
const MOST_TICKS = 8;

/** The items from top to bottom, wherever they are drawn. */
export const orderOf = (places: Float64Array): Order => orderBy(places.length, (item) => -places[item]);

function ease(places: Float64Array, toward: Float64Array | Int32Array, share: number): void {
  for (let item = 0; item < places.length; item++) places[item] += (toward[item] - places[item]) * share;
}

/** Rows on their way to positions that may change in every frame. They trail those by the sum of the four easings. */
export class Drift {
  private readonly stages: Float64Array[];

  constructor(places: Float64Array) {
    this.stages = Array.from({ length: 4 }, () => places.slice());
  }

  /** Where each item is after some more milliseconds on its way. */
  toward(positions: Int32Array, ms: number): Float64Array {
    const [once, twice, ranked, drawn] = this.stages;
    const ticks = Math.min(MOST_TICKS, Math.ceil(ms / TICK_MS));
    const [slowly, quickly] = [POSITION_MS, RANK_MS].map((span) => 1 - Math.exp(-ms / ticks / span));
    for (let tick = 0; tick < ticks; tick++) {
      ease(once, positions, slowly);
      ease(twice, once, slowly);
      // A few large rows would be seen to hop from rank to rank.
      ease(ranked, positions.length > PRINTED_UP_TO ? positionsOf(orderOf(twice)) : twice, quickly);
      ease(drawn, ranked, quickly);
    }
    return drawn.slice();
  }
}
