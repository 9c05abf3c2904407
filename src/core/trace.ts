import type { Item } from './matrix';
import { applyMove, type Move, type Step } from './move';
import type { Order } from './order';

/** A run stops here: 5 million steps take about 65 MB. */
export const MAX_STEPS = 5_000_000;

/** Moves in columns, as they travel from a worker. */
export interface MoveBatch {
  readonly from: Uint16Array;
  readonly to: Uint16Array;
  readonly gain: Float64Array;
  readonly temperature?: Float32Array;
}

const CHUNK = 1024;

/** Up to CHUNK moves, with the order before the first, so that a seek replays one chunk at most. */
interface Chunk {
  readonly order: Uint16Array;
  from: Uint16Array;
  to: Uint16Array;
  /** The score after each move. Gains are its differences. */
  score: Float64Array;
  temperature?: Float32Array;
  /** The first step with the least score of all before this chunk's moves. */
  readonly bestBefore: number;
}

/** Follows one item through the first so many moves of a chunk. */
function movesIn({ order, from, to }: Chunk, item: Item, length: number): number {
  let moves = 0;
  for (let slot = 0, at = order.indexOf(item); slot < length; slot++)
    if (at === from[slot]) [at, moves] = [to[slot], moves + 1];
    else if (at > from[slot] && at <= to[slot]) at--;
    else if (at < from[slot] && at >= to[slot]) at++;
  return moves;
}

/** The record of a run. Step k is the state after k moves, and move k is the one that leads to it. */
export class Trace {
  length = 0;
  /** The greatest and the least score so far. A move may lose, so neither need be at an end. */
  highest: number;
  lowest: number;
  /** Whether any move so far has lost. */
  rises = false;
  private best = 0;
  private readonly chunks: Chunk[] = [];
  private readonly last: Order;
  /** For the item last asked about, how often it had moved before each chunk. */
  private tally?: { readonly item: Item; readonly before: number[] };

  constructor(
    readonly start: Order,
    private readonly startScore: number,
  ) {
    this.last = start.slice();
    this.highest = this.lowest = startScore;
  }

  append({ from, to, gain, temperature }: MoveBatch): void {
    let score = this.scoreAt(this.length);
    for (let i = 0; i < from.length; i++, this.length++) {
      const slot = this.length % CHUNK;
      if (slot === 0) this.openChunk();
      const chunk = this.chunks[this.chunks.length - 1];
      chunk.from[slot] = from[i];
      chunk.to[slot] = to[i];
      chunk.score[slot] = score -= gain[i];
      if (temperature) (chunk.temperature ??= new Float32Array(CHUNK))[slot] = temperature[i];
      if (gain[i] < 0) this.rises = true;
      if (score > this.highest) this.highest = score;
      if (score < this.lowest) [this.lowest, this.best] = [score, this.length + 1];
      applyMove(this.last, from[i], to[i]);
    }
  }

  /** Gives back the unused room. Nothing may be appended afterwards. */
  close(): void {
    const used = this.length % CHUNK;
    if (used === 0) return;
    const chunk = this.chunks[this.chunks.length - 1];
    chunk.from = chunk.from.slice(0, used);
    chunk.to = chunk.to.slice(0, used);
    chunk.score = chunk.score.slice(0, used);
    chunk.temperature = chunk.temperature?.slice(0, used);
  }

  scoreAt(step: number): number {
    return step === 0 ? this.startScore : this.chunkOf(step).score[(step - 1) % CHUNK];
  }

  /** For steps from 1 to `length`. */
  moveAt(step: number): Move {
    const { from, to } = this.chunkOf(step);
    const slot = (step - 1) % CHUNK;
    return { from: from[slot], to: to[slot], gain: this.scoreAt(step - 1) - this.scoreAt(step) };
  }

  orderAt(step: number): Order {
    if (step === 0) return this.start.slice();
    const { order: before, from, to } = this.chunkOf(step);
    const order = new Int32Array(before);
    for (let slot = 0; slot <= (step - 1) % CHUNK; slot++) applyMove(order, from[slot], to[slot]);
    return order;
  }

