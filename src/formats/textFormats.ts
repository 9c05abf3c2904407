import { readCountedGraph } from './countedGraph';
import { EXPORT_CORNER } from './csvExport';
import { readDimacs } from './dimacs';
import type { Draft } from './draft';
import { readEconDat } from './econDat';
import type { Format } from './formatNames';
import { readLolib } from './lolib';
import { readMatrixMarket } from './matrixMarket';
import { readPreflib } from './preflib';
import type { ReadOptions } from './reading';
import { readSavedTable, type Saved } from './savedTable';
import { economyDraft, tableDraft } from './tableDraft';
import { readTypedBallots } from './typedBallots';
import { readArrows, readSuccessors } from './typedGraph';

export interface TextReading {
  readonly format: Format;
  readonly draft: Draft;
  readonly saved?: Saved['table'];
  readonly link?: string;
}

// A tree of "name:" lines, after any comments, that comes down to a first "name:code".
const ECON_DAT = /^(\*.*\n)*([^:\n]+:[ \t]*\n){2,}[^:\n]+:\d+[ \t]*\n/;

/** Each gives nothing unless the text is in its format. */
const textReaders: readonly [Format, (text: string, options: ReadOptions) => Draft | undefined][] = [
  ['matrixMarket', readMatrixMarket],
  ['econDat', (text) => (ECON_DAT.test(text.slice(0, 8192)) ? economyDraft(readEconDat(text)) : undefined)],
  ['preflib', readPreflib],
  ['dimacs', readDimacs],
  ['arcs', readCountedGraph],
  ['lolib', readLolib],
  ['ballots', readTypedBallots],
  ['arcs', readArrows],
  ['arcs', readSuccessors],
];

/** Reads text that is in a format of its own. Gives nothing for other text, which may be a sheet. */
export async function readTextFormat(text: string, options: ReadOptions): Promise<TextReading | undefined> {
  if (/^\s*\{\s*"/.test(text)) {
    const { table, link } = readSavedTable(text);
    return { format: 'saved', draft: tableDraft(table), saved: table, link };
  }
  // An export is never anything else, whatever signs its labels hold.
  if (options.layout || options.block || options.delimiter || text.startsWith(EXPORT_CORNER))
    return undefined;
  for (const [format, read] of textReaders) {
    const draft = await read(text, options);
    if (draft) return { format, draft };
  }
  return undefined;
}
