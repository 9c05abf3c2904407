import type { DecimalMark } from '../reading';

const LONGEST = 400;
const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d{1,3})?$/;
/** The usual case, which cannot overflow. */
const SHORT = /^-?\d{1,30}(?:\.\d{1,30})?$/;
const WHOLE = /^-?\d{1,300}$/;
const WITH_COMMA = /^-?\d{1,30},\d{1,30}$/;
// These two tell most labels from numbers, much sooner than the spellings below.
const DIGIT = /[\d０-９½]/;
const WORD = /[A-Za-z]{4}/;
const NOTHING = /^([-‐-―−.…·:_]*|x|n\.?[ad]\.?|n\/a|#n\/a|nan|null|none|nil|[[(]([a-z]|low|\.+)[\])])$/i;
/** Marks such as p for provisional. Not k, m or b, which could be sizes. */
const FLAG = /(?<=\d)(?: ?[*†‡¹²³⁴-⁹]+| [cdefnprsuz]{1,2}| ?[[(][a-z]{1,2}[\])])$/;
const UNIT = /\s?\p{Sc}\s?|(?<=^[^e]+)\s?%$/iu;
const HALF = /^(\d*) ?½$/;

// Groups of three, or the Indian groups of two before the last three.
const spelling = (group: string, mark: string): RegExp =>
  new RegExp(
    String.raw`^(\d*|[1-9]\d{0,2}(?:[${group}\s'’]\d{2,3})*[${group}\s'’]\d{3})(?:[${mark}](\d*))?(e[-+]?\d{1,3})?$`,
    'i',
  );
const SPELLINGS = { '.': spelling(',', '.'), ',': spelling('.', ',') };

/** Whether text is digits, with perhaps a minus sign and a decimal point. */
export const isShortNumeral = (text: string): boolean => SHORT.test(text);

/** Whether text is a number as programs write it. */
export const isPlainNumeral = (text: string): boolean =>
  SHORT.test(text) || (text.length <= LONGEST && PLAIN.test(text) && Number.isFinite(Number(text)));

/** Whether trimmed text is blank, or one of the signs that tables use for zero or for no data. */
export const meansNothing = (text: string): boolean => NOTHING.test(text);

export const isFlagged = (text: string): boolean => !SHORT.test(text) && FLAG.test(text);

/** A number as people write it, respelled for `Number`; undefined if the trimmed text is not one. */
export function numeralOf(text: string, mark: DecimalMark): string | undefined {
  if (mark === '.' ? isPlainNumeral(text) : WHOLE.test(text)) return text;
  if (text.length > LONGEST || !DIGIT.test(text) || WORD.test(text)) return undefined;
  if (mark === ',' && WITH_COMMA.test(text)) return text.replace(',', '.');
  if (HALF.test(text)) return text.replace(HALF, '$1.5');
  const narrow = text.replace(/[，-９]/g, (wide) => wide.normalize('NFKC'));
  const bare = /^[-\d.,\s]*$/.test(narrow) ? narrow : narrow.replace(FLAG, '').replace(UNIT, '');
  const negative = /^(?:[-−–▲△]\s*(.+)|\((.+)\)|(.+)-)$/.exec(bare);
  const digits = negative ? (negative[1] ?? negative[2] ?? negative[3]) : bare.replace(/^\+/, '');
  const [, whole = '', fraction = '', exponent = ''] = SPELLINGS[mark].exec(digits) ?? [];
  if (!whole && !fraction) return undefined;
  const numeral = `${negative ? '-' : ''}${whole.replace(/\D/g, '')}.${fraction}${exponent || (text.endsWith('%') ? 'e-2' : '')}`;
  return Number.isFinite(Number(numeral)) ? numeral : undefined;
}

const withEitherMark = (text: string): string | undefined => numeralOf(text, '.') ?? numeralOf(text, ',');

export const isNumeral = (text: string): boolean => withEitherMark(text) !== undefined;

/** A number as `String` would write it, so that a code such as −1 is known in any spelling. Other text stays. */
export function plainly(text: string): string {
  const numeral = withEitherMark(text);
  return numeral === undefined ? text : String(Number(numeral));
}
