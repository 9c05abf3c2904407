import { seekingBest } from '../../link/labFields';
import type { Command } from '../../store/feature';
import type { Status } from '../../store/job';
import { leaveFor, setParams } from '../../store/navigation';
import { store, type State } from '../../store/store';
import { bestSearchJob } from './bestSearch';
import { isSeeking, shownProofOf } from './bracket';
import { conditionsJob } from './conditions';
import { descendFirst, mergeAgain, mergeOf, mergingJob, mergingOf } from './merging';
import { labPartOf } from './place';
import { proofJob, proofOf, showRound, shownRound, stopProof } from './proof';
import { raceJob, raceOf, runRace } from './race';
import { canTurnTie, tiedOrdersJob, turnTie } from './tiedOrders';

const canStart = (work?: { status: Status }): boolean => !work || work.status === 'stopped';
const canMerge = (state: State): boolean => labPartOf(state) === 'merge' && mergeOf(state) !== undefined;

export const isLabBusy = (state: State): boolean =>
  isSeeking(state) ||
  [tiedOrdersJob.of, raceOf, mergingOf].some((workOf) => workOf(state)?.status === 'computing');

export function stopLab(): void {
  for (const stop of [
    stopProof,
    bestSearchJob.stop,
    conditionsJob.stop,
    tiedOrdersJob.stop,
    raceJob.stop,
    mergingJob.stop,
  ])
    stop();
}

export function findBest(): void {
  const state = store.getState();
  // A proof that is under way goes on as it is.
  const { by, limit } = proofOf(state)?.status === 'computing' ? state.params : seekingBest;
  setParams({ ...leaveFor('lab', state), ...seekingBest, by, limit });
  for (const job of [proofJob, bestSearchJob, conditionsJob, tiedOrdersJob]) job.resume();
}

export function prove(): void {
  setParams({ prove: true, limit: false, stop: Infinity, round: Infinity, cuts: '' });
  // After a fault the parameters are as they were.
  for (const job of [proofJob, conditionsJob]) job.resume();
}

const ranOut = (state: State): boolean =>
  [proofOf(state)?.rounds.at(-1), shownProofOf(state)?.last].some((last) => last?.ending === 'budget');

const hasRounds = (state: State): boolean => labPartOf(state) === 'proof' && shownRound(state) !== undefined;

function turnRound(direction: 1 | -1): void {
  const state = store.getState();
  const shown = shownRound(state);
  if (shown) showRound((proofOf(state)?.rounds.indexOf(shown) ?? 0) + direction);
}

const group = 'The Lab';

export const labCommands = {
  prove: {
    label: 'Prove it',
    group,
    keys: ['q'],
    run: prove,
    enabled: (state) => labPartOf(state) !== undefined && (canStart(proofOf(state)) || ranOut(state)),
  },
  nextRound: {
    label: 'Next round',
    group,
    keys: ['ArrowRight'],
    run: () => turnRound(1),
    enabled: hasRounds,
  },
  previousRound: {
    label: 'Previous round',
    group,
    keys: ['ArrowLeft'],
    run: () => turnRound(-1),
    enabled: hasRounds,
  },
  findBest: {
    label: 'Find the best order',
    group,
    keys: ['b'],
    run: findBest,
    enabled: (state) => labPartOf(state) === 'proof' || labPartOf(state) === 'result',
  },
  nextTie: {
    label: 'Next best order',
    group,
    keys: ['ArrowRight'],
    run: () => turnTie(1),
    enabled: canTurnTie,
  },
  previousTie: {
    label: 'Previous best order',
    group,
    keys: ['ArrowLeft'],
    run: () => turnTie(-1),
    enabled: canTurnTie,
  },
  runRace: {
    label: 'Run the race',
    group,
    keys: ['r'],
    run: runRace,
    enabled: (state) => labPartOf(state) === 'race' && canStart(raceOf(state)),
  },
  mergeAgain: {
    label: 'Split and merge again',
    group,
    keys: ['m'],
    run: () => mergeAgain(false),
    enabled: canMerge,
  },
  skipToGain: {
    label: 'Repeat until it gains',
    group,
    keys: ['g'],
    run: () => mergeAgain(true),
    enabled: canMerge,
  },
  descendFirst: {
    label: 'Descend to a local minimum',
    group,
    keys: [],
    run: descendFirst,
    enabled: (state) => canMerge(state) && !mergeOf(state)?.atMinimum,
  },
  stopLab: {
    label: 'Stop',
    group,
    keys: ['Escape'],
    run: stopLab,
    enabled: (state) => labPartOf(state) !== undefined && isLabBusy(state),
  },
} satisfies Record<string, Command>;
