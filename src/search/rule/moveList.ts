// What a rule knows as `moves`: an array whose entries are computed, and charged, only when they are looked at.
import type { Matrix } from '../../core/matrix';
import type { Account, Move } from '../../core/move';
import { deltaOf } from '../../core/scan';
import type { Neighbourhood } from '../../core/walk';
import { isMove } from './protocol';

/** These may stop early or look at a part, so they read one move at a time. Any other method gets all at once. */
const SPARING = /^(at|entries|every|find(Last)?(Index)?|keys|slice|some|values)$/;
/** Each turn of for…of makes a new object, so these compare positions where an array would compare objects. */
const SEARCHING = /^(includes|indexOf|lastIndexOf)$/;

type Method = (...parameters: unknown[]) => unknown;
const arrayMethods = Array.prototype as unknown as Record<string, Method | undefined>;

/**
 * The moves of one step, with their gains divided by `unit`. A change, such as sorting, holds for that step:
 * by then the list is an ordinary array, which is the rule's own.
 */
export function moveList(matrix: Matrix, here: Neighbourhood, account: Account, unit: number): Move[] {
  const { n, order } = here;
  const length = n * (n - 1);
  const delta = deltaOf(matrix);
  const known: Move[] = [];
  const gains: number[] = [];
  let whole = false;

  /** A gain is a running sum over the items passed, so it costs those that no earlier look has paid for. */
  function moveAt(index: number): Move {
    if (known[index]) return known[index];
    const from = Math.floor(index / (n - 1));
    const first = from * (n - 1);
    const tried = index - first + 1;
    const to = tried <= from ? from - tried : tried;
    const nearest = Math.abs(to - from) === 1;
    if (!nearest) moveAt(index - 1);
    else if (!known[first] && !(from < n - 1 && known[first + from])) account.mems++;
    account.mems += 2;
    const passing = Math.sign(from - to) * delta[order[from] * n + order[to]];
    gains[index] = (nearest ? 0 : gains[index - 1]) + passing;
    return (known[index] = { from, to, gain: gains[index] / unit });
  }

  function all(): Move[] {
    for (let index = 0; !whole && index < length; index++) moveAt(index);
    whole = true;
    return known;
  }

  function isIndex(key: string | symbol): boolean {
    const index = typeof key === 'string' && key !== '' ? Number(key) : NaN;
    return Number.isInteger(index) && index >= 0 && index < length;
  }

  function find(move: unknown): Move | undefined {
    const { from, to } = Object(move) as Move;
    if (whole) return known.find((one) => one?.from === from && one.to === to);
    return isMove(from, to, n) ? moveAt(from * (n - 1) + (to < from ? from - to : to) - 1) : undefined;
  }

  function get(_: Move[], key: string | symbol): unknown {
    if (!whole && key === Symbol.iterator) return here.moves[Symbol.iterator];
    if (!whole && key === 'length') return length;
    if (!whole && isIndex(key)) return moveAt(Number(key));
    const method = typeof key === 'string' && key !== 'constructor' && arrayMethods[key];
    if (typeof method !== 'function' || SPARING.test(key as string)) return Reflect.get(known, key);
    if (SEARCHING.test(key as string))
      return (move: unknown, ...rest: unknown[]) => method.call(known, find(move) ?? NaN, ...rest);
    return (...parameters: unknown[]) => method.apply(all(), parameters);
  }

  // Node prints a proxy's target, without asking the proxy.
  Object.defineProperty(known, Symbol.for('nodejs.util.inspect.custom'), { value: () => [...all()] });
  return new Proxy(known, {
    get,
    has: (_, key) => (!whole && isIndex(key)) || key in known,
    set: (_, key, value) => Reflect.set(all(), key, value),
    deleteProperty: (_, key) => Reflect.deleteProperty(all(), key),
    ownKeys: () => Reflect.ownKeys(all()),
  });
}
