import type { SearchState } from '../searchState';
import type { Member } from './kernel';

/**
 * Cycle crossover. The positions fall into cycles on which both parents hold the same set of items. The child
 * takes each cycle from one parent or the other, so every item stands where it stood in one of them.
 */
export function cycleCrossover(run: SearchState, mother: Member, father: Member, child: Member): void {
  const { n, random } = run;
  const { order, positions } = child;
  order.fill(-1);
  for (let start = 0; start < n; start++) {
    if (order[start] >= 0) continue;
    const fromMother = random.next() & 1;
    const giver = fromMother ? mother.order : father.order;
    const other = fromMother ? father.positions : mother.positions;
    let p = start;
    do {
      const item = giver[p];
      order[p] = item;
      positions[item] = p;
      p = other[item];
    } while (p !== start);
  }
  run.mems += 6 * n;
}
