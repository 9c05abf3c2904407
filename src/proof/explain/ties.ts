import { precedenceOf, type Conditions } from '../../core/conditions';
import type { Matrix, Position } from '../../core/matrix';
import type { Order } from '../../core/order';

/** The positions whose item can swap with the next at no cost. If there is one, no best order is the only one. */
export function tiedNeighbours({ n, flows }: Matrix, order: Order, conditions?: Conditions): Position[] {
  const precedence = precedenceOf(n, conditions);
  const ties: Position[] = [];
  for (let p = 0; p + 1 < n; p++) {
    const [a, b] = [order[p], order[p + 1]];
    if (flows[a * n + b] === flows[b * n + a] && !precedence?.requires(a, b)) ties.push(p);
  }
  return ties;
}
