import { grouped } from '../../core/words';
import type { ParamName } from './params';

/** How one parameter is read from a link and written to it, and what a change of it does. */
export interface Field<Value> {
  readonly fallback: Value;
  /** Gives undefined for a bad text. */
  readonly read: (text: string) => Value | undefined;
  write(value: Value): string;
  /** Completes "it must be …". */
  readonly must: string;
  /** Parameters whose change makes this one meaningless, so that it goes back to its fallback. */
  readonly resetBy?: readonly ParamName[];
  /** Of those, the ones that a value outlives all the same. */
  outlives?(value: Value): readonly ParamName[];
  /** A change is one step for the Back button, unless it is `none`, or one of a quick series in a `gesture`. */
  readonly history?: 'none' | 'gesture';
  /** A change makes another run, in which the cursor's step would mean something else. */
  readonly rewinds?: true;
}

export type Fields<Values> = { readonly [Name in keyof Values]: Field<Values[Name]> };

/** The parameters that choose the matrix, those that choose the random start too, and any start. */
export const TABLE_PARAMS = ['data', 'n', 's'] as const;
export const RANDOM_START_PARAMS = [...TABLE_PARAMS, 't', 'run'] as const;
export const START_PARAMS = [...RANDOM_START_PARAMS, 'start'] as const;

export function choice<const Value extends string>(
  values: readonly Value[],
  fallback = values[0],
): Field<Value> {
  return {
    fallback,
    read: (text) => values.find((value) => value === text),
    write: String,
    must: `one of ${values.filter(Boolean).join(', ')}`,
  };
}

export function integer(
  fallback: number,
  min = -Number.MAX_SAFE_INTEGER,
  max = Number.MAX_SAFE_INTEGER,
): Field<number> {
  const range =
    max < Number.MAX_SAFE_INTEGER
      ? `from ${grouped(min)} to ${grouped(max)}`
      : min < 0
        ? 'of at most 15 digits'
        : `from ${min} up`;
  return {
    fallback,
    read: (text) =>
      /^[+-]?\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) + 0 : undefined,
    write: String,
    must: `a whole number ${range}`,
  };
}

export const flag: Field<boolean> = {
  fallback: false,
  read: (text) => (text === '1' ? true : text === '0' ? false : undefined),
  write: (on) => (on ? '1' : '0'),
  must: '1 or 0',
};

/** Whole numbers joined by dots, which a link need not escape. */
export function integerList(resetBy: readonly ParamName[]): Field<readonly number[]> {
  return {
    fallback: [],
    read: (text) =>
      text === '' ? [] : /^\d{1,9}(\.\d{1,9})*$/.test(text) ? text.split('.').map(Number) : undefined,
    write: (list) => list.join('.'),
    must: 'whole numbers joined by dots',
    resetBy,
  };
}

/** A name that is checked later, against what exists. */
export const identifier: Field<string> = {
  fallback: '',
  read: (text) => (/^[\w-]{1,64}$/.test(text) ? text : undefined),
  write: String,
  must: 'a name of letters, digits and dashes',
};

const count = integer(0, 0);
/** A step or a round, where Infinity is the last. */
export const countOrEnd: Field<number> = {
  fallback: 0,
  read: (text) => (text === 'end' ? Infinity : count.read(text)),
  write: (value) => (value === Infinity ? 'end' : String(value)),
  must: `${count.must}, or end`,
};
