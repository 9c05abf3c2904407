import { InputError } from '../../core/inputError';
import type { Block } from '../block/block';
import { quoted, someOf } from '../text/phrases';
import { span } from '../text/sampling';
import type { SheetChoice } from './choose';
import type { Sheet } from './grid';
import { likeness } from './offer';

/** A square of up to this many items turns up by chance among notes and contents. */
const CHANCE_SQUARE = 4;
/** A sheet's title stands in its first few rows. */
const TITLE_ROWS = 6;

const SYMMETRIC = /\b(s?iot|ixi|pxp|symmetri\w+|(product|industry|commodity)[ -]by[ -]\2)\b/i;
const RECTANGULAR = /\b(use|supply|make|pxi|ixp)\b/i;

export function sheetNamed(sheets: readonly Sheet[], name: string): Sheet {
  const sheet =
    sheets.find((each) => each.name.trim().toLowerCase() === name.trim().toLowerCase()) ??
    sheets[Number(name) - 1];
  if (sheet) return sheet;
  throw new InputError(
    `There is no sheet ${quoted(name)}. Choose one of ${someOf(sheets, (each) => quoted(each.name), 20)}.`,
  );
}

function titleOf({ name, grid }: Sheet): string {
  const titles = span(0, TITLE_ROWS).flatMap((row) => {
    const [first, ...rest] = grid.filled(row);
    return rest.length < 2 ? grid.label(row, first ?? 0) : [];
  });
  return [name, ...titles].join(' ').replaceAll('_', ' ');
}

const blockOf = ({ winner, matrix }: SheetChoice): Block | undefined =>
  winner === matrix?.offer ? matrix?.blocks.at(0) : undefined;
const sizeOf = (verdict: SheetChoice): number =>
  blockOf(verdict)?.rows.length ?? Math.sqrt(verdict.sheet.grid.size);

/** The sheets that are as promising as any, in the workbook's order. Each test narrows them, unless none would be left. */
export function bestSheets(verdicts: readonly SheetChoice[]): SheetChoice[] {
  const tests: ((verdict: SheetChoice) => boolean)[] = [
    ({ winner }) => winner !== undefined,
    ({ sheet }) => !sheet.hidden,
    (verdict) =>
      (verdict.winner?.evidence.items ?? 0) >= likeness.likely ||
      (blockOf(verdict)?.rows.length ?? 0) > CHANCE_SQUARE,
    (verdict) => blockOf(verdict) !== undefined,
    (verdict) => !blockOf(verdict)?.sideTable,
  ];
  const kept = tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), verdicts);
  const largest = Math.max(...kept.map(sizeOf));
  const large = kept.filter((verdict) => sizeOf(verdict) >= largest / 2);
  // A use table can be square too, but its rows are products and its columns industries.
  const isSymmetric = ({ sheet }: SheetChoice): boolean => SYMMETRIC.test(titleOf(sheet));
  const isUse = (verdict: SheetChoice): boolean =>
    !isSymmetric(verdict) && RECTANGULAR.test(titleOf(verdict.sheet));
  return large.some(isSymmetric) ? large.toSorted((a, b) => Number(isUse(a)) - Number(isUse(b))) : large;
}
