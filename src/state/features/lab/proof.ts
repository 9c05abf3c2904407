import type { Table } from '../../../core/table';
import { PROOF_MEMS } from '../../../library/budgets';
import type { Round } from '../../../workers/lab/proof';
import type { Params } from '../../link/params';
import { defineJob, type JobValue } from '../../store/job';
import { offerResult } from '../../store/known';
import { lastOf } from '../../store/memo';
import { setParams } from '../../store/navigation';
import { store, type State } from '../../store/store';
import { largestTree, withChanges, type ProofTrees, type ShownTree } from './proofTrees';
import { labWorkers } from './workers';

/** All that decides what a proof's rounds are. */
interface Plan {
  readonly table: Table;
  readonly cutsUntil: number;
  readonly mems: number;
}

interface Rounds extends Plan {
  /** Ascending, and the latest is always there. A long proof keeps only every `stride`-th of the others. */
  readonly rounds: readonly Round[];
  readonly stride: number;
  readonly trees: ProofTrees;
}

export type Proof = JobValue<Rounds>;

const MOST_ROUNDS = 1000;
const MOST_BYTES = 64e6;

/** Adds a round, and thins the earlier ones so that a proof of any length takes bounded memory. */
export function withRound(proof: Rounds, round: Round): Rounds {
  const room = Math.min(MOST_ROUNDS, MOST_BYTES / round.percents.length);
  const stride = round.round > room * proof.stride ? 2 * proof.stride : proof.stride;
  return { ...proof, stride, rounds: [...proof.rounds.filter((kept) => kept.round % stride === 0), round] };
}

interface ProofInput extends Plan {
  readonly lastRound: number;
}

/** A link that names a round may be from before there were subsets, so cuts go on at least that long. */
function cutsUntilOf({ table, params }: State, current?: ProofInput): number {
  if (params.by) return params.by === 'cuts' ? Infinity : 0;
  // Scrubbing and stopping name rounds too, and those are rounds of the proof as it is.
  if (current && current.table === table && current.cutsUntil < Infinity && params.stop <= current.lastRound)
    return current.cutsUntil;
  return Math.max(0, ...[params.round, params.stop].filter(Number.isFinite));
}

function inputOf(state: State, current?: ProofInput): ProofInput | undefined {
  const { table, params } = state;
  if (!table || !params.prove) return undefined;
  const mems = params.limit ? PROOF_MEMS : Infinity;
  return { table, mems, cutsUntil: cutsUntilOf(state, current), lastRound: params.stop };
}

/** Whether a plan would give these rounds again. A budget that was never reached makes no difference. */
function fitsPlan(earlier: Rounds, { table, cutsUntil, mems }: Plan): boolean {
  const last = earlier.rounds.at(-1);
  const sameWork = earlier.mems === mems || (last?.ending !== 'budget' && (last?.mems ?? 0) < mems);
  return earlier.table === table && earlier.cutsUntil === cutsUntil && sameWork;
}

/** Whether no more work could find a better order. */
export const isClosed = (last?: Round): boolean => last !== undefined && last.score === last.lowerBound;

/** Whether these rounds are all that were asked for. */
function areAll({ rounds }: Rounds, { lastRound }: ProofInput): boolean {
  const last = rounds.at(-1);
  return last !== undefined && (last.ending ? last.round <= lastRound : last.round === lastRound);
}

/** It runs in any view, since each shows the optimum. It reads no clock, so a link repeats it. */
export const proofJob = defineJob<ProofInput, Rounds>({
  fault: { id: 'proof', text: 'The proof stopped before its end.' },
  input: inputOf,
  begin(input, earlier) {
    const { table, cutsUntil, mems } = input;
    const serves = earlier && fitsPlan(earlier, input) && areAll(earlier, input);
    return serves ? earlier : { table, cutsUntil, mems, rounds: [], stride: 1, trees: {} };
  },
  tasks(proof, input) {
    function take(before: Rounds, { trees = [], ...round }: Round): Rounds {
      offerResult(input.table, round);
      return { ...withRound(before, round), trees: withChanges(before.trees, round.round, trees) };
    }
    return areAll(proof, input)
      ? []
      : [labWorkers.task('prove', { ...input, fractional: true, tree: true }, take)];
  },
  stopsAt: (proof, input) => areAll(proof, input) && !proof.rounds.at(-1)?.ending,
  kept: true,
});

export const proofOf = proofJob.of;

/** The round that the link names, or the nearest before it that is kept. */
export function shownRound(state: State): Round | undefined {
  return proofOf(state)?.rounds.findLast(({ round }) => round <= state.params.round);
}

/** What a link to a round must add, so that it is not taken for a round of cuts. */
function argumentOf(round?: Round): Partial<Params> {
  const leftCutsFreely = round?.arguments.includes('subsets') && proofOf(store.getState())?.cutsUntil === 0;
  return leftCutsFreely ? { by: 'any' } : {};
}

export function showRound(index: number): void {
  const rounds = proofOf(store.getState())?.rounds ?? [];
  const shown = index < rounds.length - 1 ? rounds[Math.max(0, index)] : undefined;
  setParams({ round: shown?.round ?? Infinity, ...argumentOf(shown) });
}

export function stopProof(): void {
  const proof = proofOf(store.getState());
  const last = proof?.rounds.at(-1);
  if (proof?.status === 'computing') setParams({ stop: last?.round ?? 0, ...argumentOf(last) });
}

const treeOf = lastOf(largestTree);

/** The tree of branches at the round on show, if the proof has branched at all. */
export function shownTreeOf(state: State): ShownTree | undefined {
  const [proof, shown] = [proofOf(state), shownRound(state)];
  return proof && shown && treeOf(proof.trees, shown, shown === proof.rounds.at(-1));
}

/** The node that the link names, while the tree is on the screen and has it. Else the root. */
export function chosenNodeOf(state: State): number {
  const { tree: shows, node } = state.params;
  const tree = shows && node > 0 ? shownTreeOf(state) : undefined;
  return tree && tree.nodes[node]?.opened <= tree.step ? node : 0;
}
