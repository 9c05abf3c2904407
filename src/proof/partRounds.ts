import type { BranchAndCut } from './cuts/branchAndCut';
import type { Meter } from './meter';
import type { Solver } from './cuts/solver';
import { bestOrder, MOST_ITEMS, SETS_A_SLICE } from './subsets';

interface PartOptions {
  readonly meter: Meter;
  readonly solver: () => Promise<Solver>;
  /** Whether the caller lets the proof leave cutting planes now. */
  readonly maySwitch: (cutsEnded: boolean) => boolean;
}

/** The program over subsets is charged for its worst case: half of the items to try on each set, at 4 mems each. */
const memsPerSet = (n: number): number => 2 * n;
/** Cuts close most tables of real data within this, some hundredths of a second, and show why the order is best. */
const LEAST_TRIAL = 1e7;
/** Where the subsets take longer than that, cuts may use this share of their mems first. */
const TRIAL_SHARE = 0.05;

/** The rounds of one component: cuts and branching, and for a small one that they do not close quickly, subsets. */
export async function* partRounds(
  proof: BranchAndCut,
  { meter, solver, maySwitch }: PartOptions,
): AsyncGenerator<void, void> {
  const { n } = proof.net;
  const price = memsPerSet(n) * 2 ** n;
  const canSwitch = (cutsEnded: boolean): boolean =>
    n <= MOST_ITEMS && proof.bound < proof.best.score && price <= meter.memsLeft && maySwitch(cutsEnded);

  let trial = Math.max(LEAST_TRIAL, TRIAL_SHARE * price);
  // Other components spend from the same budget while this one waits.
  let resumedAt = meter.mems;
  for await (const round of proof.rounds(solver)) {
    trial -= meter.mems - resumedAt;
    yield round;
    resumedAt = meter.mems;
    if (trial <= 0 && canSwitch(false)) break;
  }
  if (!canSwitch(true)) return;

  const slices = bestOrder(proof.net, proof.precedence);
  let slice = slices.next();
  for (; !slice.done; slice = slices.next()) {
    meter.mems += memsPerSet(n) * Math.min(2 ** n, SETS_A_SLICE);
    if (meter.secondsLeft === 0) return yield;
  }
  yield proof.settle(slice.value);
}
