import type { Order } from '../core/order';
import type { SearchState } from './searchState';

/** The better of two members drawn from the first `size`. */
export function tournament(run: SearchState, scores: Float64Array, size: number): number {
  const one = run.random.uniform(size);
  const other = run.random.uniform(size);
  run.mems += 2;
  return scores[one] < scores[other] ? one : other;
}

/** Order-based crossover: the mother's order, with a random share of the items rearranged as in the father's. */
export function orderCrossover(
  run: SearchState,
  share: number,
): (mother: Order, father: Order, child: Order) => void {
  const { n, random } = run;
  const chosen = new Uint8Array(n);
  return (mother, father, child) => {
    for (let item = 0; item < n; item++) chosen[item] = Number(random.fraction() < share);
    let read = 0;
    for (let p = 0; p < n; p++) {
      let item = mother[p];
      if (chosen[item])
        do item = father[read++];
        while (!chosen[item]);
      child[p] = item;
    }
    run.mems += 4 * n + 2 * read;
  };
}
