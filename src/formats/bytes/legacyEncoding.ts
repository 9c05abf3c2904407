import { chardet } from 'jschardet';
import { decodeAs } from './decodeAs';

type Encoding = readonly [label: string, name: string];

// By the detector's name for each encoding: TextDecoder's label for it, and its usual name.
const LATIN: Record<string, Encoding> = {
  cp1252: ['windows-1252', 'Windows-1252'],
  cp1250: ['windows-1250', 'Windows-1250'],
  cp1254: ['windows-1254', 'Windows-1254'],
  cp1257: ['windows-1257', 'Windows-1257'],
  'iso8859-2': ['iso-8859-2', 'ISO 8859-2'],
  'mac-roman': ['macintosh', 'Mac Roman'],
};
const OTHER_SCRIPTS: Record<string, Encoding> = {
  cp1251: ['windows-1251', 'Windows-1251'],
  cp1253: ['windows-1253', 'Windows-1253'],
  cp1255: ['windows-1255', 'Windows-1255'],
  cp1256: ['windows-1256', 'Windows-1256'],
  cp874: ['windows-874', 'Windows-874'],
  'koi8-r': ['koi8-r', 'KOI8-R'],
  cp866: ['ibm866', 'DOS 866'],
  cp932: ['shift_jis', 'Shift JIS'],
  euc_jis_2004: ['euc-jp', 'EUC-JP'],
  cp949: ['euc-kr', 'EUC-KR'],
  gb18030: ['gb18030', 'GB 18030'],
  big5hkscs: ['big5', 'Big5'],
};
const WESTERN = 'cp1252';

const MOST_WORDS = 2000;
const LONGEST_WORD = 200;
/** On a few labels the Latin encodings score much alike, so another must be this many times as likely as Western. */
const CLEAR_LEAD = 1.4;
/** The accented letters of each Western language. Icelandic's ý and þ are left out: Turkish ı and ş read as those. */
const WESTERN_ALPHABETS = [
  'æøåé',
  'äöåüßé',
  'àâçèéêëîïôöùûüœ',
  'àèéìòù',
  'áéíñóúü',
  'àáâãçéêíóôõú',
  'áæðéíóöú',
];
/** The rest may be foreign names. */
const NATIVE_SHARE = 0.85;

/** The distinct words that are not all ASCII. A table is mostly digits, which would drown them. */
function wordsIn(bytes: Uint8Array): string[] {
  const words = new Set<string>();
  let [start, wanted] = [0, false];
  for (let at = 0; at <= bytes.length && words.size < MOST_WORDS; at++) {
    // The second byte of an East Asian letter may be any sign from @ on.
    if (bytes[at] >= 0x40) wanted ||= bytes[at] >= 0x80;
    else {
      if (wanted && at - start <= LONGEST_WORD) words.add(String.fromCharCode(...bytes.subarray(start, at)));
      [start, wanted] = [at + 1, false];
    }
  }
  return [...words];
}

/** Latin words have an accent here and there, and signs such as € stand alone. Other scripts fill whole words. */
function isOtherScript(words: readonly string[]): boolean {
  const filled = words
    .filter((word) => word.length > 1 && word.replace(/[@-~]/g, '').length >= word.length / 2)
    .join('');
  const signs = new Set(filled.replace(/[@-~]/g, ''));
  return signs.size > 3 && filled.length > words.join('').length / 2;
}

/** Whether the accents of a text belong together in one Western language. */
function isWestern(text: string): boolean {
  const signs = [...text.toLowerCase().replace(/[ -~\s\p{P}\p{Sc}]/gu, '')];
  return WESTERN_ALPHABETS.some(
    (alphabet) => signs.filter((sign) => alphabet.includes(sign)).length >= NATIVE_SHARE * signs.length,
  );
}

/** Chinese can pass for Korean, but then has Chinese signs all through it, which Korean seldom uses. */
const isFalseKorean = (text: string): boolean => text.replace(/\P{sc=Han}/gu, '').length > text.length / 10;

/** The likeliest encoding of text that is not Unicode. In doubt it is Windows-1252, by far the commonest. */
export function legacyEncodingOf(bytes: Uint8Array): Encoding {
  const words = wordsIn(bytes);
  const sample = Uint8Array.from(words.join(' '), (sign) => sign.charCodeAt(0));
  const westernText = decodeAs(sample, LATIN[WESTERN][0]) ?? '';
  if (isWestern(westernText)) return LATIN[WESTERN];
  const otherScript = isOtherScript(words);
  const encodings = otherScript ? { ...LATIN, ...OTHER_SCRIPTS } : LATIN;
  const ranked = chardet.detectAll(sample, {
    includeEncodings: Object.keys(encodings),
    compatNames: false,
    ignoreThreshold: true,
    noMatchEncoding: WESTERN,
    emptyInputEncoding: WESTERN,
  });
  const western = ranked.find(({ encoding }) => encoding === WESTERN)?.confidence ?? 0;
  const westernWords = new Set(westernText.split(' '));
  for (const { encoding, confidence } of ranked) {
    const candidate = encodings[encoding ?? ''];
    const text = candidate && decodeAs(sample, candidate[0]);
    if (!text || (encoding === 'cp949' && isFalseKorean(text))) continue;
    // One odd name, or signs such as ², are no ground for another Latin encoding.
    const changed = text.split(' ').filter((word) => !westernWords.has(word) && /\p{L}{3}/u.test(word));
    if (confidence <= CLEAR_LEAD * western || (!otherScript && changed.length < 2)) break;
    if (decodeAs(bytes, candidate[0]) !== undefined) return candidate;
  }
  return LATIN[WESTERN];
}
