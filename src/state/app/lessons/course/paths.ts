// What the slides on Paths say of the heaviest and the lightest sectors.
import type { Item } from '../../../../core/matrix';
import type { StepMethodId } from '../../../../core/methods';
import { weightsOf } from '../../../../core/paths';
import { withoutPause } from '../../../../core/slices';
import { count, grouped } from '../../../../core/words';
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

/** How far they stand from their last positions, on average, when half of the run's steps are made. */
export const placesToGo =
  (method: StepMethodId, group: Group): Blank =>
  (f) => {
    const trace = f.trace(method);
    const [half, end] = [trace.length >> 1, trace.length].map((step) => trace.orderAt(step));
    const sum = group(f).reduce((all, item) => all + Math.abs(half.indexOf(item) - end.indexOf(item)), 0);
    return count(Math.round(sum / group(f).length), 'place');
  };
