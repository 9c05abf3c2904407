import type { BranchAndCut } from './cuts/branchAndCut';
import type { Meter } from './meter';
import type { Solver } from './cuts/solver';
import { bestOrder, MOST_ITEMS, SETS_A_SLICE } from './subsets';

/** What a caller chooses for every part. */
export interface PartChoices {
  /** Called once, when the first linear program is needed, or never. */
  readonly solver: () => Promise<Solver>;
  /** The longest spell of a component's local search. */
  readonly searchMems?: number;
  /** How many of a round's cycles may share an arc. More make fewer rounds, and larger ones. */
  readonly cutsPerArc?: number;
  /** A component of up to so many items goes straight to the subsets, and needs no solver. */
  readonly subsetsUpTo?: number;
  /** Asked within the one round that takes seconds, that of the subsets. If so, it reports at once. */
  readonly stopped?: () => Promise<boolean>;
}

interface PartOptions extends PartChoices {
  readonly meter: Meter;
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
  { meter, solver, maySwitch, searchMems, cutsPerArc, subsetsUpTo = 0, stopped }: PartOptions,
): AsyncGenerator<void, void> {
  const { n } = proof.net;
  const price = memsPerSet(n) * 2 ** n;
  const canSwitch = (cutsEnded: boolean): boolean =>
    n <= MOST_ITEMS && proof.bound < proof.best.score && price <= meter.memsLeft && maySwitch(cutsEnded);

  let trial = n <= subsetsUpTo ? 0 : Math.max(LEAST_TRIAL, TRIAL_SHARE * price);
  // Other components spend from the same budget while this one waits.
  let resumedAt = meter.mems;
  for await (const round of proof.rounds(solver, searchMems, cutsPerArc)) {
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
    if (meter.secondsLeft === 0 || (await stopped?.())) return yield;
  }
  yield proof.settle(slice.value);
}
