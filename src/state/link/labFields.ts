import {
  choice,
  flag,
  integer,
  integerList,
  START_PARAMS,
  TABLE_PARAMS,
  countOrEnd,
  type Field,
  type Fields,
} from './fields';

export const MAX_TRIALS = 100;
/** Stratified greed has room for this width at any size of table. */
export const MAX_WIDTH = 4000;
export const MAX_MERGES = 100_000;
/** So many of the best orders can be stepped through. */
export const MAX_TIES = 100_000;
/** Budgets are from 10³ to 10¹¹ mems. */
export const MEM_POWERS = [3, 4, 5, 6, 7, 8, 9, 10, 11];

export interface LabParams {
  readonly lab: 'proof' | 'result' | 'race' | 'merge';
  /** The order that the Lab was handed. Empty means the start. */
  readonly base: readonly number[];

  readonly prove: boolean;
  /** The arguments that the proof may use. Empty means cuts up to the round that the link names, and then any. */
  readonly by: '' | 'any' | 'cuts';
  /** Whether the proof gives up after some seconds' work. */
  readonly limit: boolean;
  /** The round at which the proof was stopped. */
  readonly stop: number;
  readonly round: number;
  /** Empty means the best order at the end of a proof, and the fractional one before that. */
  readonly picture: '' | 'fractional' | 'order';
  /** For the 3-fence: the relaxation under all of these inequalities, in place of the proof's rounds. */
  readonly cuts: '' | 'triangles' | 'fence';
  readonly find: boolean;
  /** Whether a proof that has branched shows its tree, or its bounds by round. */
  readonly tree: boolean;
  /** The chosen node of that tree. */
  readonly node: number;

  /** The result's conditions: the first item, the last, and pairs of which one must come before the other. */
  readonly top: number | 'any';
  readonly bottom: number | 'any';
  readonly ahead: readonly (readonly [earlier: number, later: number])[];
  /** Sets the conditions aside, to show the free order. */
  readonly free: boolean;
  /**
   * What the result lists: the order, only its items on a cycle, who moves from the given order, the backward
   * flows, or only those that outweigh their reverse.
   */
  readonly list: 'order' | 'cycles' | 'given' | 'backward' | 'net';
  /** Which of the best orders is on show, from 1. */
  readonly tie: number;
  /** The two items of the backward flow that is lit. */
  readonly flow: readonly number[];

  readonly race: boolean;
  readonly mems: 'auto' | number;
  readonly trials: number;
  /** 0 widens from pass to pass. */
  readonly width: number;
  /** Enters the user's rule. */
  readonly rule: boolean;

  readonly descend: boolean;
  readonly merges: number;
  /** Passes over the random splits that gain nothing. */
  readonly skip: boolean;
  /** Empty means goods and services where the table has them, and else at random. */
  readonly split: '' | 'random' | 'hand';
  readonly first: readonly number[];
  readonly before: boolean;
}

/** Another table switches long work off, since it may be far larger. */
const perTable = <Value>(field: Field<Value>): Field<Value> => ({ ...field, resetBy: TABLE_PARAMS });

const round = perTable({ ...countOrEnd, fallback: Infinity });

const mems: Field<'auto' | number> = {
  fallback: 'auto',
  read(text) {
    if (text === 'auto') return text;
    const value = /^\d+(e\d+)?$/.test(text) ? Number(text) : NaN;
    return value >= 1e3 && value <= 1e11 ? value : undefined;
  },
  write: (value) => String(value).replace(/0{3,}$/, (zeros) => `e${zeros.length}`),
  must: 'auto, or a whole number from 1e3 to 1e11',
};

const index = integer(0, 0);
const item = perTable<number | 'any'>({
  fallback: 'any',
  read: (text) => (text === 'any' ? text : index.read(text)),
  write: String,
  must: 'an item’s number from 0, or any',
});

const ahead = perTable<LabParams['ahead']>({
  fallback: [],
  read: (text) =>
    /^(\d{1,9}-\d{1,9}(\.(?!$)|$))*$/.test(text)
      ? Array.from(text.matchAll(/(\d+)-(\d+)/g), ([, earlier, later]) => [Number(earlier), Number(later)])
      : undefined,
  write: (pairs) => pairs.map((pair) => pair.join('-')).join('.'),
  must: 'pairs of items such as 3-0, joined by dots',
});

const CONDITION_PARAMS = [...TABLE_PARAMS, 'top', 'bottom', 'ahead'] as const;

export const labFields: Fields<LabParams> = {
  lab: choice(['proof', 'result', 'race', 'merge']),
  base: integerList(START_PARAMS),

  prove: perTable(flag),
  by: perTable(choice(['', 'any', 'cuts'])),
  limit: perTable(flag),
  stop: round,
  round: { ...round, history: 'none' },
  picture: choice(['', 'fractional', 'order']),
  cuts: perTable(choice(['', 'triangles', 'fence'])),
  find: { ...flag, resetBy: [...TABLE_PARAMS, 't'] },
  tree: { ...flag, fallback: true, history: 'none' },
  node: { ...perTable(index), history: 'none' },

  top: item,
  bottom: item,
  ahead,
  free: { ...flag, resetBy: CONDITION_PARAMS },
  list: perTable(choice(['order', 'cycles', 'given', 'backward', 'net'])),
  tie: { ...integer(1, 1, MAX_TIES), resetBy: [...CONDITION_PARAMS, 'free'], history: 'none' },
  flow: { ...integerList([...CONDITION_PARAMS, 'free', 'tie', 'list']), history: 'none' },

  race: perTable(flag),
  mems,
  trials: integer(5, 1, MAX_TRIALS),
  width: integer(0, 0, MAX_WIDTH),
  rule: flag,

  descend: perTable(flag),
  merges: { ...integer(0, 0, MAX_MERGES), resetBy: START_PARAMS },
  skip: { ...flag, resetBy: START_PARAMS },
  split: perTable(choice(['', 'random', 'hand'])),
  first: integerList(TABLE_PARAMS),
  before: flag,
};

/** The parameters of "Find the best order": a search and a proof that both end, and their result on show. */
export const seekingBest = {
  view: 'lab',
  lab: 'result',
  find: true,
  prove: true,
  limit: true,
  by: '',
  stop: Infinity,
  round: Infinity,
  picture: '',
  cuts: '',
} as const;

/** The parameters that make the Lab begin afresh with an order. */
export function basedOn(order: ArrayLike<number>): Partial<LabParams> {
  return { base: Array.from(order), descend: false, merges: 0, skip: false };
}
