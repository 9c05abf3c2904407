import type { Table } from '../../../core/table';
import type { Round } from '../../../workers/lab/proof';
import { defineJob, type Progress } from '../../store/job';
import { offerResult } from '../../store/known';
import { setParams } from '../../store/navigation';
import { store, type State } from '../../store/store';
import { labWorkers } from './workers';

interface Rounds {
  readonly table: Table;
  /** Ascending, and the latest is always there. A long proof keeps only every `stride`-th of the others. */
  readonly rounds: readonly Round[];
  readonly stride: number;
}

export type Proof = Progress<Rounds>;

const MOST_ROUNDS = 1000;
const MOST_BYTES = 64e6;

/** Adds a round, and thins the earlier ones so that a proof of any length takes bounded memory. */
export function withRound(proof: Rounds, round: Round): Rounds {
  const room = Math.min(MOST_ROUNDS, MOST_BYTES / round.percents.length);
  const stride = round.round > room * proof.stride ? 2 * proof.stride : proof.stride;
  return { ...proof, stride, rounds: [...proof.rounds.filter((kept) => kept.round % stride === 0), round] };
}

interface ProofInput {
  readonly table: Table;
  readonly lastRound: number;
}

/** Whether these rounds are all that were asked for. */
function areAll({ rounds }: Rounds, { lastRound }: ProofInput): boolean {
  const last = rounds.at(-1);
  return last !== undefined && (last.ending ? last.round <= lastRound : last.round === lastRound);
}

/** It runs in any view, since each shows the optimum. It depends on its table alone, so a link repeats it. */
export const proofJob = defineJob<ProofInput, Rounds>({
  fault: { id: 'proof', text: 'The proof stopped before its end.' },
  input: ({ table, params }) => (table && params.prove ? { table, lastRound: params.stop } : undefined),
  begin: (input, earlier) =>
    earlier?.table === input.table && areAll(earlier, input)
      ? earlier
      : { table: input.table, rounds: [], stride: 1 },
  tasks(proof, input) {
    const { table, lastRound } = input;
    function take(before: Rounds, round: Round): Rounds {
      offerResult(table, round);
      return withRound(before, round);
    }
    return areAll(proof, input) ? [] : [labWorkers.task('prove', { matrix: table.matrix, lastRound }, take)];
  },
  stopsAt: (proof, input) => areAll(proof, input) && !proof.rounds.at(-1)?.ending,
  kept: true,
});

export const proofOf = proofJob.of;

/** The round that the link names, or the nearest before it that is kept. */
export function shownRound(state: State): Round | undefined {
  return proofOf(state)?.rounds.findLast(({ round }) => round <= state.params.round);
}

export function showRound(index: number): void {
  const rounds = proofOf(store.getState())?.rounds ?? [];
  setParams({ round: index >= rounds.length - 1 ? Infinity : rounds[Math.max(0, index)].round });
}

export function prove(): void {
  setParams({ prove: true, stop: Infinity, round: Infinity, cuts: '' });
  // After a fault the parameters are as they were.
  proofJob.resume();
}

export function stopProof(): void {
  const proof = proofOf(store.getState());
  if (proof?.status === 'computing') setParams({ stop: proof.rounds.at(-1)?.round ?? 0 });
}
