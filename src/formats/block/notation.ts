import { isDate } from '../text/moment';
import { meansNothing, numeralOf } from '../text/numeral';
import { outcomeIn, scoreIn, type Score } from '../text/score';

/** What a cross table writes in place of numbers. */
export interface Notation {
  /** Whether a cell shows that the table uses this notation. */
  shows(text: string): boolean;
  /** The numeral for the row's item, or a match between it and the column's. */
  read(text: string): string | Score | undefined;
  readonly guess: string;
  /** For matches: what they can count. */
  readonly counts?: 'goals' | 'wins';
}

/** A notation shows in at least this share of the rows: the rest are headers, and the empty half of a triangle. */
const COMMON = 0.4;
/** Points such as ½ stand among plain 0 and 1, so one cell in this many amounts is enough. */
const AMOUNTS_A_SIGN = 10;
/** Ranks and totals stand beside a table of ticks. With more amounts than this for a tick, x means withheld. */
const AMOUNTS_A_TICK = 3;

const isTick = (text: string): boolean => /^[x×✓✔✗●•]$/i.test(text);
const isTruth = (text: string): boolean => /^(true|false|yes|no)$/i.test(text);

const ticks: Notation = {
  shows: isTick,
  read: (text) => (isTick(text) ? '1' : undefined),
  guess: 'The block holds marks and no amounts, so each mark counts 1.',
};

const NOTATIONS: readonly Notation[] = [
  {
    // Dates belong here so that a table whose scores a spreadsheet has turned into dates is found, and refused as such.
    shows: (text) => scoreIn(text) !== undefined || isDate(text),
    read: scoreIn,
    guess: "Each cell is a match's score, with the row's side first.",
    counts: 'goals',
  },
  {
    shows: (text) => outcomeIn(text) !== undefined,
    read: outcomeIn,
    guess: "Each cell is a match's outcome for the row's side.",
    counts: 'wins',
  },
  {
    shows: (text) => /^(=|[01½=]( [01½=])+|½[01½]|0½)$/.test(text),
    read: (text) =>
      /^[01½=]( ?[01½=]){0,7}$/.test(text)
        ? String(text.split('1').length - 1 + (text.split(/[½=]/).length - 1) / 2)
        : undefined,
    guess: 'Each cell lists the points of games, which add up: 1, ½ or = for a draw, and 0.',
  },
  {
    shows: isTruth,
    read: (text) => (isTruth(text) ? String(Number(/^[ty]/i.test(text))) : undefined),
    guess: 'True or yes counts 1, and false or no counts 0.',
  },
];

const isAmount = (text: string): boolean => !meansNothing(text) && Number(numeralOf(text, '.') ?? 0) !== 0;

/** The notation of a sheet, from a sample of its rows. Codes like 10-12 stand one to a row, and scores do not. */
export function notationOfSheet(rows: readonly (readonly string[])[]): Notation | undefined {
  const wide = rows.filter((row) => row.filter(Boolean).length > 1);
  const isCommon = ({ shows, counts }: Notation): boolean =>
    wide.filter((row) => row.filter(shows).length >= (counts ? 2 : 1)).length >=
    Math.max(2, wide.length * COMMON);
  const cells = wide.flat();
  const ticked =
    isCommon(ticks) && AMOUNTS_A_TICK * cells.filter(isTick).length > cells.filter(isAmount).length;
  return NOTATIONS.find(isCommon) ?? (ticked ? ticks : undefined);
}

/** The notation of a block, from a sample of its cells off the diagonal. Among amounts, x means withheld. */
export function notationOfBlock(cells: readonly string[]): Notation | undefined {
  const amounts = cells.filter(isAmount).length;
  // One cell like 2-3 among amounts is a slip, and gets an error.
  const written = NOTATIONS.find(
    ({ shows, counts }) => cells.filter(shows).length > (counts ? amounts : amounts / AMOUNTS_A_SIGN),
  );
  return written ?? (amounts === 0 && cells.some(isTick) ? ticks : undefined);
}
