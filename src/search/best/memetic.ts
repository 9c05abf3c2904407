// A memetic algorithm after MA-EDM (Lugo, Segura and Miranda): every member is a local minimum, and survivors
// must keep a distance that shrinks to nothing over the budget. So the population explores first, and converges
// just as the budget ends.
import { offDiagonalTotal } from '../../core/matrix';
import { orderCrossover, tournament } from '../breeding';
import type { SearchState, Tuning } from '../searchState';
import { cycleCrossover } from './cycleCrossover';
import { GROUP, plainKernel, type Kernel, type Member } from './kernel';
import { simdKernel } from './simdKernel';
import { chooseSurvivors } from './survivors';

const MAX_PARENTS = 200;
/** The first spacing, as a share of the distance between unrelated local minima. */
const FIRST_SPACING = 0.4;
/** The share of the items that an order-based crossover takes from the father. */
const FATHERS_SHARE = 0.2;

/** More work buys more members and more generations in equal measure. */
function parentsAffordable({ n, mems, spent }: SearchState): number {
  const readingsOfMatrix = mems / spent / (n * n);
  return Math.max(2, Math.min(MAX_PARENTS, Math.floor(Math.sqrt(readingsOfMatrix) / 8)));
}

export function* memetic(run: SearchState, { simd = true }: Tuning): Generator<void, void> {
  const { n, random } = run;
  const items = run.randomOrder();
  const kernel = (simd && simdKernel(run, items, 2 * MAX_PARENTS)) || plainKernel(run, items);
  yield;
  const descend = descender(run, kernel);
  const cross = orderCrossover(run, FATHERS_SHARE);
  /** The parents, and then room for as many children. */
  const members: Member[] = [];
  const scores = new Float64Array(2 * MAX_PARENTS);
  let parents = 0;
  let spread = 0;

  function locateItems({ order, positions }: Member): void {
    for (let p = 0; p < n; p++) positions[order[p]] = p;
    run.mems += 2 * n;
  }

  function* addFounder(): Generator<void, void> {
    members.push(kernel.newMember(), kernel.newMember());
    const founder = members[parents];
    founder.order.set(run.randomOrder());
    run.mems += 2 * n;
    locateItems(founder);
    scores[parents] = yield* descend(founder, parents === 0 ? run.scoreOf(founder.order) : undefined);
    run.mems++;
    if (parents > 0) spread += (kernel.distance(founder, members[parents - 1]) - spread) / parents;
    parents++;
  }

  /** The two crossovers keep different things of the parents: the items' positions, or their sequence. */
  function breed(child: Member): void {
    const mother = members[tournament(run, scores, parents)];
    let father = mother;
    while (father === mother) father = members[tournament(run, scores, parents)];
    if (random.next() & 1) return cycleCrossover(run, mother, father, child);
    cross(mother.order, father.order, child.order);
    locateItems(child);
  }

  for (;;) {
    // What a budget in seconds affords shows only once the machine is up to speed, so founders may come late.
    while (parents < parentsAffordable(run)) yield* addFounder();
    for (let child = parents; child < 2 * parents; child++) {
      breed(members[child]);
      scores[child] = yield* descend(members[child]);
      run.mems++;
    }
    const spacing = Math.max(1, FIRST_SPACING * spread * (1 - run.spent));
    yield* chooseSurvivors(run, kernel, members, scores, spacing);
  }
}

/**
 * Returns a descent that takes a member to a local minimum, and gives its score. If it is told the score at the
 * start, it offers the order on the way down too, so that even a budget too small for one descent shows a gain.
 */
function descender(
  run: SearchState,
  kernel: Kernel,
): (member: Member, start?: number) => Generator<void, number> {
  const groups = Math.ceil(run.n / GROUP);
  const total = offDiagonalTotal(run.matrix);
  run.mems += run.n * (run.n - 1);

  return function* (member, start = Infinity) {
    // Over a round in which nothing moves, this adds up to the backward flow less the forward flow.
    let netBackward = 0;
    let group = run.random.uniform(groups);
    for (let quiet = 0, score = start; quiet < groups; group = (group + 1) % groups) {
      const gain = kernel.improve(member, group);
      quiet = gain > 0 ? 0 : quiet + 1;
      netBackward = gain > 0 ? 0 : netBackward + kernel.netBackward();
      run.offer(member.order, (score -= gain));
      if (group === 0 || start < Infinity) yield;
    }
    const score = (total + netBackward) / 2;
    run.steps++;
    run.offer(member.order, score);
    yield;
    return score;
  };
}
