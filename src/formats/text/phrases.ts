export const grouped = (value: number): string => value.toLocaleString('en-US');

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${grouped(count)} ${count === 1 ? noun : plural}`;

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

/** Text from a file, made safe to print on one line of a terminal. */
export const quoted = (text: string): string => `"${shortened(text, 48).replace(/\p{Cc}+/gu, ' ')}"`;

/** A value with the header of its column, as in: year "2020". */
export const valueNamed = (header: string, value: string): string =>
  `${quoted(header).slice(1, -1)} ${quoted(value)}`.trim();

/** The first few of a list, and how many more there are. */
export function someOf<T>(
  things: readonly T[],
  name: (thing: T) => string,
  most = 6,
  between = ', ',
): string {
  const more = things.length > most ? ` and ${grouped(things.length - most)} more` : '';
  return things.slice(0, most).map(name).join(between) + more;
}
