/** The ways to know a label again, from the strictest to the loosest. */
export const PASSES = ['literal', 'spelling', 'part', 'digits'] as const;
export type Keys = Record<(typeof PASSES)[number], string[]>;

/** Labels that share this much of their pairs of letters differ by a slip. */
const ALIKE = 0.7;
const LONGEST_CODE = 16;
/** Only this much of a label is compared, since a cell may hold an essay. */
const LONGEST_LABEL = 300;
/** Shorter labels are codes, in which one letter is no slip. */
const SHORTEST_NAME = 3;

/** Without case, accents, punctuation or leading zeros. */
export function spelling(label: string): string {
  // Plain letters, the usual case, are several times as quick.
  const [letters, others] = /[^ -~]/.test(label)
    ? [label.normalize('NFKD'), /[^\p{L}\p{N}]/gu]
    : [label, /[^a-z\d]/g];
  return letters
    .toLowerCase()
    .replaceAll('&', 'and')
    .replace(others, '')
    .replace(/^0+(?=\d)/, '');
}

const isCode = (word: string): boolean =>
  word.length <= LONGEST_CODE && (/\d/.test(word) || /^[A-Z]{1,3}(-[A-Z])?[.:)]?$/.test(word));

/** The code and the name in "01 Farming" or "Farming [A01]", and the code behind the prefix in "CPA_A01". */
function partsOf(label: string): string[] {
  const bare = label.replace(/^[A-Za-z]{1,6}_(?=\S)/, '');
  const words = bare.split(/[ :]+|(?=[[(])/);
  const parts = [label, bare];
  if (words.length > 1 && isCode(words[0])) parts.push(words[0], words.slice(1).join(' '));
  const last = words[words.length - 1];
  if (words.length > 1 && isCode(last.replace(/[[\]()]/g, '')))
    parts.push(last, words.slice(0, -1).join(' '));
  return parts;
}

export function keysOf(whole: string): Keys {
  const label = whole.slice(0, LONGEST_LABEL);
  const parts = partsOf(label);
  const codes = parts.filter((part) => part.length <= LONGEST_CODE && !/\s/.test(part) && /\d/.test(part));
  const distinct = (keys: string[]): string[] => [...new Set(keys)].filter(Boolean);
  return {
    literal: distinct([label]),
    spelling: distinct([spelling(label)]),
    part: distinct(parts.map(spelling)),
    digits: distinct(codes.map((code) => spelling(code.replace(/^\D+/, '')))),
  };
}

/** Whether two labels differ by no more than a slip of the pen, an abbreviation or a footnote mark. */
export function areAlike(first: string, second: string): boolean {
  const [a, b] = [first, second]
    .map((label) => spelling(label.slice(0, LONGEST_LABEL)))
    .sort((x, y) => x.length - y.length);
  if (a.length < SHORTEST_NAME || a.slice(0, 2) !== b.slice(0, 2) || /^\d+$/.test(a)) return false;
  if (b.startsWith(a)) return true;
  if (a.replace(/\D/g, '') !== b.replace(/\D/g, '')) return false;
  const pairsIn = (text: string): Set<string> => new Set([...text].map((_, i) => text.slice(i, i + 2)));
  const [few, many] = [pairsIn(a), pairsIn(b)];
  return (2 * [...few].filter((pair) => many.has(pair)).length) / (few.size + many.size) >= ALIKE;
}
