import type { Move } from '../../core/move';
import type { QuestionKind } from '../../core/question';
import { choice, integer, START_PARAMS, RANDOM_START_PARAMS, type Field, type Fields } from './fields';

/** A move without its gain, which is computed and never stored. */
export type Shift = Omit<Move, 'gain'>;

/** Links count positions from 1, as the page does. */
export const shiftText = ({ from, to }: Shift): string => `${from + 1}-${to + 1}`;

function readShift(text: string): Shift | undefined {
  const [, from, to] = /^([1-9]\d{0,8})-([1-9]\d{0,8})$/.exec(text) ?? [];
  return from === to ? undefined : { from: Number(from) - 1, to: Number(to) - 1 };
}

export interface SolveParams {
  readonly moves: readonly Shift[];
  /** How many of the last moves are taken back. */
  readonly undone: number;
  /** Empty means solving by hand. */
  readonly practice: '' | 'mixed' | QuestionKind;
  readonly question: number;
  readonly answer: string;
  readonly tally: { readonly right: number; readonly asked: number };
}

const moves: Field<readonly Shift[]> = {
  fallback: [],
  read(text) {
    const shifts = text === '' ? [] : text.split('.').map(readShift);
    return shifts.every((shift) => shift !== undefined) ? shifts : undefined;
  },
  write: (shifts) => shifts.map(shiftText).join('.'),
  must: 'a list of moves from one position to another, such as 5-1.2-3',
  resetBy: START_PARAMS,
  history: 'none',
};

const answer: Field<string> = {
  fallback: '',
  read: (text) => (/^(yes|no|[\d.-]{0,40})$/.test(text) ? text : undefined),
  write: String,
  must: 'a number, a move such as 5-1, yes or no',
  resetBy: [...RANDOM_START_PARAMS, 'practice', 'question'],
  history: 'none',
};

const tally: Field<SolveParams['tally']> = {
  fallback: { right: 0, asked: 0 },
  read(text) {
    const [, right, asked] = (/^(\d{1,9})of(\d{1,9})$/.exec(text) ?? []).map(Number);
    return right <= asked ? { right, asked } : undefined;
  },
  write: ({ right, asked }) => `${right}of${asked}`,
  must: 'a count of right answers out of all, such as 3of4',
  history: 'none',
};

export const solveFields: Fields<SolveParams> = {
  moves,
  undone: { ...integer(0, 0), resetBy: [...START_PARAMS, 'moves'], history: 'none' },
  practice: { ...choice(['', 'mixed', 'gain', 'cautious', 'greedy', 'minimum']), resetBy: ['data'] },
  question: integer(1, 1),
  answer,
  tally,
};
