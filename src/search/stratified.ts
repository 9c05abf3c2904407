// Stratified greed. A node of the search tree is an order of the k heaviest items, its children put the next
// item in each gap, and its stratum is k. Only the best few nodes of each stratum get children.
import { InputError } from '../core/inputError';
import { ranking, weightsOf } from './ranking';
import type { SearchState, Tuning } from './searchState';
import { Shortlist } from './shortlist';

/** The most items that one stratum may hold in all its orders together: 32 MB. */
const STRATUM_ITEMS = 2 ** 23;
/** A pass gives nothing until it ends. Widening slowly loses little on the one that the budget cuts off. */
const WIDENING = 1.2;
/** After the first pass each weight is multiplied by up to 1 + this, or the passes would all go the same way. */
const WEIGHT_NOISE = 4;

export function* stratified(run: SearchState, { width: fixedWidth }: Tuning): Generator<void, void> {
  const widest = Math.floor(STRATUM_ITEMS / run.n);
  if (fixedWidth !== undefined && !(Number.isInteger(fixedWidth) && fixedWidth >= 1 && fixedWidth <= widest))
    throw new InputError(`For ${run.n} items the width must be a whole number from 1 to ${widest}.`);

  const weights = weightsOf(run);
  const keys = new Float64Array(run.n);
  let beam = newBeam(run, fixedWidth ?? 1);
  for (let noise = 0; ; noise = WEIGHT_NOISE) {
    yield;
    for (let item = 0; item < run.n; item++)
      keys[item] = -weights[item] * (1 + noise * run.random.fraction());
    run.mems += 2 * run.n;
    const leaves = yield* grow(run, ranking(run, keys), beam);
    // A beam that the tree could not fill is wide enough.
    if (fixedWidth === undefined && leaves === beam.costs.length && leaves < widest)
      beam = newBeam(run, Math.min(Math.ceil(WIDENING * leaves), widest));
  }
}

/** Room for the nodes that are kept of one stratum, n places each, and for their children. */
interface Beam {
  readonly orders: Int32Array;
  readonly children: Int32Array;
  /** Scores, less what all nodes of the stratum share. */
  readonly costs: Float64Array;
  readonly shortlist: Shortlist;
}

function newBeam(run: SearchState, width: number): Beam {
  const [orders, children] = [new Int32Array(width * run.n), new Int32Array(width * run.n)];
  return { orders, children, costs: new Float64Array(width), shortlist: new Shortlist(run, width) };
}

/** One pass down the tree, inserting the items in the given sequence. Returns how many whole orders it made. */
function* grow(run: SearchState, sequence: Int32Array, beam: Beam): Generator<void, number> {
  const { n } = run;
  const { costs, shortlist } = beam;
  let { orders, children } = beam;

  /** Offers only the gaps at the bottom of a valley of cost: their neighbours would crowd out real alternatives. */
  function offerGaps(parent: number, length: number, item: number): void {
    const { delta } = run;
    const [start, row] = [parent * n, item * n];
    let cost = costs[parent];
    let falling = true;
    for (let gap = 0; gap < length; gap++) {
      const change = delta[row + orders[start + gap]];
      if (change > 0 && falling) shortlist.offer(start + gap, cost);
      if (change !== 0) falling = change < 0;
      cost += change;
    }
    if (falling) shortlist.offer(start + length, cost);
    run.mems += 2 * length + 1;
  }

  function makeChild(child: number, length: number, item: number): void {
    const place = shortlist.entries[child];
    const gap = place % n;
    const [from, to] = [place - gap, child * n];
    for (let p = 0; p < gap; p++) children[to + p] = orders[from + p];
    children[to + gap] = item;
    for (let p = gap; p < length; p++) children[to + p + 1] = orders[from + p];
    costs[child] = shortlist.costs[child];
    run.mems += 2 * length + 4;
  }

  let count = 1;
  costs[0] = 0;
  run.mems++;
  for (let length = 0; length < n; length++) {
    const item = sequence[length];
    run.mems++;
    shortlist.clear();
    for (let parent = 0; parent < count; parent++) yield offerGaps(parent, length, item);
    count = shortlist.size;
    for (let child = 0; child < count; child++) yield makeChild(child, length, item);
    [orders, children] = [children, orders];
    run.steps += count;
  }

  let winner = 0;
  for (let other = 1; other < count; other++) if (costs[other] < costs[winner]) winner = other;
  run.mems += 2 * (count - 1);
  const order = orders.subarray(winner * n, (winner + 1) * n);
  run.offer(order, run.scoreOf(order));
  return count;
}
