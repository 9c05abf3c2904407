// What the slides on Paths say of the heaviest and the lightest sectors.
import type { Item } from '../../../../core/matrix';
import type { StepMethodId } from '../../../../core/methods';
import { weightsOf } from '../../../../core/paths';
import { withoutPause } from '../../../../core/slices';
import { grouped } from '../../../../core/words';
import type { Facts } from '../facts';
import { lit, type Blank, type Phrase } from '../lesson';

/** As many as the picture names. */
const FEW = 6;

type Group = (f: Facts) => readonly Item[];
const byWeight: Group = (f) => withoutPause(weightsOf(f.table.matrix)).heaviestFirst;
export const heaviest: Group = (f) => byWeight(f).slice(0, FEW);
export const lightest: Group = (f) => byWeight(f).slice(-FEW);

export const linesOf = (words: string, group: Group): Phrase => lit(words, (f) => ({ rows: group(f) }));

/** How often each of them is moved: "39 to 97". */
export const timesMoved =
  (method: StepMethodId, group: Group): Blank =>
  (f) => {
    const trace = f.trace(method);
    const times = group(f).map((item) => trace.movesOf(item, trace.length));
    return `${grouped(Math.min(...times))} to ${grouped(Math.max(...times))}`;
  };

const SAMPLES = 100;

/** How far they stand from their last positions, on average over the second half of the run. */
export const placesToGo =
  (method: StepMethodId, group: Group): Blank =>
  (f) => {
    const [trace, items] = [f.trace(method), group(f)];
    const end = trace.orderAt(trace.length);
    let sum = 0;
    for (let sample = 0; sample < SAMPLES; sample++) {
      const order = trace.orderAt(Math.floor((trace.length * (1 + sample / SAMPLES)) / 2));
      for (const item of items) sum += Math.abs(order.indexOf(item) - end.indexOf(item));
    }
    return (sum / SAMPLES / items.length).toFixed(1);
  };
