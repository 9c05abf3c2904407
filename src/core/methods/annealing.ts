// Simulated annealing with a heat bath: a random item is taken out and lands in any place, with a chance in
// proportion to exp(gain / temperature). Adding up one gain gives all the nearer ones, so none is wasted.
import type { Position } from '../matrix';
import { applyMove, type Account, type Move } from '../move';
import type { Order } from '../order';
import type { Random } from '../random';
import { deltaOf } from '../scan';
import type { StepMethod } from './method';

/** Most of the cooling runs between these multiples of the root mean square and the geometric mean of |Δ|. */
const HOT = 2;
const COLD = 0.7;
/** In this last share of the budget the temperature falls on to zero, and the order settles. */
const QUENCH = 0.15;
/** A place this many temperatures below the best has no chance worth computing. */
const HOPELESS = 10;

/** How many items a watched run takes out. Links replay by it, so it must never change. */
const drawsFor = (n: number): number => n * Math.min(16 * n, 1200);

interface Bath {
  readonly n: number;
  readonly delta: Float64Array;
  readonly random: Random;
  readonly account: Account;
}

/**
 * The temperature once a share of the budget is spent, or NaN where all orders tie. Flows span many
 * magnitudes. The large ones must melt at first, and the small ones freeze at last.
 */
export function coolingSchedule({ n, delta, account }: Bath): (spent: number) => number {
  let [count, squares, logs] = [0, 0, 0];
  for (let a = 1; a < n; a++)
    for (let b = 0; b < a; b++) {
      const size = Math.abs(delta[a * n + b]);
      if (size === 0) continue;
      count++;
      squares += size * size;
      logs += Math.log(size);
    }
  account.mems += (n * (n - 1)) / 2;
  const [hot, cold] = [HOT * Math.sqrt(squares / count), COLD * Math.exp(logs / count)];
  return (spent) => {
    const cooling = spent / (1 - QUENCH);
    return cooling < 1 ? hot * (cold / hot) ** cooling : cold * ((1 - spent) / QUENCH) ** 2;
  };
}

/** Draws an item, and then its place in one pass over them, by reservoir sampling. It may stay where it is. */
export function drawMove({ n, delta, random, account }: Bath, order: Order, temperature: number): Move {
  const from: Position = random.uniform(n);
  const row = order[from] * n;
  let [to, chosenGain]: number[] = [from, 0];
  // Weights are relative to the peak gain so far, which keeps them from overflowing.
  let peak = 0;
  let total = 1;
  // The chosen place stays chosen until the total weight passes this.
  let limit = 1 / random.fraction();
  for (let step = -1; step <= 1; step += 2)
    for (let p = from + step, gain = 0; p >= 0 && p < n; p += step) {
      gain -= step * delta[row + order[p]];
      if (gain < peak - HOPELESS * temperature) continue;
      if (gain > peak) {
        const shrink = Math.exp((peak - gain) / temperature);
        total *= shrink;
        limit *= shrink;
        peak = gain;
      }
      total += Math.exp((gain - peak) / temperature);
      if (total <= limit) continue;
      to = p;
      chosenGain = gain;
      limit = total / random.fraction();
    }
  account.mems += 2 * n - 1;
  return { from, to, gain: chosenGain };
}

export const annealing: StepMethod = {
  rank: 5,
  name: 'annealing',
  title: 'Simulated annealing',
  colour: { light: '#806200', dark: '#e8cb55' },
  picks: 'a random move, even a losing one while it is hot',
  ending: 'The temperature has fallen to zero.',
  code: { loop: 'while T > 0: cool T', pick: 'g ← drawn by exp(g / T)', stop: 'stop: frozen' },
  mayLose: true,
  drawsRandom: true,
  memoryless: false,
  *moves({ matrix, start, random, account }) {
    const bath = { n: matrix.n, delta: deltaOf(matrix), random, account };
    const temperatureAt = coolingSchedule(bath);
    if (Number.isNaN(temperatureAt(0))) return;
    const order = start.slice();
    const draws = drawsFor(matrix.n);
    for (let drawn = 0; drawn < draws; drawn++) {
      const temperature = temperatureAt(drawn / draws);
      const { from, to, gain } = drawMove(bath, order, temperature);
      if (to === from) continue;
      yield { from, to, gain, temperature };
      applyMove(order, from, to);
    }
  },
};