  /** How many of the moves up to a step took this item out. Being passed by another is no move. */
  movesOf(item: Item, step: number): number {
    if (step === 0) return 0;
    if (this.tally?.item !== item) this.tally = { item, before: [0] };
    const { before } = this.tally;
    const last = Math.floor((step - 1) / CHUNK);
    for (let i = before.length - 1; i < last; i++)
      before.push(before[i] + movesIn(this.chunks[i], item, CHUNK));
    return before[last] + movesIn(this.chunks[last], item, step - last * CHUNK);
  }

  /** The positions of the first so many moves, in one piece. */
  columns(length: number): Pick<MoveBatch, 'from' | 'to'> {
    const columns = { from: new Uint16Array(length), to: new Uint16Array(length) };
    for (let begin = 0; begin < length; begin += CHUNK)
      for (const name of ['from', 'to'] as const)
        columns[name].set(this.chunks[begin / CHUNK][name].subarray(0, length - begin), begin);
    return columns;
  }

  /** The first step whose score is at most this, or the last step. */
  stepReaching(score: number): number {
    // Scores may rise, but the best one before a chunk only falls.
    let [low, high] = [0, this.chunks.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.scoreAt(this.chunks[middle].bestBefore) <= score) high = middle - 1;
      else low = middle;
    }
    let step = low * CHUNK;
    // Where they only fall, long strides cannot pass it.
    for (let stride = this.rises ? 0 : CHUNK / 2; stride >= 1; stride /= 2)
      if (step + stride <= this.length && this.scoreAt(step + stride) > score) step += stride;
    while (step < this.length && this.scoreAt(step) > score) step++;
    return step;
  }

  /** The first step with the least score of all up to this one. */
  bestStep(upTo = this.length): number {
    if (upTo >= this.best) return this.best;
    if (upTo === 0) return 0;
    if (!this.rises) return this.stepReaching(this.scoreAt(upTo));
    let best = this.chunkOf(upTo).bestBefore;
    for (let step = upTo - ((upTo - 1) % CHUNK); step <= upTo; step++)
      if (this.scoreAt(step) < this.scoreAt(best)) best = step;
    return best;
  }

  /** The temperature at which a step's move was drawn, if the method has one. The start has the first move's. */
  temperatureAt(step: number): number | undefined {
    const move = Math.max(1, step);
    return move > this.length ? undefined : this.chunkOf(move).temperature?.[(move - 1) % CHUNK];
  }

  get byteLength(): number {
    return this.chunks
      .flatMap(({ order, from, to, score, temperature }) => [order, from, to, score, temperature])
      .reduce((sum, array) => sum + (array?.byteLength ?? 0), 0);
  }

  private chunkOf(step: number): Chunk {
    return this.chunks[Math.floor((step - 1) / CHUNK)];
  }

  private openChunk(): void {
    this.chunks.push({
      order: new Uint16Array(this.last),
      from: new Uint16Array(CHUNK),
      to: new Uint16Array(CHUNK),
      score: new Float64Array(CHUNK),
      bestBefore: this.best,
    });
  }
}

const BATCH = 16_384;

/** Packs moves into batches: when one is full, when `due` says so, and at the end. */
export function* batches(moves: Iterable<Step>, due: () => boolean = () => false): Generator<MoveBatch> {
  const [from, to, gain] = [new Uint16Array(BATCH), new Uint16Array(BATCH), new Float64Array(BATCH)];
  let temperature: Float32Array | undefined;
  let size = 0;
  const packed = (): MoveBatch => ({
    from: from.slice(0, size),
    to: to.slice(0, size),
    gain: gain.slice(0, size),
    temperature: temperature?.slice(0, size),
  });
  for (const move of moves) {
    from[size] = move.from;
    to[size] = move.to;
    if (move.temperature !== undefined) (temperature ??= new Float32Array(BATCH))[size] = move.temperature;
    gain[size++] = move.gain;
    if (size === BATCH || due()) {
      yield packed();
      size = 0;
    }
  }
  if (size > 0) yield packed();
}
