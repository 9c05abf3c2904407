// The internals trust what they are given. A program in plain JavaScript can pass anything.
import { InputError } from '../core/inputError';
import { identityOrder, type Order } from '../core/order';

/** What a value must be, as a test and in words. */
export interface Kind {
  readonly must: string;
  readonly holds: (value: unknown) => boolean;
}

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

export const text: Kind = { must: 'a string', holds: (value) => typeof value === 'string' };
export const flag: Kind = { must: 'true or false', holds: (value) => typeof value === 'boolean' };
export const whole: Kind = { must: 'a whole number', holds: Number.isSafeInteger };
export const amount: Kind = {
  must: 'a number that is not negative',
  holds: (value) => typeof value === 'number' && value >= 0,
};

export const oneOf = (values: readonly string[]): Kind => ({
  must: `one of ${values.map(shown).join(', ')}`,
  holds: (value) => values.some((one) => one === value),
});

export const either = (...kinds: Kind[]): Kind => ({
  must: kinds.map(({ must }) => must).join(' or '),
  holds: (value) => kinds.some(({ holds }) => holds(value)),
});

export const listOf = ({ must, holds }: Kind): Kind => ({
  must: `an array (each entry ${must})`,
  holds: (value) => Array.isArray(value) && Array.from(value).every(holds),
});

/** A value for a message, short and with its type plain to see. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (value instanceof Promise) return 'a promise (is an await missing?)';
  if (Array.isArray(value) && value.length <= 4)
    return `[${Array.from(value, (entry) => (isList(entry) ? '[…]' : shown(entry))).join(', ')}]`;
  if (isList(value)) return `an array of ${value.length}`;
  return value && typeof value === 'object' ? 'an object' : String(value);
}

/** Refuses an option that `name` does not have, or one of the wrong kind. */
export function checkOptions<Options>(
  name: string,
  options: Options,
  kinds: Record<keyof Options, Kind>,
): void {
  if (!options || typeof options !== 'object' || isList(options))
    throw new InputError(`The options of ${name} must be an object, not ${shown(options)}.`);
  for (const [option, value] of Object.entries(options)) {
    if (!Object.hasOwn(kinds, option))
      throw new InputError(`${name} has no option "${option}". It has ${Object.keys(kinds).join(', ')}.`);
    const { must, holds } = kinds[option as keyof Options];
    if (value !== undefined && !holds(value))
      throw new InputError(`The option "${option}" of ${name} must be ${must}, not ${shown(value)}.`);
  }
}

export function checkedOrder(order: unknown, n: number): Order {
  const refuse = (cause: string): never => {
    throw new InputError(`An order must be a permutation of the indices from 0 to ${n - 1}, but ${cause}.`);
  };
  if (!isList(order)) return refuse(`this is ${shown(order)}`);
  if (order.length !== n) refuse(`its length is ${order.length}`);
  const left = new Set<unknown>(identityOrder(n));
  return Int32Array.from(Array.from(order), (item, position) => {
    if (left.delete(item)) return item as number;
    const isRepeat = Array.from(order).slice(0, position).includes(item);
    return refuse(`it holds ${shown(item)}${isRepeat ? ' twice' : ''}`);
  });
}
