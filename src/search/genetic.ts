// A steady-state genetic algorithm. Blind mutation almost never helps an order that is already good, so here
// a mutation moves each item once to its best place, which costs little more than scoring the child.
import type { Order } from '../core/order';
import { bestMove } from './bestMove';
import { orderCrossover, tournament } from './breeding';
import type { SearchState } from './searchState';

/** A small population converges soon and a large one well, so each is twice the last, up to a limit. */
const FIRST_POPULATION = 12;
const LARGEST_POPULATION = 96;
/** After this many children per member in a row that none survives, the population has converged. */
const PATIENCE = 3;

export function* genetic(run: SearchState): Generator<void, void> {
  for (let size = FIRST_POPULATION; ; size = Math.min(2 * size, LARGEST_POPULATION)) yield* evolve(run, size);
}

/** Breeds a population of random orders until it has converged. */
function* evolve(run: SearchState, size: number): Generator<void, void> {
  const cross = orderCrossover(run, 0.5);
  const scores = new Float64Array(size);
  const orders: Order[] = [];
  const parent = (): Order => orders[tournament(run, scores, size)];

  /** The worst member, if this score beats it. An equal score anywhere is taken for a twin, and bars it. */
  function loserTo(score: number): number | undefined {
    let [loser, worst, twin] = [0, -Infinity, false];
    for (let member = 0; member < size; member++) {
      const other = scores[member];
      if (other === score) twin = true;
      if (other > worst) [loser, worst] = [member, other];
    }
    run.mems += size;
    return score < worst && !twin ? loser : undefined;
  }

  for (let member = 0; member < size; member++) {
    orders[member] = run.randomOrder();
    scores[member] = yield* mutate(run, orders[member]);
    run.mems++;
  }
  for (let failures = 0; failures < PATIENCE * size; failures++) {
    const child = new Int32Array(run.n);
    cross(parent(), parent(), child);
    const score = yield* mutate(run, child);
    run.steps++;
    const loser = loserTo(score);
    if (loser === undefined) continue;
    orders[loser] = child;
    scores[loser] = score;
    run.mems++;
    failures = 0;
  }
}

/** Moves each item once, in random sequence, and returns the new score. */
function* mutate(run: SearchState, order: Order): Generator<void, number> {
  let score = run.scoreOf(order);
  const sequence = run.randomOrder();
  for (let turn = 0; turn < run.n; turn++) {
    const item = sequence[turn];
    let from = 0;
    while (order[from] !== item) from++;
    run.mems += from + 2;
    const { to, gain } = bestMove(run, order, item, from);
    if (gain > 0) run.move(order, from, to);
    run.offer(order, (score -= gain));
    yield;
  }
  return score;
}
