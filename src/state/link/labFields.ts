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
/** Budgets are from 10³ to 10¹¹ mems. */
export const MEM_POWERS = [3, 4, 5, 6, 7, 8, 9, 10, 11];

export interface LabParams {
  readonly lab: 'proof' | 'race' | 'merge';
  /** The order that the Lab was handed. Empty means the start. */
  readonly base: readonly number[];

  readonly prove: boolean;
  /** The round at which the proof was stopped. */
  readonly stop: number;
  readonly round: number;
  /** Empty means the best order at the end of a proof, and the fractional one before that. */
  readonly picture: '' | 'fractional' | 'order';
  /** For the 3-fence: the relaxation under all of these inequalities, in place of the proof's rounds. */
  readonly cuts: '' | 'triangles' | 'fence';
  readonly find: boolean;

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

export const labFields: Fields<LabParams> = {
  lab: choice(['proof', 'race', 'merge']),
  base: integerList(START_PARAMS),

  prove: perTable(flag),
  stop: round,
  round: { ...round, history: 'none' },
  picture: choice(['', 'fractional', 'order']),
  cuts: perTable(choice(['', 'triangles', 'fence'])),
  find: { ...flag, resetBy: [...TABLE_PARAMS, 't'] },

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

/** The parameters that make the Lab begin afresh with an order. */
export function basedOn(order: ArrayLike<number>): Partial<LabParams> {
  return { base: Array.from(order), descend: false, merges: 0, skip: false };
}
