// In Compare one run leads: the cursor counts its steps. This says where the other one stands meanwhile.
import type { Trace } from '../../core/trace';
import type { Status } from '../store/job';

interface Paired {
  readonly trace: Trace;
  readonly status: Status;
}

/** Up to this many of the follower's moves share one of the leader's evenly, so that each can slide. */
const EVENLY_UP_TO = 60;

/** The follower's step when the leader has made so many. Links name steps by this, so it must not change. */
function stepBeside(follower: Paired, leader: Paired, step: number, clock: 'share' | 'score'): number {
  const [own, lead] = [follower.trace, leader.trace];
  if (step === 0) return 0;
  if (step === lead.length && leader.status !== 'computing') return own.length;
  // A share needs both lengths. Until they are known, the scores keep the runs together.
  if (clock === 'share' && follower.status !== 'computing' && leader.status !== 'computing')
    return Math.round((step / lead.length) * own.length);
  // The leader's score may rise, but the follower never goes back.
  return own.stepReaching(lead.scoreAt(lead.bestStep(step)));
}

/** The follower's time at a time of the leader's, and how many moves it makes during the leader's present one. */
export function follow(
  follower: Paired,
  leader: Paired,
  leaderTime: number,
  clock: 'share' | 'score',
): { time: number; moves: number } {
  const [own, lead] = [follower.trace, leader.trace];
  const at = Math.min(leaderTime, lead.length);
  const step = Math.max(0, Math.ceil(at) - 1);
  const [from, to] = [step, Math.ceil(at)].map((whole) => stepBeside(follower, leader, whole, clock));
  const [moves, done] = [to - from, at - step];
  if (clock === 'share' || moves <= EVENLY_UP_TO || done === 1) return { time: from + done * moves, moves };
  const score = lead.scoreAt(step) - done * lead.moveAt(step + 1).gain;
  return { time: Math.max(from, Math.min(to, own.stepReaching(score))), moves };
}
