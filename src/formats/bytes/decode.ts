import { InputError } from '../../core/inputError';
import { decodeAs } from './decodeAs';
import type { Notes } from '../reading';
import { quoted } from '../text/phrases';

export interface Decoded extends Partial<Notes> {
  /** With \n for every line end. */
  readonly text: string;
  readonly encoding: string;
}

function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, the digits and delimiters give it away: every other byte of theirs is zero.
  const head = bytes.subarray(0, 4096);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.max(even, odd) <= head.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decoded(text: string | undefined, encoding: string, notes: Partial<Notes> = {}): Decoded {
  if (text === undefined)
    throw new InputError(
      `The file cannot be read as ${quoted(encoding)}. Choose another encoding, or save it as UTF-8.`,
    );
  // Old programs end a file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  const lines = body.replace(/^\uFEFF+/, '').replace(/\r\r?\n|\r/g, '\n');
  const control = lines.slice(0, 65536).search(/[^\P{Cc}\t-\r\x7f-\x9f]/u);
  if (control < 0) return { text: lines, encoding, ...notes };
  const line = lines.slice(0, control).split('\n').length;
  throw new InputError(
    `Line ${line} holds a control character, so the file is not text or a workbook. Remove it, or save the table as CSV or xlsx.`,
  );
}

export async function decode(bytes: Uint8Array, chosen?: string): Promise<Decoded> {
  // UTF-8 is the default, so choosing it must not make a few stray bytes fatal.
  if (chosen && /^utf-?8$/i.test(chosen)) return decoded(new TextDecoder().decode(bytes), chosen);
  if (chosen) return decoded(decodeAs(bytes, chosen), chosen);
  const utf16 = utf16Of(bytes);
  if (utf16) return decoded(decodeAs(bytes, utf16), utf16, { guesses: ['The text is in UTF-16.'] });
  const utf8 = decodeAs(bytes, 'utf-8');
  if (utf8 !== undefined) return decoded(utf8, 'utf-8');
  const mended = new TextDecoder().decode(bytes);
  const signs = mended.replace(/[\t-~]+/g, '').slice(0, 65536);
  if (signs.replaceAll('\uFFFD', '').length >= signs.length * 0.75)
    return decoded(mended, 'utf-8', { notices: ['A few bytes are not UTF-8, and are shown as \uFFFD.'] });
  // Runs of kana settle it. The detector needs more of them than a few labels hold.
  const japanese = decodeAs(bytes, 'shift_jis');
  const isJapanese = japanese !== undefined && /[\u3041-\u30ff]{2}/.test(japanese);
  const [encoding, name] = isJapanese
    ? ['shift_jis', 'Shift JIS']
    : (await import('./legacyEncoding')).legacyEncodingOf(bytes);
  const notice = `The text is not UTF-8, so it was read as ${name}. If labels look wrong, choose another encoding.`;
  return decoded(decodeAs(bytes, encoding), encoding, { notices: [notice] });
}
