import { firstLines } from '../text/lines';
import { shareOf } from '../text/sampling';

export type TextKind = 'a log' | 'source code' | 'prose';

const SAMPLE = { lines: 200, letters: 2 ** 16, lettersALine: 500 };

const LOG = [
  // A time of day near the start, and then words rather than cells.
  /^[^,;\t|]{0,60}\b\d\d:\d\d:\d\d([.,]\d+)?(Z| ?[-+]\d\d:?\d\d)?[\]:]? +[^,;\t|]*\p{L}{3}/u,
  /^[^,;\t|]{0,40}\b(TRACE|DEBUG|INFO|WARN(ING)?|ERROR|FATAL)\b[\]: ]/,
  /^[-dl][-rwxst]{9}[.@+]? /,
];
const CODE = [
  /^(import|from \S+ import|def|class|function|return|const|let|var|package|using|public|private|elif|#include|#define|#!)\b[^,\t]/,
  /^(if|for|while|else|switch|try)\b.*[({:]/,
  /^[^;\t]*( = |\().*;$|[{}]$|^[})\]]+[,;]?$|^(\/\*|\*\/|#')/,
  // Settings: a section, or a name and its value.
  /^\[[a-z][\w. -]*\]$|^[a-z_][\w.]+ = [^\s>=]+$/,
  /^[a-z_][\w.[\]]* (=|<-|[-+:]=) .*[("'[_]/,
];
/** Five words in a row, of which the last four are in small letters. */
const RUN_OF_WORDS = /\p{L}+,?( [\p{Ll}'’]+[,.]?){4}/u;
/** Labels may be as long as sentences, but they have figures or other cells beside them. */
const CELLS = /\t|[,;|]\S|[,;|]\s*-?[\d.]+\s*([,;|]|$)|\d\s+-?[\d.]+$/;

/** The share of a text's lines that gives it away. Code and prose mix, and have many lines with no mark. */
const TELLING = 1 / 3;

const KINDS: readonly [TextKind, (line: string) => boolean][] = [
  ['a log', (line) => LOG.some((sign) => sign.test(line))],
  ['source code', (line) => CODE.some((sign) => sign.test(line))],
  ['prose', (line) => RUN_OF_WORDS.test(line) && !CELLS.test(line) && !/[>→≻]/.test(line)],
];

/** What a text is, if it was not written as data. */
export function kindOfText(text: string): TextKind | undefined {
  const lines = firstLines(text.slice(0, SAMPLE.letters), SAMPLE.lines).filter(
    (line) => !/^[#%](\s|$)/.test(line.text),
  );
  const kinds = lines.map(
    (line) => KINDS.find(([, shows]) => shows(line.text.slice(0, SAMPLE.lettersALine)))?.[0],
  );
  if (shareOf(kinds, Boolean) <= TELLING) return undefined;
  return KINDS.find(([kind]) => shareOf(kinds, (each) => each === kind) > TELLING / KINDS.length)?.[0];
}

export const notATable = (kind: TextKind): string =>
  `The file seems to be ${kind}, not a table. Choose another file, or if it is a table, its layout and delimiter.`;
