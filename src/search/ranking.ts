import type { SearchState } from './searchState';

/** The indices of the keys, least key first. The built-in sort would cost different mems in each browser. */
export function ranking(run: SearchState, keys: Float64Array): Int32Array {
  const ranked = new Int32Array(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    let rank = index;
    for (; rank > 0; rank--) {
      const other = ranked[rank - 1];
      if (keys[other] <= key) break;
      ranked[rank] = other;
    }
    ranked[rank] = index;
    run.mems += 2 + 3 * (index - rank) + (rank > 0 ? 2 : 0);
  }
  return ranked;
}

/** An item's weight is all that depends on where it stands: the sum of |Δ| along its row. */
export function weightsOf(run: SearchState): Float64Array {
  const { n, delta } = run;
  const weights = new Float64Array(n);
  for (let item = 0; item < n; item++) {
    let weight = 0;
    for (let other = 0; other < n; other++) weight += Math.abs(delta[item * n + other]);
    weights[item] = weight;
  }
  run.mems += n * n + n;
  return weights;
}
