// What the page and the command line both say about a result.
import { hasConditions, type Conditions } from '../core/conditions';
import { doubtText } from '../core/rounding';
import { selfArcs, type Subject, type Table } from '../core/table';
import { amount, count, wordsOf } from '../core/words';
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
export function argumentText(table: Table, used: readonly Argument[], conditions?: Conditions): string {
  if (used.length === 0 && hasConditions(conditions))
    return `Only the ${wordsOf(table).flows} that the conditions force add to the pairwise bound.`;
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
export function optimaText(total: bigint): string {
  return `${total.toLocaleString('en-US')} best order${total === 1n ? '' : 's'}`;
}

/** "a", "a and b", "a, b and c". */
const joined = (phrases: readonly string[]): string =>
  [phrases.slice(0, -1).join(', '), ...phrases.slice(-1)].filter(Boolean).join(' and ');

function conditionPhrases({ labels }: Table, { top, bottom, before = [] }: Conditions): string[] {
  return [
    ...(top === undefined ? [] : [`${labels[top]} first`]),
    ...(bottom === undefined ? [] : [`${labels[bottom]} last`]),
    ...before.map(([a, b]) => `${labels[a]} before ${labels[b]}`),
  ];
}

/** "Leicester City first and Chelsea before Arsenal". */
export const conditionsText = (table: Table, conditions: Conditions): string =>
  joined(conditionPhrases(table, conditions));

/** "Leicester City first costs 1 goal." Several conditions are counted, as they have one price together. */
export function priceText(table: Table, conditions: Conditions, price: number): string {
  const phrases = conditionPhrases(table, conditions);
  const subject = phrases.length === 1 ? `${phrases[0]} costs` : `The ${phrases.length} conditions cost`;
  return `${subject} ${price === 0 ? 'nothing' : amount(table, price)}.`;
}

const MOST_NAMED = 5;

export function selfArcsText(table: Table): string | undefined {
  const names = selfArcs(table).map((item) => `“${table.labels[item]}”`);
  if (names.length === 0) return undefined;
  const others = names.splice(MOST_NAMED);
  if (others.length > 0) names.push(count(others.length, 'more node'));
  return names.length === 1
    ? `${names[0]} also has an arc to itself. No order counts it, but it must go too if no cycle is to remain.`
    : `${joined(names)} also have arcs to themselves. No order counts those, but they must go too if no cycle is to remain.`;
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
