/** The numerals for the first side and for the second. */
export type Score = readonly [string, string];

const SIDE = String.raw`(\d{1,3}(?:\.5)?|½|1/2)`;
// What follows, such as "(1–0)" or "aet", is about half time or penalties.
const SCORE = new RegExp(String.raw`^(?:\(\d+\) ?)?${SIDE} ?[-‐-―−:x×] ?${SIDE}(?: ?[(*a-z].*)?$`, 'i');

/** A score in one cell, such as "2–1". */
export function scoreIn(text: string): Score | undefined {
  const match = SCORE.exec(text);
  const numeral = (side: string): string => (side === '½' || side === '1/2' ? '0.5' : side);
  return match ? [numeral(match[1]), numeral(match[2])] : undefined;
}

/** The sets that each side won, in a cell such as "6-1 6-7(2) 7-5". A score in brackets is about half time. */
export function setsIn(text: string): Score | undefined {
  if (!/\d[-–:]\d/.test(text)) return undefined;
  const sets = [
    ...text.replace(/\([^)]*\)/g, '').matchAll(/(?<=^|[\s,;/])(\d{1,2})[-–:](\d{1,2})(?=$|[\s,;/])/g),
  ];
  if (sets.length < 2) return undefined;
  const won = (side: number): string =>
    String(sets.filter((set) => Number(set[side]) > Number(set[3 - side])).length);
  return [won(1), won(2)];
}

export const [WON, LOST, DRAWN]: Score[] = [
  ['1', '0'],
  ['0', '1'],
  ['0', '0'],
];

export const isDraw = (text: string): boolean =>
  /^(drawn?|tied?\b.*|no result|no contest|nc|equal|same|neither|both|undecided|stalemate|unentschieden|remis|empate|nul|=)$/i.test(
    text,
  );

/** A match's outcome in a word, as the first side saw it. */
export function outcomeIn(text: string): Score | undefined {
  if (/^(w|win|won)$/i.test(text)) return WON;
  if (/^(l|loss|lost)$/i.test(text)) return LOST;
  return /^[dt]$/i.test(text) || isDraw(text) ? DRAWN : undefined;
}
