import { ranking } from '../ranking';
import type { SearchState } from '../searchState';
import type { Kernel, Member } from './kernel';

/**
 * Brings the half that survives to the front of the members and their scores. Best first, each survives that is
 * at least `spacing` from all before it. If those are too few, the rest are the farthest from any survivor.
 */
export function* chooseSurvivors(
  run: SearchState,
  kernel: Kernel,
  members: Member[],
  scores: Float64Array,
  spacing: number,
): Generator<void, void> {
  const count = members.length;
  const oldScores = scores.slice(0, count);
  const ranked = ranking(run, oldScores);
  const survivors: Member[] = [];
  const alive = new Uint8Array(count);
  /** Each member's distance to the nearest of the first `compared` survivors. They are found only as needed. */
  const nearest = new Float64Array(count).fill(Infinity);
  const compared = new Int32Array(count);
  run.mems += 3 * count;

  /** The distance to the nearest survivor; or, if that is below `enough`, any distance that shows it. */
  function clearance(index: number, enough: number): number {
    let distance = nearest[index];
    let other = compared[index];
    for (; other < survivors.length && distance >= enough; other++)
      distance = Math.min(distance, kernel.distance(members[index], survivors[other]));
    nearest[index] = distance;
    compared[index] = other;
    run.mems += 4;
    return distance;
  }

  function admit(index: number): void {
    scores[survivors.length] = oldScores[index];
    survivors.push(members[index]);
    alive[index] = 1;
    run.mems += 3;
  }

  for (let rank = 0; rank < count && survivors.length < count / 2; rank++) {
    const index = ranked[rank];
    run.mems++;
    if (clearance(index, spacing) >= spacing) admit(index);
    yield;
  }
  while (survivors.length < count / 2) {
    yield;
    let [farthest, record] = [0, -1];
    for (let index = 0; index < count; index++) {
      const distance = alive[index] ? -1 : clearance(index, record + 1);
      if (distance > record) [farthest, record] = [index, distance];
    }
    run.mems += count;
    admit(farthest);
  }
  // The others are room for the next children.
  members.splice(0, count, ...survivors, ...members.filter((_, index) => !alive[index]));
  run.mems += count;
}
