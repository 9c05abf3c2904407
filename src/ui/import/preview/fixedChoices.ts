import type { ReadOptions } from '../../../formats/reading';

/** The options whose values do not depend on the file: each one's label, and what its values are called. */
export const fixedChoices = {
  layout: [
    'Read as',
    { matrix: 'A matrix', edges: 'A list of edges', matches: 'Match results', ballots: 'Ballots' },
  ],
  count: ['Count', { goals: 'Goals', wins: 'Wins' }],
  unranked: ['Unranked items', { ignored: 'Are ignored', last: 'Come last' }],
  decimalMark: ['Decimals', { '.': '1.5', ',': '1,5' }],
  delimiter: ['Delimiter', { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar', ' ': 'Spaces' }],
  encoding: [
    'Encoding',
    {
      'utf-8': 'UTF-8',
      'utf-16le': 'UTF-16 LE',
      'utf-16be': 'UTF-16 BE',
      'windows-1252': 'Western',
      'windows-1250': 'Central Eur.',
      'windows-1251': 'Cyrillic',
      'windows-1253': 'Greek',
      'windows-1254': 'Turkish',
      'windows-1255': 'Hebrew',
      'windows-1256': 'Arabic',
      'windows-1257': 'Baltic',
      'windows-874': 'Thai',
      'iso-8859-2': 'ISO 8859-2',
      'koi8-r': 'KOI8-R',
      ibm866: 'DOS 866',
      macintosh: 'Mac Roman',
      shift_jis: 'Japanese',
      'euc-jp': 'EUC-JP',
      'euc-kr': 'Korean',
      gb18030: 'Chinese, GB',
      big5: 'Chinese, Big5',
    },
  ],
} satisfies Partial<Record<keyof ReadOptions, [string, Record<string, string>]>>;
