import type { Position } from '../../core/matrix';
import type { Order } from '../../core/order';
import { bestMove } from '../bestMove';
import type { SearchState } from '../searchState';

/** Items are improved in groups of this many, as that many sums fit in four vector registers. */
export const GROUP = 16;

/** An order with its inverse. */
export interface Member {
  readonly order: Order;
  readonly positions: Int32Array;
}

/** The two loops in which the memetic search spends its time. */
export interface Kernel {
  newMember(): Member;
  /** Moves the items of one group to better places, and returns the gain. Zero means that none has one. */
  improve(member: Member, group: number): number;
  /** The sum of Δ[x][y] over the items x of the last group and the items y that were in front of them. */
  netBackward(): number;
  /** Spearman's footrule: how far the items stand from their places in the other order, all together. */
  distance(one: Member, other: Member): number;
}

/** The definition of the kernel, and of its mems. `items` lists the groups one after another. */
export function plainKernel(run: SearchState, items: Int32Array): Kernel {
  const { n, delta } = run;
  /** For each item of the group, the last item that its best move passes, or −1. */
  const goals = new Int32Array(GROUP);
  let netBackward = 0;

  /** Earlier moves of the group may have spoilt the plan, so this goes only as far as gains most. */
  function moveToward({ order, positions }: Member, item: number, goal: Position): number {
    const from = positions[item];
    const step = goal < from ? -1 : 1;
    let to = from;
    let best = 0;
    for (let p = from, gain = 0; p !== goal;) {
      p += step;
      gain -= step * delta[item * n + order[p]];
      if (gain > best) {
        best = gain;
        to = p;
      }
    }
    for (let p = from; p !== to; p += step) positions[(order[p] = order[p + step])] = p;
    positions[(order[to] = item)] = to;
    run.mems += 3 + 2 * Math.abs(goal - from) + 3 * Math.abs(to - from);
    return best;
  }

  return {
    newMember: () => ({ order: new Int32Array(n), positions: new Int32Array(n) }),
    netBackward: () => netBackward,

    improve(member, group) {
      const { order, positions } = member;
      const first = group * GROUP;
      const size = Math.min(GROUP, n - first);
      // All the moves are planned on the same order, which is what lets vectors plan them together.
      netBackward = 0;
      for (let lane = 0; lane < size; lane++) {
        const item = items[first + lane];
        const move = bestMove(run, order, item, positions[item]);
        goals[lane] = move.gain > 0 ? order[move.to] : -1;
        netBackward += move.netBackward;
      }
      let gain = 0;
      for (let lane = 0; lane < size; lane++) {
        const goal = goals[lane];
        if (goal < 0) continue;
        gain += moveToward(member, items[first + lane], positions[goal]);
        run.mems += 3;
      }
      run.mems += 4 * size;
      return gain;
    },

    distance({ positions: one }, { positions: other }) {
      let distance = 0;
      for (let item = 0; item < n; item++) distance += Math.abs(one[item] - other[item]);
      run.mems += 2 * n;
      return distance;
    },
  };
}
