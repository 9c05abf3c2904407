import { LONGEST_MESSAGE } from './protocol';

const DEEPEST = 3;

/** A value as source code would spell it. It stops reading a list once there is enough for a line. */
export function spelled(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (typeof value !== 'object' || value === null || value instanceof Error) return String(value);
  if (depth === DEEPEST) return '…';
  const isList = Symbol.iterator in value;
  let text = '';
  for (const entry of isList ? (value as Iterable<unknown>) : Object.keys(value)) {
    const inner = spelled(isList ? entry : Reflect.get(value, entry as string), depth + 1);
    text += `${text && ', '}${isList ? '' : `${entry as string}: `}${inner}`;
    if (text.length > LONGEST_MESSAGE) break;
  }
  return isList ? `[${text}]` : `{ ${text} }`;
}

/** The line that console.log makes of its arguments. */
export function printed(values: readonly unknown[]): string {
  const line = values.map((value) => (typeof value === 'string' ? value : spelled(value))).join(' ');
  return line.length > LONGEST_MESSAGE ? `${line.slice(0, LONGEST_MESSAGE - 1)}…` : line;
}
