import { readCountedGraph } from './graphs/countedGraph';
import { EXPORT_CORNER } from './writers/csvExport';
import type { Draft } from './draft/draft';
import { readEconDat } from './matrices/econDat';
import { readBlt } from './elections/blt';
import { hasCondorcetHeader, readCondorcet } from './elections/condorcet';
import { readPreflib } from './elections/preflib';
import { refuseForeignText } from './bytes/foreignFormats';
import type { Format } from './formatNames';
import { readGamesDat } from './games/gamesDat';
import { readPgn } from './games/pgn';
import { readDimacs } from './graphs/dimacs';
import { readDot } from './graphs/dot';
import { readMatrixMarket } from './graphs/matrixMarket';
import { readNodeLink } from './graphs/nodeLink';
import { readPace } from './graphs/pace';
import { readLolib } from './matrices/lolib';
import type { ReadOptions, SheetView } from './reading';
import { readSavedTable, type Saved } from './stored/savedTable';
import { economyDraft, tableDraft } from './draft/tableDraft';
import { readTypedBallots } from './elections/typedBallots';
import { readArrows, readSuccessors } from './graphs/typedGraph';

export interface Found {
  readonly format: Format;
  readonly draft: Draft;
  readonly view?: SheetView;
  readonly saved?: Saved['table'];
  readonly link?: string;
}

// A tree of "name:" lines, after any comments, that comes down to a first "name:code".
const ECON_DAT = /^(\*.*\n)*([^:\n]+:[ \t]*\n){2,}[^:\n]+:\d+[ \t]*\n/;

const JSON_OPENING = /^\s*(\[\s*)?\{\s*"/;
/** Text that was copied from a README comes with the fence around it. */
const FENCE = /^\s*```\w*[ \t]*(?=\n)|```\s*$/g;
const SAVED = /"format"\s*:\s*"econ-order"/;
const GRAPHML = /^\s*<([^]*<)?(\w+:)?graphml[\s>]/;

/** Gives nothing unless the text is in its format. */
type Reader = (text: string, options: ReadOptions) => Draft | undefined | Promise<Draft>;
type Readers = readonly [Format, Reader][];

/** Formats that could never be read as a sheet. */
const unmistakable: Readers = [
  ['nodeLink', (text, options) => (JSON_OPENING.test(text) ? readNodeLink(text, options) : undefined)],
  [
    'graphml',
    (text, options) =>
      GRAPHML.test(text.slice(0, 8192))
        ? import('./graphs/graphml').then(({ readGraphml }) => readGraphml(text, options))
        : undefined,
  ],
  ['dot', readDot],
  ['pgn', readPgn],
  ['gamesDat', readGamesDat],
  ['condorcet', (text, options) => (hasCondorcetHeader(text) ? readCondorcet(text, options) : undefined)],
];

/** Formats whose lines may also pass for a sheet's rows. The user can ask for that reading. */
const sheetLike: Readers = [
  ['matrixMarket', readMatrixMarket],
  ['econDat', (text) => (ECON_DAT.test(text.slice(0, 8192)) ? economyDraft(readEconDat(text)) : undefined)],
  ['preflib', readPreflib],
  ['blt', readBlt],
  ['dimacs', readDimacs],
  ['pace', readPace],
  ['arcs', readCountedGraph],
  ['lolib', readLolib],
  ['condorcet', readCondorcet],
  ['ballots', readTypedBallots],
  ['arcs', readArrows],
  ['arcs', readSuccessors],
];

const BALLOTS: readonly Format[] = ['preflib', 'blt', 'condorcet'];

async function firstOf(readers: Readers, text: string, options: ReadOptions): Promise<Found | undefined> {
  for (const [format, read] of readers) {
    const draft = await read(text, options);
    if (draft) return { format, draft };
  }
  return undefined;
}

/** Reads text that is in a format of its own. Gives nothing for other text, which may be a sheet. */
export async function readTextFormat(text: string, options: ReadOptions): Promise<Found | undefined> {
  // An export is never anything else, whatever signs its labels hold.
  if (text.startsWith(EXPORT_CORNER)) return undefined;
  if (JSON_OPENING.test(text) && SAVED.test(text)) {
    const { table, link } = readSavedTable(text);
    return { format: 'saved', draft: tableDraft(table), saved: table, link };
  }
  const known = await firstOf(unmistakable, /^\s*```/.test(text) ? text.replace(FENCE, '') : text, options);
  if (known) return known;
  refuseForeignText(text);
  const asSheet = options.layout || options.block || options.delimiter;
  const open = sheetLike.filter(([format]) =>
    options.layout === 'ballots' ? BALLOTS.includes(format) : !asSheet,
  );
  return firstOf(open, text, options);
}
