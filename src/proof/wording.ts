// What the page and the command line both say about a result.
import { doubtText } from '../core/rounding';
import type { Subject, Table } from '../core/table';
import { wordsOf } from '../core/words';
import { linearityOf, type Chance } from './explain/linearity';
import type { Argument, Ending } from './progress';

interface BackwardWords {
  /** The name of all the flows that run backward. */
  readonly title: string;
  /** The name of the pairs whose heavier direction runs backward. */
  readonly netTitle: string;
  /** Follows the score. */
  readonly runs: string;
  /** Stands between the two labels of a flow. */
  readonly verb: string;
}

const backwardWords: Record<Subject, BackwardWords> = {
  plain: { title: 'Backward flows', netTitle: 'Net flows', runs: 'running backward', verb: 'to' },
  economy: {
    title: 'Purchases from later sectors',
    netTitle: 'Net purchases',
    runs: 'running backward',
    verb: 'sells to',
  },
  goals: {
    title: 'Goals against higher teams',
    netTitle: 'Upsets',
    runs: 'against the ranking',
    verb: 'against',
  },
  wins: { title: 'Upsets', netTitle: 'Head-to-head upsets', runs: 'against the ranking', verb: 'beat' },
  ballots: {
    title: 'Votes against the ranking',
    netTitle: 'Majorities overruled',
    runs: 'against the ranking',
    verb: 'over',
  },
  graph: { title: 'Arcs to remove', netTitle: 'Net arcs', runs: 'in backward arcs', verb: 'to' },
};

export const backwardWordsOf = ({ subject }: Table): BackwardWords => backwardWords[subject];

export const endingReasons: Record<Exclude<Ending, 'optimal'>, string> = {
  rounding: 'the numbers had to be rounded',
  budget: 'the budget ran out',
  precision: 'the entries have more digits than the solver can tell apart',
  size: 'the problem outgrew the solver',
};

const argumentNames: Record<Argument, string> = {
  cycles: 'counting cycles that must be broken',
  cuts: 'cutting planes',
  branching: 'cutting planes and branching',
  subsets: 'a dynamic program over subsets',
};

/** Which argument gave a proof. */
export function argumentText(table: Table, used: readonly Argument[]): string {
  if (used.length === 0)
    return `The net ${wordsOf(table).flows} have no cycle, so the pairwise bound is reached.`;
  // Cuts take in the counting of cycles, and branching takes in cuts.
  const names = [
    used.findLast((argument) => argument !== 'subsets'),
    used.find((argument) => argument === 'subsets'),
  ]
    .filter((argument) => argument !== undefined)
    .map((argument) => argumentNames[argument]);
  return `The proof is by ${names.join(', and for other components by ')}.`;
}

export function roundingText(doubt: number): string {
  return `Digits were dropped from the numbers, and they could hide an order that is better by up to ${doubtText(doubt)}. To avoid that, make the most extreme entries less so.`;
}

/** "1 best order", "25,992 best orders". */
export function optimaText(count: bigint): string {
  return `${count.toLocaleString('en-US')} best order${count === 1n ? '' : 's'}`;
}

/** One decimal, but never all or nothing unless it is. */
export function shareText(share: number): string {
  const tenths =
    share <= 0 || share >= 1 ? 1000 * share : Math.min(999, Math.max(1, Math.round(1000 * share)));
  return `${tenths / 10}%`;
}

export const chanceText = ({ deviation }: Chance): string => `50% ± ${shareText(deviation)}`;

export function linearityText(chance: Chance, score: number): string {
  return `The share that runs forward (the degree of linearity) is ${shareText(linearityOf(chance, score))}. Random orders give ${chanceText(chance)}.`;
}
