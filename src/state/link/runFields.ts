import { stepMethodIds, type StepMethodId } from '../../core/methods';
import { DEFAULT_N } from '../../datasets/examples';
import {
  choice,
  identifier,
  integer,
  integerList,
  RANDOM_START_PARAMS,
  TABLE_PARAMS,
  type Field,
  type Fields,
} from './fields';

export const MAX_REPETITIONS = 10_000;

/** What chooses a matrix and a run on it. n, s, t and r are Knuth's. */
export interface RunParams {
  readonly data: string;
  readonly n: number;
  readonly s: number;
  readonly t: number;
  readonly r: number;
  readonly method: StepMethodId;
  /** The repetition on show, from 1. */
  readonly run: number;
  /** An order, or the name of one. Empty means the repetition's random start. */
  readonly start: readonly number[] | 'given' | 'sorted';
  readonly pace: 'auto' | number;
  /** Empty means the repetitions where r is above 1, and else the move. */
  readonly panel: '' | 'move' | 'why' | 'order' | 'runs';
}

const pace: Field<RunParams['pace']> = {
  fallback: 'auto',
  read: (text) =>
    text === 'auto' ? text : Number(text) >= 0.05 && Number(text) <= 1e6 ? Number(text) : undefined,
  write: String,
  must: 'auto, or a number of moves a second from 0.05 to 1,000,000',
  history: 'none',
};

const order = integerList(RANDOM_START_PARAMS);

const start: Field<RunParams['start']> = {
  ...order,
  read: (text) => (text === 'given' || text === 'sorted' ? text : order.read(text)),
  write: (value) => (typeof value === 'string' ? value : order.write(value)),
  must: `given, sorted, or ${order.must}`,
  // Every table has an order of that name.
  outlives: (value) => (typeof value === 'string' ? TABLE_PARAMS : []),
  rewinds: true,
};

export const runFields: Fields<RunParams> = {
  data: { ...identifier, rewinds: true },
  n: { ...integer(DEFAULT_N, 0), history: 'gesture', rewinds: true },
  s: { ...integer(0), history: 'gesture', rewinds: true },
  t: { ...integer(0), history: 'gesture', rewinds: true },
  r: { ...integer(1, 1, MAX_REPETITIONS), history: 'gesture' },
  method: { ...choice(stepMethodIds), rewinds: true },
  run: { ...integer(1, 1, MAX_REPETITIONS), resetBy: ['t'], rewinds: true },
  start,
  pace,
  panel: choice(['', 'move', 'why', 'order', 'runs']),
};
